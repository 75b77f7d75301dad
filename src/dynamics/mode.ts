/*
 * With ω = Z y + W p and the links' inertias J, the motion under the torques τ is
 *
 *     (Zᵀ J Z) ẏ = Zᵀ (τ − J W ṗ).
 *
 * Z is made orthonormal in J, as Q. Then the kinetic energy of v = Qᵀ J ω is ½ |v|², and a torque
 * causes the accelerations Q Qᵀ τ.
 */
import { addScaled, dot, read, vector, vectorOf, vectors } from '../math/floats.js';
import { at } from '../math/lists.js';
import { fail } from '../model/errors.js';
import type { Locking, Pair } from './locking.js';

/** The dynamics of one set of locks. */
export interface Mode {
  readonly locking: Locking;
  /** The columns of Q, over the links. */
  readonly q: readonly Float64Array[];
  /** For each free link, its acceleration for a unit torque on each link. */
  readonly gain: readonly Float64Array[];
}

function inner(a: Float64Array, inertias: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let link = 0; link < a.length; link++)
    sum += read(a, link) * read(inertias, link) * read(b, link);
  return sum;
}

/** Adds inertias to a locking. */
export function modeOf(locking: Locking, inertias: Float64Array): Mode {
  const { free, z } = locking;
  const all = vectors(2 * free.length, inertias.length);
  const [q, gain] = [all.slice(0, free.length), all.slice(free.length)];
  q.forEach((column, index) => {
    column.set(at(z, index));
    const before = inner(column, inertias, column);
    // The second pass removes what rounding left of the first.
    for (let pass = 0; pass < 2 * index; pass++) {
      const other = at(q, pass % index);
      addScaled(column, -inner(column, inertias, other), other);
    }
    const size = inner(column, inertias, column);
    if (!(size > 1e-18 * before && size < Infinity)) {
      fail('massless', ['inertias'], 'some motion has next to none beside the rest; give it more');
    }
    for (let link = 0; link < column.length; link++)
      column[link] = read(column, link) / Math.sqrt(size);
  });
  gain.forEach((row, index) => {
    for (const column of q) addScaled(row, read(column, at(free, index)), column);
  });
  return { locking, q, gain };
}

/** Qᵀ τ. */
export function reduced({ q }: Mode, torques: Float64Array): Float64Array {
  return vectorOf(q.length, (i) => dot(at(q, i), torques));
}

/** Qᵀ τ for a unit torque on a pair. It is zero where the mode leaves the pair no slip of its own. */
export function columnOf({ q }: Mode, { a, b }: Pair): Float64Array {
  return vectorOf(q.length, (i) => read(at(q, i), a) - read(at(q, i), b));
}

/** The speeds W p of the locks at these slips, with the free links at rest. */
export function carried({ locking }: Mode, slips: readonly number[], links: number): Float64Array {
  const speeds = vector(links);
  slips.forEach((slip, index) => {
    if (slip) addScaled(speeds, slip, at(locking.w, index));
  });
  return speeds;
}
