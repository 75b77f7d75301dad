/* How large a document may be. docs/limits.md states these, and those of each solver. */
import type { Fraction } from '../math/fraction.js';
import { fail, type Path } from './errors.js';

/** Characters of JSON or CSV text. */
export const MAX_TEXT = 10_000_000;
export const MAX_DEPTH = 64;
/** Values of every kind in a train document, its `meta` included. */
export const MAX_VALUES = 100_000;
/** Parts, shafts, elements and rows of the schedule, each. */
export const MAX_ENTRIES = 256;
/** Bodies, and meshes. */
export const MAX_LINKS = 1024;
export const MAX_TEETH = 1_000_000;
const MAX_DIGITS = 40;

/** Refuses more than `most` of something. */
export function atMost(most: number, count: number, what: string, path: Path = []): void {
  if (count > most) fail('limit-exceeded', path, `over the limit of ${most} ${what}; use fewer`);
}

/** Refuses a number so long that exact arithmetic on a train of them would take minutes. */
export function checkDigits({ n, d }: Fraction, path: Path): void {
  atMost(MAX_DIGITS, String(n > d ? n : d).length, 'digits, written as a fraction', path);
}
