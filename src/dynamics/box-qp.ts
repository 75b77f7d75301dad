/*
 * Finds multipliers λ within their bounds such that, with v = a + Σ λ_j e_j and s_j = e_j · v − t_j,
 *
 *     s_j > 0 only where λ_j is at its lower bound,   s_j < 0 only where it is at its upper one.
 *
 * That minimises ½ |v|² − t · λ. The e_j may depend on each other; v is unique even then. One λ at a
 * time is moved, while those that are already free follow so as to keep their s at zero.
 */
import { addScaled, dot, read, vectorOf } from '../math/floats.js';
import { at } from '../math/lists.js';

const ROUNDING = 1e-13;

/** One multiplier. Its bounds include 0. */
export interface Bounded {
  readonly column: Float64Array;
  readonly target: number;
  readonly low: number;
  readonly high: number;
}

/** The solution. */
export interface Settled {
  readonly v: Float64Array;
  readonly multipliers: Float64Array;
  /** Each s, and exactly 0 where it is within rounding of that. */
  readonly slips: Float64Array;
}

/** Writes `column` as Σ shares_i · others_i + rest, with `rest` normal to the others. */
export function decompose(
  column: Float64Array,
  others: readonly Float64Array[],
): { shares: Float64Array; rest: Float64Array } {
  const basis: { shares: Float64Array; rest: Float64Array }[] = [];
  for (const vector of [...others, column]) {
    const next = { shares: new Float64Array(others.length), rest: vector.slice() };
    for (let pass = 0; pass < 2 * basis.length; pass++) {
      const index = pass % basis.length;
      const { shares, rest } = at(basis, index);
      const share = dot(next.rest, rest) / dot(rest, rest);
      addScaled(next.rest, -share, rest);
      addScaled(next.shares, -share, shares);
      next.shares[index] = read(next.shares, index) + share;
    }
    basis.push(next);
  }
  return at(basis, others.length);
}

function measure(
  start: Float64Array,
  items: readonly Bounded[],
  multipliers: Float64Array,
): Settled {
  const v = vectorOf(start.length, (i) => read(start, i));
  const sizes = vectorOf(v.length, (i) => Math.abs(read(start, i)));
  items.forEach(({ column }, j) => {
    addScaled(v, read(multipliers, j), column);
    for (let i = 0; i < v.length; i++)
      sizes[i] = read(sizes, i) + Math.abs(read(multipliers, j) * read(column, i));
  });
  const slips = vectorOf(items.length, (j) => {
    const { column, target } = at(items, j);
    const slip = dot(column, v) - target;
    let size = Math.abs(target);
    for (let i = 0; i < v.length; i++) size += Math.abs(read(column, i)) * read(sizes, i);
    return Math.abs(slip) > ROUNDING * size ? slip : 0;
  });
  return { v, multipliers, slips };
}

/** Solves the problem above; nothing if some λ would have to grow without end. */
export function settle(start: Float64Array, items: readonly Bounded[]): Settled | undefined {
  const multipliers = new Float64Array(items.length);
  const lengths = items.map(({ column }) => Math.sqrt(dot(column, column)));
  const free: number[] = [];
  const room = (j: number, direction: number): number =>
    Math.abs((direction > 0 ? at(items, j).high : at(items, j).low) - read(multipliers, j));
  let entering = -1;
  for (let round = 0; ; round++) {
    const state = measure(start, items, multipliers);
    const { slips } = state;
    for (const j of free) slips[j] = 0;
    if (entering < 0 || !read(slips, entering)) {
      entering = -1;
      for (let j = 0, most = 0; j < items.length; j++) {
        const slip = read(slips, j);
        const urge = slip && room(j, -slip) ? Math.abs(slip) / at(lengths, j) : 0;
        if (urge > most) [entering, most] = [j, urge];
      }
    }
    // Rounding could make it cycle among choices that differ by no more than rounding.
    if (entering < 0 || round > 50 * (items.length + 1)) return state;

    const { column } = at(items, entering);
    const direction = -Math.sign(read(slips, entering));
    const { shares, rest } = decompose(
      column,
      free.map((j) => at(items, j).column),
    );
    const noise =
      100 *
      ROUNDING *
      free.reduce((sum, j, i) => sum + Math.abs(read(shares, i)) * at(lengths, j), 0);
    const moves = [...free.entries()]
      .filter(([i, j]) => Math.abs(read(shares, i)) * at(lengths, j) > noise)
      .map(([i, j]) => ({ j, rate: -direction * read(shares, i) }));
    moves.push({ j: entering, rate: direction });
    const reach = dot(rest, rest);
    let step = reach > noise ** 2 ? Math.abs(read(slips, entering)) / reach : Infinity;
    let blocked: (typeof moves)[number] | undefined;
    for (const move of moves) {
      const most = room(move.j, move.rate) / Math.abs(move.rate);
      if (most < step) [step, blocked] = [most, move];
    }
    if (step === Infinity) return undefined;
    for (const { j, rate } of moves) multipliers[j] = read(multipliers, j) + step * rate;
    if (blocked) multipliers[blocked.j] = at(items, blocked.j)[blocked.rate > 0 ? 'high' : 'low'];
    if (blocked && blocked.j !== entering) free.splice(free.indexOf(blocked.j), 1);
    else {
      if (!blocked) free.push(entering);
      entering = -1;
    }
  }
}
