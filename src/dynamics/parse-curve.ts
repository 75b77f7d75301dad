import { at } from '../math/lists.js';
import { fail, invalid, show } from '../model/errors.js';
import { suggest } from '../model/names.js';
import { checkArgument, fields, flagRule, oneOf, rule } from '../model/validation.js';
import { ROLES, unitIn, UNITS, type Role } from './csv-labels.js';
import { tableOf, type Point, type Table } from './csv-points.js';
import type { SpeedCurveSignal, TableSignal } from './signal.js';

/** A text for some of a curve's columns. */
export interface CurveColumns {
  /** For a torque over speed. */
  readonly speed?: string;
  /** For a torque over time. */
  readonly time?: string;
  /** For the torque. */
  readonly torque?: string;
}

/** What a curve's file leaves open. */
export interface CurveOptions {
  /** Their headers, or a part of each, where several columns would fit or none is recognised. */
  readonly columns?: CurveColumns;
  /** Their units, such as `rpm` and `N·m`, where the file gives none. None is ever assumed. */
  readonly units?: CurveColumns;
  /** The decimal mark, where the numbers do not show it: `1,250` is 1.25 or 1250. */
  readonly decimal?: '.' | ',';
  /**
   * Whether the torques are the sizes of a load, which resists whichever way its shaft turns, and
   * holds it at rest. Otherwise they are applied as they are signed.
   */
  readonly load?: boolean;
}

function checkOptions(text: unknown, options: CurveOptions): void {
  const words = rule('text', (value) => typeof value === 'string');
  checkArgument(
    rule('text, decoded from any bytes', (value) => typeof value === 'string'),
    text,
    'text',
  );
  const each = fields({}, { speed: words, time: words, torque: words });
  const decimal = oneOf('a decimal mark', ['.', ',']);
  checkArgument(
    fields({}, { columns: each, units: each, decimal, load: flagRule() }),
    options,
    'options',
  );
  for (const role of ROLES) {
    const unit = options.units?.[role];
    if (unit === undefined || unitIn(unit, role)) continue;
    const cause = `${show(unit)} is not a unit of this quantity`;
    fail('invalid-argument', ['units', role], cause + suggest(unit, Object.keys(UNITS[role])));
  }
}

/** A load's sizes as the torque that it applies. */
function resisting(points: readonly Point[], role: Role): Point[] {
  const negative = points.find(({ over, torque }) => torque < 0 || (role === 'speed' && over < 0));
  if (negative) invalid([], `line ${negative.line}: a load is given by its size, without a sign`);
  if (role === 'time')
    invalid(
      [],
      'a load over time does not say which way it acts; sign its torques, and read it as a plain curve',
    );
  const forward = [{ ...at(points, 0), over: 0 }, ...points.slice(Number(!at(points, 0).over))];
  return [
    ...forward.map((point) => ({ ...point, over: 0 - point.over })).reverse(),
    ...forward.map((point) => ({ ...point, torque: 0 - point.torque })),
  ];
}

/** {@link parseCurve}, with the table from which its signal was made. */
export function readCurve(
  text: string,
  options: CurveOptions,
): Table & { readonly signal: ReturnType<typeof parseCurve> } {
  checkOptions(text, options);
  const table = tableOf(text, options);
  const { role } = table.header.over;
  const curve = options.load ? resisting(table.points, role) : table.points;
  const [over, value] = [curve.map((one) => one.over), curve.map((one) => one.torque)];
  return {
    ...table,
    signal:
      role === 'speed'
        ? { type: 'speed-curve', speed: over, value }
        : { type: 'table', time: over, value },
  };
}

/**
 * Reads a torque over speed or time from CSV, as a spreadsheet saves it: with commas, semicolons or
 * tabs, decimal commas, a title, blank rows, and units in the header. What is ambiguous is an error.
 *
 * @returns A signal for a scenario's `torques`, in rad/s or s, and N·m.
 * @example
 * ```ts
 * import { parseCurve } from '@gears/epicyclic/dynamics';
 *
 * const csv = 'Test bed 2\n\nSpeed [rad/s];Torque [kNm]\n100;0,15\n300;0,25\n';
 * parseCurve(csv); // → { "type": "speed-curve", "speed": [100, 300], "value": [150, 250] }
 * parseCurve(csv, { load: true }).value; // → [250, 150, 150, -150, -150, -250]
 * ```
 */
export function parseCurve(
  text: string,
  options: CurveOptions = {},
): SpeedCurveSignal<number> | TableSignal<number> {
  return readCurve(text, options).signal;
}
