import { at } from '../math/lists.js';
import { fail, invalid, show } from '../model/errors.js';
import { suggest } from '../model/names.js';
import { unitSize } from '../model/units.js';
import { checkArgument, fields, flagRule, oneOf, rule } from '../model/validation.js';
import {
  headerOf,
  lacksUnit,
  unitIn,
  UNITS,
  type Column,
  type Header,
  type Role,
} from './csv-header.js';
import { decimalMarkOf, splitCell, valueOf } from './csv-numbers.js';
import { csvRows, looksNumeric, type CsvRow } from './csv-rows.js';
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

interface Point {
  readonly line: number;
  readonly over: number;
  readonly torque: number;
}

const TOTAL = /^((grand )?totals?|sum|average|mean):?$/i;
const EXTREME = /^(min(imum)?|max(imum)?|peak)\b/i;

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
  for (const role of Object.keys(UNITS) as Role[]) {
    const unit = options.units?.[role];
    if (unit === undefined || unitIn(unit, role)) continue;
    const cause = `${show(unit)} is not a unit of this quantity`;
    fail('invalid-argument', ['units', role], cause + suggest(unit, Object.keys(UNITS[role])));
  }
}

/** The rows that hold points: not a repeated header, nor the totals and notes at the end. */
function bodyOf(rows: readonly CsvRow[], { over, torque, first, width }: Header): CsvRow[] {
  const heads = new Set(rows.slice(0, first).map(({ cells }) => cells.join()));
  const body = rows
    .slice(first)
    .filter(({ comment }) => !comment)
    .filter(({ cells }) => (cells[over.index] || cells[torque.index]) && !heads.has(cells.join()));
  // A point may be labelled "max" too, but then it has a speed or a time.
  const isFooter = ({ cells }: CsvRow): boolean =>
    TOTAL.test(cells.find(Boolean) ?? '') ||
    EXTREME.test(cells[over.index] || (cells.find(Boolean) ?? '')) ||
    ![over, torque].some(({ index }) => looksNumeric(cells[index] ?? ''));
  while (body.length && isFooter(at(body, body.length - 1))) body.pop();
  for (const { line, cells } of body) {
    if (cells.slice(width).some(looksNumeric)) {
      invalid(
        [],
        `line ${line}: it has more cells than the header; quote numbers that hold a comma`,
      );
    }
  }
  return body.length > 1 ? body : invalid([], 'a curve needs two rows of numbers below its header');
}

function pointsOf(text: string, options: CurveOptions): { role: Role; points: Point[] } {
  const { columns = {}, units = {} } = options;
  const { rows, delimiter } = csvRows(text);
  const header = headerOf(rows, columns, units);
  const body = bodyOf(rows, header);
  const cellsOf = ({
    index,
  }: Column): { line: number; text: string; rest: string; whole: string }[] =>
    body.map(({ line, cells }) => {
      const whole = cells[index] ?? '';
      const [number, rest] = splitCell(whole);
      return { line, text: number, rest, whole };
    });
  const [overs, torques] = [cellsOf(header.over), cellsOf(header.torque)];
  const speeds = new Set<unknown>(header.over.role === 'speed' ? overs : []);
  const mark =
    options.decimal ??
    decimalMarkOf(
      [...overs, ...torques],
      () =>
        body.flatMap(({ line, cells }) =>
          cells.map((cell) => ({ line, text: splitCell(cell)[0] })),
        ),
      // Commas between cells go with decimal points, but a speed of 1.000 is more likely a thousand.
      (open) =>
        delimiter === ',' && open.every((cell) => cell.text.includes('.') && !speeds.has(cell))
          ? '.'
          : undefined,
    );
  const inSI = (column: Column, cells: typeof overs): number[] => {
    const { role, label } = column;
    const usual = column.unit ?? unitIn(units[role] ?? '', role);
    return cells.map(({ line, text: number, rest, whole }) => {
      const unit = rest ? unitIn(rest, role) : usual;
      const value = valueOf(number, mark) * unitSize({ unit }, UNITS[role]);
      if (!Number.isFinite(value) || (rest && !unit)) {
        invalid([], `line ${line}: expected a number under ${show(label)}, got ${show(whole)}`);
      }
      return unit ? value : invalid([], lacksUnit(column));
    });
  };
  const torque = inSI(header.torque, torques);
  const points = inSI(header.over, overs).map((over, i) => ({
    line: at(body, i).line,
    over,
    torque: at(torque, i),
  }));
  return { role: header.over.role, points };
}

/** The points in ascending order. A repeat is a jump, which has a meaning only if they were in order. */
function ordered(points: readonly Point[], role: Role): Point[] {
  const follows = (sign: number): boolean =>
    points.every((point, i) => !i || sign * (point.over - at(points, i - 1).over) >= 0);
  if (follows(1)) return [...points];
  if (follows(-1)) return [...points].reverse();
  const sorted = [...points].sort((a, b) => a.over - b.over);
  sorted.forEach((point, i) => {
    const before = sorted[i - 1];
    if (before?.over !== point.over || before.torque === point.torque) return;
    invalid(
      [],
      `line ${point.line}: this ${role} has another torque on line ${before.line}; keep one curve in a file`,
    );
  });
  return sorted;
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
  checkOptions(text, options);
  const { role, points } = pointsOf(text, options);
  const rising = ordered(points, role);
  const curve = options.load ? resisting(rising, role) : rising;
  const [over, value] = [curve.map((one) => one.over), curve.map((one) => one.torque)];
  return role === 'speed'
    ? { type: 'speed-curve', speed: over, value }
    : { type: 'table', time: over, value };
}
