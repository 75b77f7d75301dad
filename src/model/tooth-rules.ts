import { ANGLE, LENGTH, readMeasure, unitSize, type Units } from './units.js';
import { rule, type Schema } from './validation.js';

/** A quantity whose plain number, read as SI, is a well-known slip for another unit. */
function bounded(
  what: string,
  units: Units,
  meant: string,
  fits: (value: number) => boolean,
): Schema {
  return rule(
    what,
    (value) => {
      const measure = readMeasure(value, units);
      return measure && fits(measure.value.valueOf() * unitSize(measure, units));
    },
    (value) => {
      const plain = Number(value);
      const cause = `; a plain number is in ${Object.keys(units)[0] ?? ''}, so write "${plain} ${meant}"`;
      return fits(plain * (units[meant] ?? 0)) ? cause : '';
    },
  );
}

/** The rules for the size and form of teeth. */
export function toothRules(): Record<
  'normalModule' | 'pressureAngle' | 'helixAngle' | 'shift' | 'addendum' | 'faceWidth',
  Schema
> {
  return {
    normalModule: bounded('a module below 100 mm', LENGTH, 'mm', (m) => m > 0 && m < 0.1),
    pressureAngle: bounded(
      'an angle from 5 to 45 deg',
      ANGLE,
      'deg',
      (a) => a > 0.087 && a < 0.786,
    ),
    helixAngle: bounded('an angle within 50 deg of 0', ANGLE, 'deg', (a) => Math.abs(a) < 0.873),
    faceWidth: bounded('a length below 2 m', LENGTH, 'mm', (b) => b > 0 && b < 2),
    addendum: rule(
      'a number of modules from 0 to 1.25',
      (h) => typeof h === 'number' && h >= 0 && h <= 1.25,
    ),
    shift: rule(
      'a number of modules from -5 to 5',
      (x) => typeof x === 'number' && Math.abs(x) <= 5,
    ),
  };
}
