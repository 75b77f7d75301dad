import { partOutlines, type PlacedGear } from '../geometry/part-outlines.js';
import { at } from '../math/lists.js';
import { settingOf, withoutFields } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail, show } from '../model/errors.js';
import { lookUp } from '../model/lookup.js';
import { positiveSI, TIME, type Quantity } from '../model/units.js';
import { Canvas, COLOURS, element, polyline, px, seriesStroke, type XY } from './canvas.js';
import type { SpeedDiagramOptions } from './lever.js';
import { motionAt, rollingSpeeds, titleOf } from './subject.js';

const RADIUS = 190;

/** Conditions, with the part to show and whether it turns. */
export interface FrontViewOptions<
  Names extends TrainNames = TrainNames,
> extends SpeedDiagramOptions<Names> {
  /** A set or a pair; by default the train's first part. */
  readonly part?: string;
  /**
   * Makes it turn at the solved speeds: the time, in s, that its fastest shaft takes for a turn.
   */
  readonly period?: Quantity;
}

/** Turns markup about a point, anticlockwise, at so many turns a second. */
function turning(markup: string, turns: number, [x, y]: XY): string {
  if (Math.abs(turns) < 1e-9) return markup;
  const about = `${px(x)} ${px(y)}`;
  const motion = {
    attributeName: 'transform',
    type: 'rotate',
    from: `0 ${about}`,
    to: `${turns > 0 ? -360 : 360} ${about}`,
  };
  return element(
    'g',
    {},
    element('animateTransform', {
      ...motion,
      dur: `${Number((1 / Math.abs(turns)).toFixed(9))}s`,
      repeatCount: 'indefinite',
    }) + markup,
  );
}

/**
 * An SVG of a set or a pair seen along its axis, with true involute teeth in mesh, still or
 * turning. A positive speed is anticlockwise.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { frontView } from '@gears/epicyclic/diagrams';
 *
 * const svg = frontView(simpson(), { part: 'rear', state: '1', period: '4 s' });
 * svg.includes('sun, 32 teeth'); // → true
 * ```
 */
export function frontView<Names extends TrainNames>(
  train: Train<Names>,
  options?: FrontViewOptions<NoInfer<Names>>,
): string;
export function frontView(train: Train, options: FrontViewOptions = {}): string {
  const setting = settingOf(train, withoutFields(options, 'period'));
  const { parts } = setting.model;
  const part = lookUp('part', parts, options.part ?? [...parts.keys()][0] ?? '', ['part']);
  const title = titleOf(setting, `front view of ${part.name}`, options);
  const { gears, assumptions } = partOutlines(train, { part: part.name, flankPoints: 5 });
  const rimOf = ({ pitchRadius, teeth }: PlacedGear): number => pitchRadius * (1 + 8 / teeth);
  const scale =
    RADIUS /
    Math.max(
      ...gears.map(
        (gear) => (part.members.has('carrier') ? Math.hypot(...gear.center) : 0) + rimOf(gear),
      ),
    );
  const place = ([x, y]: XY): XY => [scale * x, -scale * y];

  const first = at(
    part.wheels.filter(({ planet }) => !planet),
    0,
  );
  const rolling = rollingSpeeds(
    part,
    first.member,
    ({ name }) => gears.find((gear) => gear.name === name)?.teeth ?? 1,
  );
  let [swing, roll] = [0, 0];
  if (options.period !== undefined) {
    const { speed } = motionAt(setting, options.known);
    const speedOf = (link = 0): number =>
      speed(link)?.valueOf() ??
      fail(
        'underdetermined',
        ['period'],
        `nothing determines how ${show(part.name)} turns; name a state, or give known speeds`,
      );
    const shafts = [...part.members.values()].filter(({ kind }) => kind === 'shaft');
    const unit =
      positiveSI(options.period, TIME, ['period']) *
      (Math.max(...shafts.map(({ link }) => Math.abs(speedOf(link)))) || 1);
    swing = speedOf(part.carrier) / unit;
    roll = speedOf(part.members.get(first.member)?.link) / unit - swing;
  }

  const canvas = new Canvas();
  const names = [...new Set(gears.map(({ name }) => name))];
  const ordered = [...gears].sort(
    (a, b) => Number(b.internal) - Number(a.internal) || b.pitchRadius - a.pitchRadius,
  );
  const drawn = ordered.map((gear) => {
    const [[x, y], rim] = [place(gear.center), scale * rimOf(gear)];
    const outside = gear.internal
      ? `M${px(x - rim)} ${px(y)}a${px(rim)} ${px(rim)} 0 1 0 ${px(2 * rim)} 0a${px(rim)} ${px(rim)} 0 1 0 ${px(-2 * rim)} 0Z`
      : '';
    const { stroke } = seriesStroke(names.indexOf(gear.name));
    const look = {
      fill: stroke,
      'fill-opacity': 0.22,
      'fill-rule': 'evenodd',
      stroke,
      'stroke-width': 0.9,
      'data-gear': gear.name,
    };
    const [inner, outer] = gear.internal
      ? [rim - 6, rim]
      : [0.35, 0.65].map((share) => share * scale * gear.pitchRadius);
    const mark = element('path', {
      d: polyline([
        [x, y - (inner ?? 0)],
        [x, y - (outer ?? 0)],
      ]),
      stroke,
      'stroke-width': 2.5,
    });
    canvas.add(
      '',
      [x - rim, y - rim],
      [x + rim, y + rim],
      ...(swing ? [[-RADIUS, -RADIUS] as const, [RADIUS, RADIUS] as const] : []),
    );
    const body =
      element('path', { d: `${polyline(gear.points.map(place))}Z${outside}`, ...look }) + mark;
    return turning(body, roll * (rolling.get(gear.member.slice(part.name.length + 1)) ?? 0), [
      x,
      y,
    ]);
  });
  const hubs = gears
    .filter(({ internal }) => !internal)
    .map((gear) => {
      const [x, y] = place(gear.center);
      const arm =
        gear.planet === undefined
          ? ''
          : element('path', {
              d: polyline([
                [0, 0],
                [x, y],
              ]),
              stroke: COLOURS.ink,
              'stroke-width': 2.5,
              'stroke-opacity': 0.55,
            });
      return arm + element('circle', { cx: x, cy: y, r: 4, fill: COLOURS.ink });
    });
  canvas.add(turning([...drawn, ...new Set(hubs)].join('\n'), swing, [0, 0]));
  const [x, top] = [canvas.right + 22, canvas.top + 10];
  names.forEach((name, index) => {
    const { stroke } = seriesStroke(index);
    canvas.box([x, top + 20 * index], 12, 12, { fill: stroke, 'fill-opacity': 0.22, stroke });
    canvas.text(
      [x + 12, top + 20 * index],
      `${name}, ${gears.find((gear) => gear.name === name)?.teeth} teeth`,
      { anchor: 'start' },
    );
  });
  const chosen = assumptions
    .filter((note) => !note.startsWith('the module'))
    .map((note) => `Drawn so: ${note}.`);
  return canvas.finish(title, `The gears ${names.join(', ')} in mesh.`, chosen);
}
