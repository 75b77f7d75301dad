import { fail, show, type Path } from '../model/errors.js';
import { showQuantity, toSI, type Units } from '../model/units.js';

/** A list or typed array of quantities, in SI units. */
export function numbers(values: unknown, units: Units, path: Path): number[] {
  if (!Array.isArray(values) && !ArrayBuffer.isView(values)) {
    fail('invalid-argument', path, `expected a list of numbers, got ${show(values)}`);
  }
  const read: number[] = [];
  const given = values as ArrayLike<unknown>;
  for (let i = 0; i < given.length; i++)
    read.push(
      Number.isFinite(given[i]) ? (given[i] as number) : toSI(given[i], units, [...path, i]),
    );
  return read;
}

/** A quantity that may be 0, but not less. */
export function nonNegativeSI(quantity: unknown, units: Units, path: Path): number {
  const value = toSI(quantity, units, path);
  return value >= 0
    ? value
    : fail('invalid-argument', path, `must not be negative, got ${showQuantity(quantity)}`);
}

/** The time between two corners. */
export interface Segment {
  from: number;
  until: number;
}

/** Keeps a time just inside a segment, so that a function that jumps at a corner is on this side. */
export function insideOf({ from, until }: Segment, time: number): number {
  const margin = 2 * Number.EPSILON * Math.abs(time);
  return time <= from ? from + margin : time >= until ? until - margin : time;
}

/** Whether a table runs straight through a point, but for the rounding of its figures. */
export function isStraight(
  over: readonly number[],
  values: readonly number[],
  index: number,
): boolean {
  if (index < 1 || index >= over.length - 1) return false;
  const slope = (end: number): number =>
    ((values[end] as number) - (values[end - 1] as number)) /
    ((over[end] as number) - (over[end - 1] as number));
  const before = slope(index);
  return Number.isFinite(before) && Math.abs(slope(index + 1) - before) <= 1e-6 * Math.abs(before);
}
