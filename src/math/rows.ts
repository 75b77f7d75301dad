import { gcd } from './integers.js';

/** One coefficient of a sparse row. */
export type Term = readonly [column: number, coefficient: bigint];

/** A sparse row of integers: no zero coefficients, highest column first. */
export type Row = readonly Term[];

/** A row from terms in any order; terms of one column are summed. */
export function rowOf(terms: Iterable<Term>): Row {
  const row: Term[] = [];
  for (const term of [...terms].sort((a, b) => b[0] - a[0])) {
    const last = row.at(-1);
    if (last?.[0] === term[0]) row[row.length - 1] = [term[0], last[1] + term[1]];
    else row.push(term);
  }
  return row.filter((term) => term[1]);
}

/** `p · a + q · b`, up to a positive factor. */
export function combine(p: bigint, a: Row, q: bigint, b: Row): Row {
  const row: Term[] = [];
  let large = false;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const left = a[i];
    const right = b[j];
    const column = Math.max(left?.[0] ?? -Infinity, right?.[0] ?? -Infinity);
    let value = 0n;
    if (left?.[0] === column) {
      value = p * left[1];
      i++;
    }
    if (right?.[0] === column) {
      value += q * right[1];
      j++;
    }
    if (value) row.push([column, value]);
    // Common factors are only worth finding once the numbers outgrow a machine word.
    large ||= BigInt.asIntN(64, value) !== value;
  }
  if (!large) return row;
  const factor = row.reduce((common, term) => gcd(term[1], common), 0n);
  return row.map(([column, value]) => [column, value / factor]);
}

/** A row's coefficient in one column. */
export function coefficientOf(row: Row, column: number): bigint {
  return row.find((term) => term[0] === column)?.[1] ?? 0n;
}
