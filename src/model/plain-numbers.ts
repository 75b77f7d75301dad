/* A plain number is SI. One that no machine has, but that fits a common unit, must be given its unit. */
import { readExact } from '../math/fraction.js';
import { fail, type Path } from './errors.js';
import { ANGLE, LENGTH, siUnit, toSI, type Units } from './units.js';

/** Refuses a plain number that is `suspect`, as likely to be `meant` in another of its units. */
export function checkPlain(
  quantity: unknown,
  [units, meant]: readonly [Units, string],
  suspect: (size: number) => boolean,
  path: Path,
): void {
  const plain = readExact(quantity)?.valueOf() ?? NaN;
  if (!suspect(Math.abs(plain))) return;
  const si = siUnit(units);
  const cause = `a plain number is in ${si}, so write "${plain} ${meant}", or "${plain} ${si}" if that is meant`;
  fail('invalid-argument', path, cause);
}

/** A length in m, by `read`. A plain one is suspect from `most` on. */
export function lengthSI(quantity: unknown, path: Path, read = toSI, most = 10): number {
  const length = read(quantity, LENGTH, path);
  checkPlain(quantity, [LENGTH, 'mm'], (size) => size >= most, path);
  return length;
}

/** An angle in rad. A plain one is suspect beyond a turn. */
export function angleSI(quantity: unknown, path: Path): number {
  const angle = toSI(quantity, ANGLE, path);
  checkPlain(quantity, [ANGLE, 'deg'], (size) => size > 2 * Math.PI + 1e-9, path);
  return angle;
}
