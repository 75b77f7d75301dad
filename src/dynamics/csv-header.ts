/* Which columns of a table hold a curve. Where two could, neither is preferred. */
import { at } from '../math/lists.js';
import { invalid, show, showAll } from '../model/errors.js';
import {
  isScaled,
  measuresOther,
  names,
  ROLES,
  unitIn,
  unitOfLabel,
  type Role,
} from './csv-labels.js';
import { looksNumeric, type CsvRow } from './csv-rows.js';

/** How many cells of text are looked at for a header. */
const MOST_LABELS = 5000;

/** A text for some of the roles. */
export type ByRole = Readonly<Partial<Record<Role, string>>>;

/** A column that is read. */
export interface Column {
  readonly role: Role;
  readonly index: number;
  readonly label: string;
  /** As the header gives it. */
  readonly unit: string | undefined;
}

/** A table's header: the columns of its curve, and the index of the row below. */
export interface Header {
  readonly over: Column;
  readonly torque: Column;
  readonly labels: readonly string[];
  readonly first: number;
}

/** A row that could be the header. */
interface Guess extends Pick<Header, 'labels' | 'first'> {
  readonly row: number;
  readonly over: readonly Column[];
  readonly torque: readonly Column[];
}

const isData = (row: CsvRow | undefined): boolean =>
  row?.comment === false &&
  row.cells.filter((cell) => looksNumeric(cell) && !cell.startsWith('1/')).length > 1;

/** The columns that could play these roles: those that are asked for, or else all with such a name or unit. */
function candidates(labels: readonly string[], roles: readonly Role[], wanted: ByRole): Column[] {
  const all = roles.flatMap((role) =>
    labels.map((label, index) => ({ role, index, label, unit: unitOfLabel(label, role) })),
  );
  if (roles.some((role) => wanted[role] !== undefined)) {
    const asked = (fits: (label: string, text: string) => boolean): Column[] =>
      all.filter(({ role, label }) =>
        fits(label.toLowerCase(), wanted[role]?.toLowerCase() ?? '\0'),
      );
    const exact = asked((label, text) => label === text);
    return exact.length ? exact : asked((label, text) => label.includes(text));
  }
  return all.filter(({ role, label, unit }) => {
    const other = ROLES.filter((one) => one !== role && names(label, one));
    // "Torque min" is no time, "Torque at speed (N·m)" no speed, and a frequency only may be one.
    if (!names(label, role))
      return unit && !other.length && (unit !== 'Hz' || labels.length < 3 || /rps|\//i.test(label));
    return unit ?? !(measuresOther(label) || other.some((one) => unitOfLabel(label, one)));
  });
}

/** The last row that could be the header, before two rows of numbers follow one. */
function guessIn(rows: readonly CsvRow[], wanted: ByRole): Guess | undefined {
  const isUnit = (cell: string): boolean =>
    ROLES.some((role) => unitIn(cell.replace(/^[([]|[)\]]$/g, ''), role));
  let guess: Guess | undefined;
  for (
    let row = 0, left = MOST_LABELS, below = 0;
    row < rows.length && left > 0 && below < 2;
    row++
  ) {
    const [{ cells }, next] = [at(rows, row), rows[row + 1]];
    if (isData(rows[row])) {
      if (guess) below++;
      continue;
    }
    if (guess && row < guess.first) continue;
    const second =
      next && !isData(next) && next.cells.slice(0, left).some(isUnit) ? next.cells : undefined;
    const labels = cells.slice(0, left).map((cell, i) => `${cell} ${second?.[i] ?? ''}`.trim());
    left -= labels.length;
    const over = candidates(labels, ['speed', 'time'], wanted);
    const torque = candidates(labels, ['torque'], wanted);
    if (!over.some((a) => torque.some((b) => a.index !== b.index))) continue;
    // A header that is repeated on each page is still the first.
    if (labels.join() === guess?.labels.join()) continue;
    guess = { row, over, torque, labels, first: row + (second ? 2 : 1) };
    below = 0;
  }
  return guess;
}

/** The header of a table of two columns that has none, by the units that are given. */
function withoutHeader(rows: readonly CsvRow[], wanted: ByRole, units: ByRole): Header {
  let first = rows.findIndex(isData);
  if (first < 0) invalid([], 'it has no rows of two numbers, parted by commas, semicolons or tabs');
  const { line, cells } = at(rows, first);
  const above = rows[first - 1];
  if (cells.filter(Boolean).length > 2 || (above?.cells.filter(Boolean).length ?? 0) > 1) {
    const asked = Object.values(wanted);
    const what = asked.length ? `columns that match ${showAll(asked)}` : 'speed or time and torque';
    invalid(
      [],
      `line ${above?.line ?? line}: no ${what} among ${showAll(above?.cells ?? cells)}; name them with "columns"`,
    );
  }
  const [role, another] = (['speed', 'time'] as const).filter((one) => units[one] !== undefined);
  if (!role || another)
    invalid(
      [],
      `line ${line}: there is no header; add one such as "speed (rpm),torque (N·m)", or give "units"`,
    );
  // A number alone is a point with a gap, not a title.
  while (/^[-\d.,;\t]+$/.test(rows[first - 1]?.cells.join('') ?? '')) first--;
  const index = cells.findIndex(Boolean);
  return {
    over: { role, index, label: role, unit: undefined },
    torque: { role: 'torque', index: index + 1, label: 'torque', unit: undefined },
    labels: cells.map((cell) => cell && role),
    first,
  };
}

/** Finds the header below any title or summary. It may have a second row, of units. */
export function headerOf(rows: readonly CsvRow[], wanted: ByRole, units: ByRole): Header {
  const guess = guessIn(rows, wanted);
  if (!guess) return withoutHeader(rows, wanted, units);
  const { row, labels, first } = guess;
  const { line } = at(rows, row);
  const theOne = (found: readonly Column[], what: string): Column => {
    const { index, label } = at(found, 0);
    if (found.length > 1) {
      const all = showAll(found.map((one) => one.label));
      invalid([], `line ${line}: ${all} could each be ${what}; choose one with "columns"`);
    }
    // A header may have more rows above; a title has only one cell.
    const above = rows
      .slice(Math.max(0, row - 2), row)
      .filter(({ cells }) => cells.filter(Boolean).length > 1);
    if (isScaled(label) || above.some((one) => !isData(one) && isScaled(one.cells[index] ?? ''))) {
      invalid(
        [],
        `line ${line}: ${show(label)} seems to be scaled; write plain values, and a plain unit`,
      );
    }
    return at(found, 0);
  };
  const over = theOne(guess.over, 'the speed or the time');
  if (
    over.role === 'time' &&
    units.speed !== undefined &&
    (wanted.time ?? units.time) === undefined
  ) {
    invalid(
      [],
      `line ${line}: a unit of speed is given, but no speed found among ${showAll(labels)}; name it with "columns"`,
    );
  }
  return { over, torque: theOne(guess.torque, 'the torque'), labels, first };
}
