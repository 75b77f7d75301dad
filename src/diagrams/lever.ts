/*
 * The lever analogy. Put each member of a set where its speed on the carrier says, with the carrier at
 * 0: every motion of the set is then a straight line. Sets that share two shafts share one lever.
 */
import { scaleLinear } from 'd3-scale';
import type { SpeedOptions } from '../kinematics/speeds.js';
import { at, distinct, groupBy } from '../math/lists.js';
import { settingOf, type Conditions, type Setting } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import type { Model, PlacedPart } from '../model/model.js';
import { Canvas, COLOURS, figures, seriesStroke, spreadOut, textWidth, type XY } from './canvas.js';
import { colourOf, motionAt, rollingSpeeds, titleOf, type DiagramOptions } from './subject.js';

const HEIGHT = 260;

/** Conditions, with speeds for a train that its input does not determine. */
export interface SpeedDiagramOptions<Names extends TrainNames = TrainNames>
  extends Conditions<Names>, Partial<Pick<SpeedOptions<Names>, 'known'>>, DiagramOptions {}

interface Node {
  readonly link: number;
  readonly place: number;
  readonly members: readonly string[];
}

function ownLever(part: PlacedPart): Node[] {
  const centrals = distinct(
    part.wheels.filter(({ planet }) => !planet).map(({ member }) => member),
  );
  const speeds = rollingSpeeds(part, centrals[0] ?? '');
  const nodes = centrals.flatMap((member): Node[] => {
    const [place, own] = [speeds.get(member), part.members.get(member)];
    return place === undefined || !own ? [] : [{ link: own.link, place, members: [own.name] }];
  });
  return [
    ...nodes,
    {
      link: part.carrier,
      place: 0,
      members: part.members.has('carrier') ? [`${part.name}.carrier`] : [],
    },
  ];
}

/** One lever for two, if they share two shafts and agree on all that they share. */
function merged(lever: readonly Node[], other: readonly Node[]): Node[] | undefined {
  const shared = other.flatMap((node) =>
    lever.filter(({ link }) => link === node.link).map((twin) => [node.place, twin.place] as const),
  );
  const [first] = shared;
  const second = first && shared.find(([own, twin]) => own !== first[0] && twin !== first[1]);
  if (!first || !second) return undefined;
  const moved = (place: number): number =>
    first[1] + ((place - first[0]) * (second[1] - first[1])) / (second[0] - first[0]);
  if (shared.some(([own, twin]) => Math.abs(moved(own) - twin) > 1e-9 * (1 + Math.abs(twin))))
    return undefined;
  const all = [...lever, ...other.map((node) => ({ ...node, place: moved(node.place) }))];
  return [...groupBy(all, ({ link }) => link).values()].map((same) => ({
    ...at(same, 0),
    members: same.flatMap(({ members }) => members),
  }));
}

function leversOf(model: Model): Node[][] {
  const levers = [...model.parts.values()].map(ownLever).filter(({ length }) => length > 1);
  for (let i = 0; i < levers.length; i++) {
    for (let j = i + 1; j < levers.length; j++) {
      const both = merged(at(levers, i), at(levers, j));
      if (!both) continue;
      levers.splice(j, 1);
      levers[i] = both;
      j = i;
    }
  }
  return levers.map((lever) => lever.sort((a, b) => b.place - a.place));
}

/** Writes the nodes' names under the levers, moved apart where they are close. */
function nameNodes(
  canvas: Canvas,
  setting: Setting,
  nodes: readonly Node[],
  xs: readonly number[],
  room: number,
): void {
  spreadOut(xs, room).forEach((x, index) => {
    const { link, members } = at(nodes, index);
    const { name } = at(setting.model.links, link);
    canvas.line(
      [
        [at(xs, index), HEIGHT + 8],
        [x, HEIGHT + 22],
      ],
      { stroke: COLOURS.faint },
    );
    canvas.text([x, HEIGHT + 32], name, { bold: true, size: 11, colour: colourOf(setting, link) });
    members
      .filter((member) => member !== name)
      .forEach((member, row) => {
        canvas.text([x, HEIGHT + 46 + 13 * row], member, { size: 10, colour: COLOURS.faint });
      });
  });
}

/**
 * An SVG of the lever analogy, with a speed line for the state, or for every gear of the schedule
 * if no state or elements are named. Speeds are in the unit of `known`, or else for input speed 1.
 * Levers that cannot be merged stand side by side, linked by their common shafts.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { leverDiagram } from '@gears/epicyclic/diagrams';
 *
 * const svg = leverDiagram(simpson(), { known: { input: '3000 rpm' } });
 * svg.includes('Speeds in rpm'); // → true
 * ```
 */
