/*
 * The motions that are left when some pairs of links are locked, each at a slip p of its own:
 *
 *     ω = Z y + W p,
 *
 * with y the speeds of some free links. They are found exactly, and rounded once, so a locked slip
 * cannot drift. By virtual work, Wᵀ also gives torques of the locks that balance any load.
 */
import { meshMotion, speedOf, speedRow } from '../kinematics/motion.js';
import { vectors } from '../math/floats.js';
import { quotient, ratioOf } from '../math/fraction.js';
import { abs, gcd } from '../math/integers.js';
import { at, distinct, groupBy } from '../math/lists.js';
import { express, parameter, reduce, type Form, type Reduction } from '../math/reduction.js';
import { coefficientOf, rowOf, type Row, type Term } from '../math/rows.js';
import { fail } from '../model/errors.js';
import { perModel, type Model } from '../model/model.js';
import { once } from '../model/validation.js';

const MAX_CACHED = 512;
const MAX_FLATS = 20_000;

/** Two links, whose slip is ω_a − ω_b. */
export interface Pair {
  readonly a: number;
  readonly b: number;
}

/** A vector over the locks, by their indices, without its zeros. Its largest entry is ±1. */
export type OverLocks = readonly (readonly [lock: number, share: number])[];

/** The kinematics of one set of locks. */
export interface Locking {
  /** The links whose speeds are y. */
  readonly free: readonly number[];
  /** The columns of Z and of W, over the links. A redundant lock's is zero. */
  readonly z: readonly Float64Array[];
  readonly w: readonly Float64Array[];
  /** For each redundant lock, torques of the locks that cancel. The same sum of slips is zero. */
  readonly loops: readonly OverLocks[];
  /** The slips of each way of giving way in which as few locks as possible take part. */
  readonly releases: () => readonly OverLocks[];
}

function rounded(terms: readonly Term[]): OverLocks {
  const largest = terms.reduce((most, [, value]) => (abs(value) > most ? abs(value) : most), 0n);
  return terms.map(([lock, value]) => [lock, quotient(value, largest)]);
}

/** The same for all forms that are multiples of each other. */
function directionOf({ terms }: Form): string {
  const common = terms.reduce((divisor, [, value]) => gcd(value, divisor), 0n);
  const unit = at(terms, 0)[1] < 0n ? -common : common;
  return terms.map(([column, value]) => `${column} ${value / unit}`).join();
}

/**
 * The least sets of slips that the loops allow, found by holding one lock after another. Locks that
 * slip in proportion stop together, so holding only the first of them, in rising order, meets each set once.
 */
function leastSlips(loops: readonly Row[]): OverLocks[] {
  const locks = distinct(loops.flatMap((loop) => loop.map(([lock]) => lock))).sort((a, b) => a - b);
  const found: OverLocks[] = [];
  let flats = 0;
  const visit = (held: Reduction, last: number): void => {
    if (++flats > MAX_FLATS) {
      fail(
        'limit-exceeded',
        ['capacities'],
        `${locks.length} locks are redundant in over ${MAX_FLATS} ways; merge some`,
      );
    }
    const slips = locks
      .map((lock): [number, Form] => [lock, express([[lock, 1n]], held)])
      .filter(([, { terms }]) => terms.length);
    if (held.rank < locks.length - 1) {
      for (const together of groupBy(slips, ([, form]) => directionOf(form)).values()) {
        const [lock] = at(together, 0);
        if (lock > last) visit(reduce([[[lock, 1n]]], held), lock);
      }
    } else {
      const common = slips.reduce((product, [, form]) => product * form.denominator, 1n);
      found.push(
        rounded(slips.map(([lock, f]) => [lock, (at(f.terms, 0)[1] * common) / f.denominator])),
      );
    }
  };
  visit(reduce(loops), -1);
  return found.filter(({ length }) => length);
}

function releasesOf(count: number, loops: readonly Row[]): OverLocks[] {
  const locksOf = (rows: readonly Row[]): number[] =>
    rows.flatMap((row) => row.map(([lock]) => lock));
  let groups: Row[][] = [];
  for (const loop of loops) {
    const touching = groups.filter((group) =>
      locksOf(group).some((lock) => coefficientOf(loop, lock)),
    );
    groups = [...groups.filter((group) => !touching.includes(group)), [...touching.flat(), loop]];
  }
  const redundant = new Set(locksOf(loops));
  const alone = [...Array(count).keys()].filter((lock) => !redundant.has(lock));
  return [...alone.map((lock): OverLocks => [[lock, 1]]), ...groups.flatMap(leastSlips)];
}

function solve(model: Model, pairs: readonly Pair[]): Locking {
  const rows = pairs.map(({ a, b }, index) => speedRow([a, 1n], [b, -1n], [parameter(index), -1n]));
  const motion = reduce(rows, meshMotion(model));
  const forms = model.links.map((_, link) => speedOf(motion, link));
  const free = distinct(forms.flatMap(({ terms }) => terms.map(([column]) => column))).filter(
    (c) => c >= 0,
  );
  const z = vectors(free.length, forms.length);
  const w = vectors(pairs.length, forms.length);
  forms.forEach(({ terms, denominator }, link) => {
    for (const [column, value] of terms) {
      const vector = column < 0 ? at(w, parameter(column)) : at(z, free.indexOf(column));
      // In lowest terms, so that links that turn as one get the very same number.
      vector[link] = ratioOf(value, denominator).valueOf();
    }
  });
  const loops = motion.demands.map((row) =>
    rowOf(row.map(([column, k]) => [parameter(column), k])),
  );
  return {
    free,
    z,
    w,
    loops: loops.map(rounded),
    releases: once(() => releasesOf(pairs.length, loops)),
  };
}

const cacheOf = /* @__PURE__ */ perModel(() => new Map<string, Locking>());

/** The kinematics with these pairs locked. Of redundant locks, the earlier ones set the motion. */
export function lockingOf(model: Model, pairs: readonly Pair[]): Locking {
  const cache = cacheOf(model);
  const key = pairs.map(({ a, b }) => `${a} ${b}`).join();
  let locking = cache.get(key);
  if (!locking) {
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(key, (locking = solve(model, pairs)));
  }
  return locking;
}
