import { meshGraph, type GraphEdge, type MeshGraph } from '../kinematics/mesh-graph.js';
import { settingOf, withoutFields, type Conditions } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { checkArgument, oneOf } from '../model/validation.js';
import { Canvas, COLOURS } from './canvas.js';
import type { Edge } from './layers.js';
import { drawNetwork } from './network.js';
import { colourOf, titleOf, type DiagramOptions } from './subject.js';

/** Conditions, with the form of the graph. */
export interface GraphOptions<Names extends TrainNames = TrainNames>
  extends Conditions<Names>, DiagramOptions {
  /**
   * `conventional`, the default: coaxial links turn one on the next. `canonical`: each turns on the
   * housing, which is then the root of a tree of turning pairs.
   */
  readonly form?: 'conventional' | 'canonical';
}

function edgeOf(edge: GraphEdge): Edge[] {
  const [from, to] = edge.links;
  const data = { 'data-edge': edge.type };
  if (edge.type === 'turning')
    return [{ from: to, to: from, width: 1, colour: COLOURS.faint, data }];
  if (edge.type === 'element')
    return edge.engaged
      ? [{ from, to, label: edge.name, width: 2.4, dashed: true, colour: COLOURS.engaged, data }]
      : [];
  return [{ from, to, width: 3, label: edge.kind === 'external' ? undefined : edge.kind, data }];
}

function graphOf(
  train: Train,
  options: GraphOptions | undefined,
): MeshGraph & { readonly lines: Edge[]; readonly form: string } {
  const graph = meshGraph(train, withoutFields(options, 'form'));
  const form = options?.form ?? 'conventional';
  checkArgument(oneOf('a form', ['conventional', 'canonical']), form, 'form');
  const levels = new Map(
    graph.links.map(({ name, kind }) => [name, kind === 'ground' ? 0 : kind === 'shaft' ? 1 : 2]),
  );
  // Only what meshes a planet is known to be on the main axis.
  const coaxial = graph.edges.flatMap((edge) =>
    edge.type === 'gear' && edge.carrier !== 'ground' ? [...edge.links, edge.carrier] : [],
  );
  const chain = graph.links
    .filter(({ name, kind }) => kind === 'shaft' && coaxial.includes(name))
    .map(({ name }) => name);
  const lines = graph.edges.flatMap(edgeOf).map((edge) => {
    const turning = edge.data?.['data-edge'] === 'turning' && edge.from === 'ground';
    if (turning && form === 'conventional')
      return { ...edge, from: chain[chain.indexOf(edge.to) - 1] ?? edge.from };
    return (levels.get(edge.from) ?? 0) > (levels.get(edge.to) ?? 0)
      ? { ...edge, from: edge.to, to: edge.from }
      : edge;
  });
  return { ...graph, lines, form };
}

/**
 * An SVG of the train as a graph: links are vertices, gear pairs heavy edges, and turning pairs
 * thin ones.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { graphDiagram } from '@gears/epicyclic/diagrams';
 *
 * const svg = graphDiagram(simpson(), { state: '2', form: 'canonical' });
 * svg.includes('canonical graph, gear 2'); // → true
 * ```
 */
export function graphDiagram<Names extends TrainNames>(
  train: Train<Names>,
  options?: GraphOptions<NoInfer<Names>>,
): string {
  const setting = settingOf(train, withoutFields(options, 'form'));
  const { links, lines, form, degreesOfFreedom } = graphOf(train, options);
  const title = titleOf(setting, `${form} graph`, options);
  const canvas = new Canvas();
  const vertices = links.map(({ name, kind }) => ({
    id: name,
    lines: [name],
    shape: kind === 'ground' ? ('block' as const) : ('pill' as const),
    colour: colourOf(setting, setting.model.linkByName.get(name) ?? 0),
    fill: kind === 'shaft' ? COLOURS.paper : COLOURS.panel,
  }));
  drawNetwork(canvas, vertices, lines, 'BT');
  const key = `Heavy: gear pair. Thin: turning pair.${setting.engaged.length ? ' Dashed: engaged.' : ''}`;
  return canvas.finish(
    title,
    `${links.length} links with ${degreesOfFreedom} degrees of freedom.`,
    [key],
  );
}

/**
 * The same graph as {@link graphDiagram} draws, in Graphviz's DOT language.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { graphDot } from '@gears/epicyclic/diagrams';
 *
 * const dot = graphDot(simpson(), { state: '2' });
 * dot.includes('label="F2"'); // → true
 * ```
 */
export function graphDot<Names extends TrainNames>(
  train: Train<Names>,
  options?: GraphOptions<NoInfer<Names>>,
): string {
  const { links, lines } = graphOf(train, options);
  const quoted = (text: string): string =>
    `"${text
      .replace(/["\\]/g, '\\$&')
      .replace(/&/g, '&amp;')
      .replace(/\p{Cc}/gu, ' ')}"`;
  const id = (name: string): string => `n${links.findIndex((link) => link.name === name)}`;
  const rows = [
    ...links.map(
      ({ name, kind }) =>
        `${id(name)} [label=${quoted(name)}${kind === 'ground' ? ', shape=box' : ''}]`,
    ),
    ...lines.map(
      ({ from, to, width = 1, label, dashed }) =>
        `${id(from)} -- ${id(to)} [penwidth=${width}${label ? `, label=${quoted(label)}` : ''}${dashed ? ', style=dashed' : ''}]`,
    ),
  ];
  return `graph {\n${rows.map((row) => `  ${row};\n`).join('')}}\n`;
}
