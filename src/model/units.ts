import { isFraction, readExact, type Exact, type Fraction } from '../math/fraction.js';
import { carryingUnit, spellWithUnit, unitOf, UNSURE } from '../math/unit-fraction.js';
import { fail, show, type Path } from './errors.js';
import { suggest } from './names.js';

/** A physical quantity: a plain number in SI units, or text with its unit, such as `"550 rpm"`. */
// Spelt out, so that an editor shows this name and not `Exact`.
export type Quantity = number | bigint | string | Fraction;

/** The units of one dimension, each with its size in SI. The SI unit comes first. */
export type Units = Readonly<Record<string, number>>;

// Literals, so that a bundler can drop the tables that an app does not use.
export const LENGTH: Units = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 };
export const ANGLE: Units = { rad: 1, deg: 0.017453292519943295, '°': 0.017453292519943295 };
export const SPEED: Units = {
  'rad/s': 1,
  rpm: 0.10471975511965977,
  Hz: 6.283185307179586,
  kHz: 6283.185307179586,
  'deg/s': 0.017453292519943295,
};
export const TORQUE: Units = {
  'N·m': 1,
  'kN·m': 1000,
  'daN·m': 10,
  'N·cm': 0.01,
  'N·mm': 0.001,
  'mN·m': 0.001,
  'kgf·m': 9.80665,
  'kgf·cm': 0.0980665,
  'lbf·ft': 1.3558179483314003,
  'lbf·in': 0.1129848290276167,
  'ozf·in': 0.007061551814226043,
};
export const POWER: Units = { W: 1, kW: 1e3, MW: 1e6, CV: 735.49875, hp: 745.6998715822702 };
export const FORCE: Units = { N: 1, kN: 1e3, kgf: 9.80665, lbf: 4.4482216152605 };
export const VELOCITY: Units = {
  'm/s': 1,
  'mm/s': 0.001,
  'km/h': 0.2777777777777778,
  mph: 0.44704,
};
export const TIME: Units = { s: 1, ms: 0.001, µs: 1e-6, min: 60 };
export const MASS: Units = { kg: 1, g: 0.001, t: 1000, lb: 0.45359237 };
export const INERTIA: Units = { 'kg·m²': 1, 'kg·cm²': 1e-4, 'kg·mm²': 1e-6, 'g·cm²': 1e-7 };
export const PRESSURE: Units = { Pa: 1, kPa: 1e3, MPa: 1e6, bar: 1e5, psi: 6894.757293168361 };
export const FREQUENCY: Units = { Hz: 1, kHz: 1e3 };
export const AREA: Units = { 'm²': 1, 'cm²': 1e-4, 'mm²': 1e-6, 'in²': 6.4516e-4 };
export const DENSITY: Units = { 'kg/m³': 1, 'g/cm³': 1e3 };
export const STIFFNESS: Units = { 'N·m/rad': 1, 'kN·m/rad': 1e3, 'N·m/deg': 57.29577951308232 };
export const DAMPING: Units = { 'N·m·s/rad': 1 };

/** An exact value in the unit in which it was written. */
export interface Measure {
  readonly value: Fraction;
  /** Absent for a plain number. */
  readonly unit?: string;
}

/** `N·m`, `N*m`, `N m`, `N.m` and `Nm` are one unit, as are `m²`, `m^2` and `m2`. */
export function unitKey(unit: string): string {
  return unit.replace(/[\s·⋅*.^-]/g, '').normalize('NFKC');
}

function findUnit(text: string, units: Units): string | undefined {
  return Object.keys(units).find((unit) => unitKey(unit) === unitKey(text));
}

function splitQuantity(quantity: string): [number: string, unit: string] {
  const number = /^[-+\d./\s]*(?:e[-+]?\d+)?/i.exec(quantity)?.[0] ?? '';
  return [number, quantity.slice(number.length)];
}

/** Reads a quantity exactly, if it is a number alone or one with a unit of `units`. */
export function readMeasure(quantity: unknown, units: Units): Measure | undefined {
  const plain = readExact(quantity);
  if (plain) return { value: plain };
  if (typeof quantity !== 'string') return undefined;
  const [number, spelling] = splitQuantity(quantity);
  const value = readExact(number);
  const unit = findUnit(spelling, units);
  return value && unit ? { value, unit } : undefined;
}

/** An exact result in this unit, which it carries unless that is the SI one. */
export function inUnit<T extends Fraction | undefined>(value: T, unit: string, units: Units): T {
  return value && (units[unit] ?? 1) !== 1 ? (carryingUnit(value, unit) as T) : value;
}

/** As {@link readMeasure}, but refuses an argument that is no such quantity. */
export function measureOf(given: unknown, units: Units, path: Path): Measure {
  const quantity = unitOf(given) ? spellWithUnit(given as Fraction) : given;
  const measure = readMeasure(quantity, units);
  if (measure) return measure;
  if (!siUnit(units))
    fail('invalid-argument', path, `expected a finite number, got ${show(quantity)}`);
  const [number, spelling] = typeof quantity === 'string' ? splitQuantity(quantity) : ['', ''];
  if (spelling.endsWith(UNSURE)) {
    const unit = spelling.slice(0, -1);
    const cause = `this was computed from a result in ${unit}, and may no longer be in ${unit}; give it as text, with the unit that it has now`;
    fail('invalid-argument', path, cause);
  }
  return fail(
    'invalid-argument',
    path,
    readExact(number) && /^\p{L}/u.test(spelling)
      ? `${show(spelling)} is not a unit of this quantity${suggest(spelling, Object.keys(units))}`
      : `expected a finite number, or one with its unit such as "1.5 ${siUnit(units)}", got ${show(quantity)}${spelling.startsWith(',') ? '; write a decimal point, and no commas' : ''}`,
  );
}

