import { at } from '../math/lists.js';
import { settingOf, type Conditions, type Setting } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { perModel } from '../model/model.js';
import { Canvas, COLOURS, element, polyline, px, type XY } from './canvas.js';
import { drawGears } from './stick-gears.js';
import { gridOf, looseEnds } from './stick-grid.js';
import { planStick, type StickPlan, type Wire } from './stick-routing.js';
import { colourOf, teethText, titleOf, type DiagramOptions } from './subject.js';

const [PLATE, HOP] = [5, 6];

const plansOf = /* @__PURE__ */ perModel(() => new Map<string, StickPlan>());

function towards([x, y]: XY, [u, v]: XY, length: number, aside = 0): XY {
  return [x + u * length - v * aside, y + v * length + u * aside];
}

function drawSymbol(
  canvas: Canvas,
  setting: Setting,
  wire: Wire,
  centre: XY,
  way: XY,
  below: boolean,
): void {
  const { element: own, links } = wire;
  if (!own) return;
  const engaged = setting.engaged.includes(own);
  const corners = (...points: [number, number][]): XY[] =>
    points.map(([along, aside]) => towards(centre, way, along, aside));
  const mark = {
    'data-element': own.name,
    'data-engaged': String(engaged),
    stroke: 'none',
    fill: engaged ? COLOURS.engaged : COLOURS.paper,
  };
  canvas.line(corners([-PLATE, -9], [PLATE, -9], [PLATE, 9], [-PLATE, 9]), mark);
  links.forEach((link, side) => {
    const along = side ? PLATE : -PLATE;
    canvas.line(corners([along, -9], [along, 9]), {
      stroke: colourOf(setting, link),
      'stroke-width': 2.6,
    });
  });
  // A one-way clutch's wedge points at the shaft that may run faster.
  const tip = links[0] === own.links[0] ? -PLATE : PLATE;
  if (own.type === 'one-way')
    canvas.line(corners([-tip, -7], [tip, 0], [-tip, 7]), { 'stroke-width': 1.6 });
  const [x, y] = centre;
  canvas.text(way[0] ? [x, y + (below ? 18 : -18)] : [x + 13, y], own.name, {
    anchor: way[0] ? 'middle' : 'start',
    bold: engaged,
  });
}

function drawWire(
  canvas: Canvas,
  setting: Setting,
  wire: Wire,
  place: (cell: number) => XY,
  { width, rowOf }: StickPlan,
  taken: Set<number>,
): void {
  const { cells, symbol, links } = wire;
  const steps = (from: number, to: number): XY =>
    Math.abs(to - from) === 1 ? [to - from, 0] : [0, Math.sign(from - to)];
  let [path, link] = [polyline([place(at(cells, 0))]), links[0]];
  const flush = (): void => {
    const name = at(setting.model.links, link).name;
    canvas.add(
      element('path', {
        d: path,
        stroke: colourOf(setting, link),
        'stroke-width': 1.8,
        'stroke-linecap': 'round',
        'data-shaft': name,
      }),
      ...cells.map(place),
    );
  };
  const to = ([x, y]: XY): string => `${px(x)} ${px(y)}`;
  for (let i = 1; i < cells.length; i++) {
    const [centre, way] = [place(at(cells, i)), steps(at(cells, i - 1), at(cells, i))];
    if (i === symbol) {
      path += `L${to(towards(centre, way, -PLATE))}`;
      flush();
      const underGears = Math.floor(at(cells, i) / width) === rowOf('sun');
      drawSymbol(canvas, setting, wire, centre, way, underGears);
      [path, link] = [`M${to(towards(centre, way, PLATE))}`, links[1]];
    } else if (taken.has(at(cells, i)) && i < cells.length - 1) {
      path += `L${to(towards(centre, way, -HOP))}A${HOP} ${HOP} 0 0 ${Number(way[0] + way[1] > 0)} ${to(towards(centre, way, HOP))}`;
    } else path += `L${to(centre)}`;
  }
  flush();
  for (const cell of cells) taken.add(cell);
}

function hatch(canvas: Canvas, left: number, right: number, y: number): void {
  const strokes = Array.from({ length: Math.floor((right - left) / 8) + 1 }, (_, i) =>
    polyline([
      [left + 8 * i, y],
      [left + 8 * i + 7, y - 8],
    ]),
  );
  canvas.add(element('path', { d: strokes.join(''), stroke: COLOURS.faint }), [right + 7, y - 8]);
  canvas.line(
    [
      [left, y],
      [right, y],
    ],
    { 'stroke-width': 1.8, 'data-housing': '' },
  );
}

