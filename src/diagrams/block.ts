import { classifyState } from '../kinematics/ratio.js';
import type { Fraction } from '../math/fraction.js';
import { at } from '../math/lists.js';
import { settingOf, type Setting } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { GROUND } from '../model/model.js';
import { loadingOf, type TorqueOptions } from '../statics/loading.js';
import { solveTorques } from '../statics/torques.js';
import { Canvas, COLOURS, figures } from './canvas.js';
import type { Edge, Vertex } from './layers.js';
import { drawNetwork } from './network.js';
import { colourOf, teethText, titleOf, type DiagramOptions } from './subject.js';

/** Whether there is a load to show: a drive, or torques that are given. */
export function isLoaded(setting: Setting, options: TorqueOptions = {}): boolean {
  const { model, input, output } = setting;
  if (options.torques ?? options.loaded) return true;
  return (
    !!input &&
    !!output &&
    input.link !== output.link &&
    classifyState(model.train, options).kind === 'drive'
  );
}

/** Turns the edges to lead away from the input, and into the output. */
function oriented(edges: readonly Edge[], first: string, last: string): Edge[] {
  const depths = new Map([[first, 0]]);
  for (const [id, depth] of depths) {
    for (const { from, to } of id === last ? [] : edges) {
      const other = from === id ? to : to === id ? from : id;
      if (!depths.has(other)) depths.set(other, depth + 1);
    }
  }
  const depthOf = (id: string): number => (id === last ? 2e9 : (depths.get(id) ?? 1e9));
  return edges.map((edge) =>
    depthOf(edge.from) > depthOf(edge.to) ? { ...edge, from: edge.to, to: edge.from } : edge,
  );
}

/**
 * An SVG of the sets as blocks, with a port for each member. In a drive, each port and engaged
 * element has its lossless torque, with the unit and sign of `solveTorques`.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { blockDiagram } from '@gears/epicyclic/diagrams';
 *
 * const svg = blockDiagram(simpson(), { state: '2', torques: { input: '68 N·m' } });
 * // The front set has a ring of 68 teeth and a sun of 36.
 * svg.includes('sun 36'); // → true
 * ```
 */
export function blockDiagram<Names extends TrainNames>(
  train: Train<Names>,
  options?: TorqueOptions<NoInfer<Names>> & DiagramOptions,
): string;
export function blockDiagram(train: Train, options?: TorqueOptions & DiagramOptions): string {
  const setting = settingOf(train, options);
  const { model, input, output, engaged } = setting;
  const title = titleOf(setting, 'block diagram', options);
  const torques = isLoaded(setting, options) ? solveTorques(train, options) : undefined;
  const amount = (torque?: Fraction): string => (torque ? figures(torque.valueOf(), 4) : '?');
  const vertices = new Map<string, Vertex>();
  const add = (vertex: Vertex): string => {
    vertices.set(vertex.id, vertex);
    return vertex.id;
  };
  const shaft = (link: number): string => {
    const { name } = at(model.links, link);
    const outer = Object.entries(torques?.external ?? {}).filter(
      ([port]) => model.linkByName.get(port) === link,
    );
    // The housing is everywhere, so each thing that it holds gets a piece of its own.
    const id = link === GROUND ? `ground ${vertices.size}` : `shaft ${link}`;
    return add({
      id,
      lines: [name, ...outer.map(([, torque]) => amount(torque))],
      shape: 'pill',
      colour: colourOf(setting, link),
    });
  };
  const edges: Edge[] = [];
  for (const part of model.parts.values()) {
    const to = add({
      id: `part ${part.name}`,
      lines: [part.name, teethText(part)].filter(Boolean),
      shape: 'block',
    });
    for (const [member, { name, link }] of part.members) {
      if (!['shaft', 'ground'].includes(at(model.links, link).kind)) continue;
      edges.push({
        from: shaft(link),
        to,
        label: torques ? `${member} ${amount(torques.members[name])}` : member,
        data: { 'data-member': name },
      });
    }
  }
  for (const element of model.elements.values()) {
    const on = engaged.includes(element);
    const lines = [
      element.name,
      on && torques ? amount(torques.elements[element.name]) : element.type,
    ];
    const to = add({
      id: `element ${element.name}`,
      lines,
      shape: 'pill',
      fill: on ? COLOURS.engaged : COLOURS.panel,
    });
    for (const link of element.links) {
      if (link !== GROUND)
        edges.push({
          from: shaft(link),
          to,
          dashed: !on,
          colour: on ? COLOURS.ink : COLOURS.faint,
        });
    }
  }
  const canvas = new Canvas();
  drawNetwork(
    canvas,
    [...vertices.values()],
    oriented(edges, `shaft ${input?.link ?? 1}`, `shaft ${output?.link}`),
    'TB',
  );
  const unit = options?.torques ? `in ${loadingOf(setting, options).unit}` : 'for input torque 1';
  const notes = torques
    ? [
        `Lossless torques ${unit}, as applied to each port.`,
        ...(model.links.some(({ linear }) => linear)
          ? ["A rack's is a force: in N, where torques are in N·m."]
          : []),
        ...(engaged.length ? ["An element's is the torque on its first shaft."] : []),
        ...torques.wrongWay.map((name) => `${name} is loaded the wrong way, and would freewheel.`),
      ]
    : [];
  return canvas.finish(
    title,
    `The parts ${[...model.parts.keys()].join(', ')} and the shafts between them.`,
    notes,
  );
}
