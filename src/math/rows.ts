import { gcd } from './integers.js';

/** One coefficient of a sparse row. */
export type Term = readonly [column: number, coefficient: bigint];

/** A sparse row of integers: no zero coefficients, highest column first. */
export type Row = readonly Term[];

/** A row from terms in any order; terms of one column are summed. */
export function rowOf(terms: Iterable<Term>): Row {
  const sums = new Map<number, bigint>();
  for (const [column, value] of terms) sums.set(column, (sums.get(column) ?? 0n) + value);
  return [...sums].filter((term) => term[1]).sort((a, b) => b[0] - a[0]);
}

/** `p · a + q · b`, up to a positive factor. */
export function combine(p: bigint, a: Row, q: bigint, b: Row): Row {
  const row: Term[] = [];
  let large = false;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const left = a[i]?.[0] ?? -Infinity;
    const right = b[j]?.[0] ?? -Infinity;
    let value = left < right ? 0n : p * (a[i++] as Term)[1];
    if (left <= right) value += q * (b[j++] as Term)[1];
    if (value) row.push([Math.max(left, right), value]);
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