/** The SI unit of a dimension. */
export function siUnit(units: Units): string {
  return Object.keys(units)[0] ?? '';
}

/** The size in SI of a measure's unit. */
export function unitSize({ unit }: Pick<Measure, 'unit'>, units: Units): number {
  return units[unit ?? ''] ?? 1;
}

/** A measure in SI units, exactly where its unit is a decimal multiple of those. */
export function exactSI(measure: Measure, units: Units): Fraction {
  return measure.value.mul(readExact(unitSize(measure, units)) as Fraction);
}

/** As {@link toSI}, for a quantity that must be above 0. */
export function positiveSI(quantity: unknown, units: Units, path: Path): number {
  const value = toSI(quantity, units, path);
  return value > 0
    ? value
    : fail('invalid-argument', path, `must be above 0, got ${showQuantity(quantity)}`);
}

/** A quantity for a message. */
export function showQuantity(quantity: unknown): string {
  return show(isFraction(quantity) ? spellWithUnit(quantity) : quantity);
}

/** A quantity as a finite float in SI units. */
export function toSI(quantity: unknown, units: Units, path: Path): number {
  if (typeof quantity === 'number' && Number.isFinite(quantity)) return quantity;
  const measure = measureOf(quantity, units, path);
  const value = measure.value.valueOf() * unitSize(measure, units);
  return Number.isFinite(value) ? value : fail('invalid-argument', path, 'the value is too large');
}

/**
 * Reads named quantities for an exact solver, which answers in the unit that it was given.
 * They must share that unit: rpm and rad/s differ by π, which is no fraction.
 */
export function inOneUnit(
  quantities: Readonly<Record<string, unknown>>,
  units: Units,
  field: string,
): { readonly values: Fraction[]; readonly unit: string } {
  let first: { name: string; unit: string } | undefined;
  const values = Object.entries(quantities).map(([name, quantity]) => {
    const { value, unit = siUnit(units) } = measureOf(quantity, units, [field, name]);
    // Zero is the same in every unit.
    if (value.n) first ??= { name, unit };
    if (value.n && first && first.unit !== unit) {
      fail(
        'invalid-argument',
        [field, name],
        `this is in ${unit}, but ${show(first.name)} is in ${first.unit}; exact results need one unit for all (a plain number is ${siUnit(units)})`,
      );
    }
    return value;
  });
  return { values, unit: first?.unit ?? siUnit(units) };
}

/**
 * A quantity in another unit, as a float.
 *
 * @param quantity - A plain number in SI units, or text with its unit.
 * @param unit - The unit wanted, which also says what kind of quantity this is.
 * @param from - The unit of a number without one. A fraction needs it, unless it is a solver's own
 *   result in a unit other than SI.
 * @example
 * ```ts
 * import { convert, fraction } from '@gears/epicyclic';
 *
 * // 1 CV is 735.49875 W.
 * convert('7.5 CV', 'kW'); // → 5.516…
 * convert(fraction(300), 'rad/s', 'rpm'); // → 31.416…
 * ```
 */
export function convert(quantity: Quantity, unit: string, from?: string): number {
  const own = unitOf(quantity);
  if (from === undefined && isFraction(quantity) && !own) {
    fail('invalid-argument', ['from'], 'say which unit the fraction is in, such as "rpm"');
  }
  if (typeof from === 'string' && own && !own.endsWith(UNSURE) && unitKey(from) !== unitKey(own))
    fail('invalid-argument', ['from'], `this result is in ${own}, not ${show(from)}`);
  const given = from === undefined ? quantity : `${fraction(quantity).toFraction()} ${from}`;
  const dimensions = [
    ...[SPEED, TORQUE, POWER, LENGTH, ANGLE, FORCE],
    ...[VELOCITY, TIME, MASS, INERTIA, PRESSURE],
    ...[AREA, DENSITY, STIFFNESS, DAMPING],
  ];
  for (const units of dimensions) {
    const found = typeof unit === 'string' && findUnit(unit, units);
    if (found) return toSI(given, units, ['quantity']) / unitSize({ unit: found }, units);
  }
  const known = dimensions.flatMap((units) => Object.keys(units));
  return fail('invalid-argument', ['unit'], `unknown unit ${show(unit)}${suggest(unit, known)}`);
}

/**
 * The exact value of a number. Unlike fraction.js's constructor, this never approximates.
 *
 * @example
 * ```ts
 * import { fraction } from '@gears/epicyclic';
 *
 * fraction(0.1).toFraction(); // → "1/10"
 * fraction('-13/52').valueOf(); // → -0.25
 * ```
 */
export function fraction(value: Exact): Fraction {
  const exact =
    readExact(value) ??
    fail(
      'invalid-argument',
      [],
      `expected a finite number such as 0.1 or "-13/31", got ${show(value)}`,
    );
  return carryingUnit(exact, unitOf(value));
}