export function leverDiagram<Names extends TrainNames>(
  train: Train<Names>,
  options?: SpeedDiagramOptions<NoInfer<Names>>,
): string {
  const setting = settingOf(train, options);
  const { model } = setting;
  const title = titleOf(setting, 'lever diagram', options);
  const all = setting.state === undefined && !options?.engaged && model.states.size;
  const settings = all
    ? [...model.states].map(([state, engaged]) => ({ ...setting, state, engaged }))
    : [setting];
  const motions = settings.map((one) => motionAt(one, options?.known));
  const levers = leversOf(model);
  const speeds = motions.flatMap(({ speed }) =>
    levers.flat().map(({ link }) => speed(link)?.valueOf() ?? 0),
  );
  const y = scaleLinear([Math.min(0, ...speeds), Math.max(0, ...speeds) || 1], [HEIGHT, 0]).nice(6);

  const canvas = new Canvas();
  const columns = new Map<number, number[]>();
  let left = 0;
  for (const nodes of levers) {
    const widths = nodes.flatMap(({ link, members }) => [
      1.1 * textWidth(at(model.links, link).name, 11),
      ...members.map((name) => textWidth(name, 10)),
    ]);
    const room = Math.max(...widths) + 4;
    const width = Math.max(levers.length > 1 ? 60 * nodes.length : 420, room * (nodes.length - 1));
    left += Math.max(24, room / 2);
    const x = scaleLinear(
      [at(nodes, 0).place, at(nodes, nodes.length - 1).place],
      [left, left + width],
    );
    const xs = nodes.map(({ place }) => x(place));
    for (const tick of y.ticks(6))
      canvas.line(
        [
          [left - 12, y(tick)],
          [left + width + 12, y(tick)],
        ],
        { stroke: COLOURS.rule },
      );
    canvas.line(
      [
        [left, y(0)],
        [left + width, y(0)],
      ],
      { 'stroke-width': 3.5, 'stroke-linecap': 'round' },
    );
    nodes.forEach(({ link }, index) => {
      canvas.line(
        [
          [at(xs, index), -8],
          [at(xs, index), HEIGHT + 8],
        ],
        { stroke: colourOf(setting, link), 'data-node': at(model.links, link).name },
      );
      columns.set(link, [...(columns.get(link) ?? []), at(xs, index)]);
    });
    nameNodes(canvas, setting, nodes, xs, room);

    const lines = motions.flatMap(({ speed }, gear) => {
      const points = nodes.flatMap(({ link }, index): XY[] => {
        const value = speed(link)?.valueOf();
        return value === undefined ? [] : [[at(xs, index), y(value)]];
      });
      return points.length === nodes.length
        ? [{ points, gear, key: points.flat().map(Math.round).join() }]
        : [];
    });
    const groups = [...groupBy(lines, ({ key }) => key).values()];
    const heights = spreadOut(
      groups.map(([line]) => line?.points.at(-1)?.[1] ?? 0),
      14,
    );
    groups.forEach((same, index) => {
      const { points, gear } = at(same, 0);
      const [stroke, end] = [seriesStroke(gear), at(points, points.length - 1)];
      const label = all ? same.map((line) => at(settings, line.gear).state).join(', ') : '';
      canvas.line([at(points, 0), end], { ...stroke, 'stroke-width': 2, 'data-gear': label });
      for (const point of points)
        canvas.dot(point, 3.2, { fill: stroke.stroke, 'data-gear': label });
      if (label)
        canvas.line(
          [
            [end[0] + 5, end[1]],
            [end[0] + 22, at(heights, index)],
          ],
          { stroke: stroke.stroke, 'stroke-width': 0.7 },
        );
      canvas.text([end[0] + 25, at(heights, index)], label, {
        anchor: 'start',
        colour: stroke.stroke,
        bold: true,
      });
    });
    left = Math.max(canvas.right, left + width + 12) + 10;
  }
  const linked = [...columns].filter(([link, xs]) => link && xs.length > 1);
  linked.forEach(([link, xs], level) => {
    const top = -18 - 9 * level;
    const style = { stroke: colourOf(setting, link), 'data-link': at(model.links, link).name };
    canvas.line(
      xs.flatMap((x): XY[] => [
        [x, top],
        [x, -8],
        [x, top],
      ]),
      style,
    );
    for (const x of xs) canvas.dot([x, top], 2.2, { fill: style.stroke });
  });
  const edge = Math.min(0, canvas.left);
  for (const tick of levers.length ? y.ticks(6) : [])
    canvas.text([edge, y(tick)], figures(tick, 6), {
      anchor: 'end',
      colour: COLOURS.faint,
      size: 11,
    });
  const unit = options?.known ? `in ${at(motions, 0).unit}` : 'for input speed 1';
  const notes = [
    `Speeds ${unit}.${linked.length ? ' Brackets join the shafts that levers share.' : ''}`,
  ];
  if (motions.some(({ speed }) => levers.flat().some(({ link }) => !speed(link))))
    notes.push('A lever has no line where its speeds are not determined.');
  const named = levers.map((nodes) =>
    nodes.map(({ link }) => at(model.links, link).name).join(', '),
  );
  return canvas.finish(title, `Levers with the nodes ${named.join('; ')}.`, notes);
}
