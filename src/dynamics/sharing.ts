/*
 * Redundant locks take the torques that minimise Σ λ² / capacity within their bounds. Any torques
 * that balance the load differ by loops only, so this is a least-distance problem over the loops.
 *
 * Unbounded locks take what they can first. An infinite capacity would cost all precision, so they get
 * a large one, and only what they add to their last torque is counted, until that is nothing.
 */
import { addScaled, dot, largest, read } from '../math/floats.js';
import { decompose, settle, type Bounded } from './box-qp.js';
import type { Joint } from './joints.js';
import type { OverLocks } from './locking.js';

/** The largest and the least capacity that is counted, as a multiple of the strongest real one. */
const [MOST, LEAST] = [1e5, 1e-12];

/** Moves `torques` along the loops to the nearest point to `centre` that is within the bounds. */
function approach(
  locks: readonly Joint[],
  roots: Float64Array,
  basis: readonly Float64Array[],
  torques: Float64Array,
  centre: Float64Array,
): void {
  const offset = torques.map((torque, j) => (torque - read(centre, j)) / read(roots, j));
  const start = Float64Array.from(basis, (vector) => dot(vector, offset));
  const load = largest(torques);
  // The load may exceed the bounds by the tolerance within which a breakaway is located. With no slack
  // at all, a bound that is missed by rounding could be met by a large move along an unrelated loop.
  for (let slack = 1e-12; slack < 1; slack *= 10) {
    const bounds = locks.flatMap(({ low, high }, j): Bounded[] => {
      const column = Float64Array.from(basis, (vector) => read(vector, j) * read(roots, j));
      const least = read(torques, j) - dot(column, start);
      return [
        { column, target: low - slack * load - least, low: 0, high: Infinity },
        { column, target: high + slack * load - least, low: -Infinity, high: 0 },
      ].filter(({ target }) => Number.isFinite(target) && column.some(Boolean));
    });
    const settled = settle(new Float64Array(basis.length), bounds);
    if (!settled) continue;
    basis.forEach((vector, i) => {
      const loop = vector.map((entry, j) => entry * read(roots, j));
      addScaled(torques, read(settled.v, i) - read(start, i), loop);
    });
    return;
  }
}

/** Replaces the locks' torques, which balance the load, by those that share it. */
export function shareLoad(locks: readonly Joint[], loops: readonly OverLocks[]): void {
  const capacities = loops.flat().map(([lock]) => locks[lock]?.capacity ?? 0);
  const strongest = Math.max(0, ...capacities.filter(Number.isFinite)) || 1;
  const roots = Float64Array.from(locks, ({ capacity }) =>
    Math.sqrt(Math.min(Math.max(capacity / strongest, LEAST), MOST)),
  );
  // In λ / √capacity the sum is a plain square, and the loops can be made orthonormal.
  const basis: Float64Array[] = [];
  for (const loop of loops) {
    const vector = new Float64Array(locks.length);
    for (const [lock, share] of loop) vector[lock] = share / read(roots, lock);
    const { rest } = decompose(vector, basis);
    const length = Math.sqrt(dot(rest, rest));
    basis.push(rest.map((entry) => entry / length));
  }

  const torques = Float64Array.from(locks, ({ torque }) => torque);
  const centre = new Float64Array(locks.length);
  for (let round = capacities.includes(Infinity) ? 200 : 1; round--;) {
    approach(locks, roots, basis, torques, centre);
    let change = 0;
    locks.forEach(({ capacity }, j) => {
      if (capacity < Infinity) return;
      change = Math.max(change, Math.abs(read(torques, j) - read(centre, j)));
      centre[j] = read(torques, j);
    });
    if (change <= 1e-10 * largest(torques)) break;
  }
  locks.forEach((lock, j) => (lock.torque = read(torques, j)));
}
