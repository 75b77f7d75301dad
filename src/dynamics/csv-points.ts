/* The points of a curve in CSV, in SI units. */
import { at } from '../math/lists.js';
import { invalid, show } from '../model/errors.js';
import { unitSize } from '../model/units.js';
import { bodyOf } from './csv-body.js';
import { headerOf, type ByRole, type Column, type Header } from './csv-header.js';
import { measuresOther, unitIn, UNITS } from './csv-labels.js';
import { decimalMarkOf, splitCell, valueOf, type Cell, type DecimalMark } from './csv-numbers.js';
import { csvRows, type CsvRow } from './csv-rows.js';

/** A torque at a speed or a time. */
export interface Point {
  readonly line: number;
  readonly over: number;
  readonly torque: number;
}

/** What was read, and from which columns. */
export interface Table {
  readonly header: Header;
  /** In ascending order. A repeat is a jump. */
  readonly points: readonly Point[];
}

interface Entry extends Cell {
  readonly rest: string;
  readonly whole: string;
}

function entriesOf(body: readonly CsvRow[], index: number): Entry[] {
  return body.map(({ line, cells }) => {
    const whole = cells[index] ?? '';
    const [text, rest] = splitCell(whole);
    return { line, text, rest, whole };
  });
}

/** The cells of other measured columns. A remark such as "2.0 TDI" says nothing of the decimal mark. */
function witnesses(body: readonly CsvRow[], { labels }: Header): Cell[] {
  return labels
    .flatMap((label, index) =>
      /[([]/.test(label) || measuresOther(label) ? entriesOf(body, index) : [],
    )
    .filter(({ text, rest }) => !rest && /\d$/.test(text));
}

function inSI(
  column: Column,
  entries: readonly Entry[],
  mark: DecimalMark,
  units: ByRole,
): number[] {
  const { role, label } = column;
  const given = unitIn(units[role] ?? '', role);
  if (given && (column.unit ? column.unit !== given : measuresOther(label)))
    invalid([], `the column ${show(label)} is not in ${given}; correct it, or "units"`);
  const usual = column.unit ?? given;
  return entries.map(({ line, text, rest, whole }) => {
    const unit = rest ? unitIn(rest, role) : usual;
    const value = valueOf(text, mark) * unitSize({ unit }, UNITS[role]);
    if (!Number.isFinite(value) || (rest && !unit))
      invalid([], `line ${line}: expected a number under ${show(label)}, got ${show(whole)}`);
    if (unit) return value;
    const some = Object.keys(UNITS[role]).slice(0, 2).join(' or ');
    return invalid(
      [],
      `the column ${show(label)} has no unit that is known, such as ${some}; add one in brackets, or give "units"`,
    );
  });
}

/** Rows out of order may be two runs, which sorting would weave into one. */
function ascending(points: Point[], { over }: Header): Point[] {
  const steps = points.slice(1).map((point, i) => Math.sign(point.over - at(points, i).over));
  const sense = steps.find(Boolean) ?? 1;
  const turn = steps.indexOf(-sense);
  if (turn >= 0)
    invalid(
      [],
      `line ${at(points, turn + 1).line}: the ${over.role} turns back; sort the rows, and keep one run in a file`,
    );
  return sense < 0 ? points.reverse() : points;
}

/** Reads the table in a CSV text. */
export function tableOf(
  text: string,
  {
    columns = {},
    units = {},
    decimal,
  }: { columns?: ByRole; units?: ByRole; decimal?: DecimalMark },
): Table {
  const { rows, delimiter } = csvRows(text);
  const header = headerOf(rows, columns, units);
  const body = bodyOf(rows, header, delimiter);
  const [overs, torques] = [
    entriesOf(body, header.over.index),
    entriesOf(body, header.torque.index),
  ];
  // A speed of 1.000 is more likely a thousand, and so is a torque of 1.200 beside one of 950.
  const large = new Set<Cell>([
    ...(header.over.role === 'speed' ? overs : []),
    ...(torques.some(({ text }) => /^-?\d{3}$/.test(text)) ? torques : []),
  ]);
  const mark =
    decimal ??
    decimalMarkOf(
      [...overs, ...torques],
      () => witnesses(body, header),
      // Commas between cells go with decimal points.
      (open) =>
        delimiter === ',' && open.every((cell) => cell.text.includes('.') && !large.has(cell))
          ? '.'
          : undefined,
    );
  const torque = inSI(header.torque, torques, mark, units);
  const points = inSI(header.over, overs, mark, units).map((over, i) => ({
    line: at(body, i).line,
    over,
    torque: at(torque, i),
  }));
  return { header, points: ascending(points, header) };
}
