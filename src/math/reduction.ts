/*
 * Exact Gauss–Jordan elimination of homogeneous rows, Σ c_j x_j = 0, in integers.
 *
 * Columns from 0 up are unknowns. Negative columns are parameters: values that the caller knows,
 * and that are never solved for. A reduction can extend another, so the meshes of a train are
 * reduced once and each state adds only its own few rows.
 */
import { combine, type Row, type Term } from './rows.js';

/** A system of rows, solved as far as it goes. */
export interface Reduction {
  readonly base: Reduction | undefined;
  /** For each unknown solved here, a row that leads with it. */
  readonly solved: ReadonlyMap<number, Row>;
  /** What the rows demand of the parameters alone. */
  readonly demands: readonly Row[];
  /** The number of independent rows, the base's included. */
  readonly rank: number;
}

/** A linear form in free unknowns and parameters: Σ terms / denominator. */
export interface Form {
  readonly terms: Row;
  readonly denominator: bigint;
}

/** The column of a caller's parameter. */
export function parameter(index: number): number {
  return -1 - index;
}

/** As `reduce`, without the substitution back. That is quicker where only a few forms are expressed. */
export function triangulate(
  rows: Iterable<Row>,
  base?: Reduction,
): Reduction & { readonly solved: Map<number, Row> } {
  const solved = new Map<number, Row>();
  const demands: Row[] = [];
  for (const given of rows) {
    let row = substitute(given, base);
    for (let lead = row[0]; lead; lead = row[0]) {
      const pivot = solved.get(lead[0]);
      if (!pivot) {
        if (lead[0] < 0) demands.push(row);
        else solved.set(lead[0], row);
        break;
      }
      row = combine((pivot[0] as Term)[1], row, -lead[1], pivot);
    }
  }
  return { base, solved, demands, rank: solved.size + (base?.rank ?? 0) };
}

/** Solves `rows`, together with those already solved in `base`. No row holds a second solved unknown. */
export function reduce(rows: Iterable<Row>, base?: Reduction): Reduction {
  const reduction = triangulate(rows, base);
  const { solved } = reduction;
  for (const [column, row] of [...solved].sort((a, b) => a[0] - b[0])) {
    solved.set(column, eliminate(row, solved, 1));
  }
  return reduction;
}

/** Removes the solved unknowns from a row, from its term `start` on. */
function eliminate(row: Row, solved: ReadonlyMap<number, Row>, start: number): Row {
  for (let index = start; index < row.length;) {
    const term = row[index] as Term;
    const pivot = solved.get(term[0]);
    // A pivot row holds only lower columns, so the terms already passed stay where they are.
    if (pivot) row = combine((pivot[0] as Term)[1], row, -term[1], pivot);
    else index++;
  }
  return row;
}

function substitute(row: Row, reduction: Reduction | undefined): Row {
  return reduction ? eliminate(substitute(row, reduction.base), reduction.solved, 0) : row;
}

/** Below every parameter. Its coefficient records how much elimination has scaled a row. */
const SCALE = -1e9;

/** Writes the linear form `row` in the unknowns that `reduction` leaves free, and the parameters. */
export function express(row: Row, reduction: Reduction): Form {
  const scaled = substitute([...row, [SCALE, 1n]], reduction);
  return { terms: scaled.slice(0, -1), denominator: (scaled.at(-1) as Term)[1] };
}

/** Whether the parameters alone fix a form's value. */
export function isDetermined({ terms }: Form): boolean {
  return (terms[0]?.[0] ?? -1) < 0;
}
