import { fail, type Path } from './errors.js';
import { LENGTH, toSI } from './units.js';

/** No part of a gear train is this many metres long, and most are this many millimetres. */
const SUSPECT = 10;

/** A length in m, by `read`. A large one must have its unit, since it is likely meant in mm. */
export function lengthSI(quantity: unknown, path: Path, read = toSI): number {
  const length = read(quantity, LENGTH, path);
  if (Math.abs(length) < SUSPECT || Number(quantity) !== length) return length;
  const cause = `a plain number is in m; write "${length} mm", or "${length} m" if that is meant`;
  return fail('invalid-argument', path, cause);
}