/**
 * An SVG of the functional half-section: gears, shafts, clutches, brakes and the housing, with the
 * engaged elements filled in. Where two wires must cross, one hops.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { stickDiagram } from '@gears/epicyclic/diagrams';
 *
 * const svg = stickDiagram(simpson(), { state: '2' });
 * svg.includes('Simpson three-speed: stick diagram, gear 2'); // → true
 * ```
 */
export function stickDiagram<Names extends TrainNames>(
  train: Train<Names>,
  options?: Conditions<NoInfer<Names>> & DiagramOptions,
): string {
  const setting = settingOf(train, options);
  const { model, input, output } = setting;
  const title = titleOf(setting, 'stick diagram', options);
  const key = `${input?.link} ${output?.link}`;
  const plan = plansOf(model).get(key) ?? planStick(setting);
  plansOf(model).set(key, plan);
  const { width, height, rowOf, parts, wires, ends } = plan;
  const loose = looseEnds(setting, plan);
  const place = gridOf(plan, loose);
  const canvas = new Canvas();
  const axis = place(0)[1] + 16;
  hatch(canvas, place(0)[0], place(width - 1)[0], place(width * height - 1)[1]);
  canvas.line(
    [
      [place(0)[0] - 12, axis],
      [place(width - 1)[0] + 12, axis],
    ],
    { stroke: COLOURS.faint, 'stroke-dasharray': '14 3 2 3' },
  );

  for (const standing of parts) {
    const { part, posts, columns } = standing;
    const x = (column: number): number => place(standing.x + column)[0];
    const y = (row: (typeof posts)[number]['row']): number => place(rowOf(row) * width)[1];
    const colour = (member: string): string =>
      colourOf(setting, part.members.get(member)?.link ?? 0);
    drawGears({ canvas, x, y, colour }, standing);
    for (const { member, columns: own, row } of posts) {
      const points = own.map((column): XY => [x(column), y(row)]);
      const overhang = typeof row === 'number' ? 11 : 0;
      const pin: XY[] = [
        [x(at(own, 0)) - overhang, y(row)],
        ...points,
        [x(at(own, own.length - 1)) + overhang, y(row)],
      ];
      canvas.line(pin, {
        stroke: colour(member),
        'stroke-width': 1.8,
        'data-member': `${part.name}.${member}`,
      });
    }
    const middle = (x(0) + x(columns.length - 1)) / 2;
    canvas.text([middle, axis + 15], part.name, { bold: true });
    canvas.text([middle, axis + 30], teethText(part), { colour: COLOURS.faint, size: 10 });
  }
  for (const { cell, name, side } of loose) canvas.text(towards(place(cell), [0, side], 10), name);
  const taken = new Set<number>();
  for (const wire of wires) drawWire(canvas, setting, wire, place, plan, taken);
  const tips = wires.flatMap(({ cells, links }) => [
    [at(cells, 0), links[0]] as const,
    [at(cells, cells.length - 1), links[1]] as const,
  ]);
  for (const [cell, link] of tips) {
    if (wires.some(({ cells }) => cells.slice(1, -1).includes(cell)))
      canvas.dot(place(cell), 2.8, { fill: colourOf(setting, link) });
  }
  for (const { cell, link, side } of ends) {
    const [[x, y], colour] = [place(cell), colourOf(setting, link)];
    const tip = side ? x + 8 : x;
    canvas.line(
      [
        [tip - 9, y - 4.5],
        [tip, y],
        [tip - 9, y + 4.5],
      ],
      { fill: colour, stroke: 'none' },
    );
    canvas.text([side ? x + 13 : x - 14, y], (side ? output : input)?.name ?? '', {
      anchor: side ? 'start' : 'end',
      colour,
    });
  }
  const joints = model.links.flatMap(({ name, members }) =>
    members.length > 1 ? [`${name} joins ${members.map((one) => one.name).join(', ')}.`] : [],
  );
  const planets = [...model.parts.values()].flatMap(({ members }) =>
    [...members.values()].filter(({ kind }) => kind !== 'shaft'),
  );
  const undrawn = planets.filter(
    ({ link }) =>
      at(model.links, link).kind === 'shaft' ||
      [...model.elements.values()].some(({ links }) => links.includes(link)),
  );
  const notes = undrawn.map(
    ({ name, link }) => `Not drawn: the joint of ${name} to ${at(model.links, link).name}.`,
  );
  return canvas.finish(
    title,
    `A half-section of ${[...model.parts.keys()].join(', ')}. ${joints.join(' ')}`,
    notes,
  );
}
