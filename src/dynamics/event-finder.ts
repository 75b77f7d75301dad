/*
 * Finds the first time in a step at which a guard goes negative, however briefly.
 *
 * Each guard is probed at five even points. The quartic through them lies within the hull of its
 * Bernstein coefficients, so where those are clear of zero the guard is too. Where they are not,
 * both halves are probed in the same way.
 */
import { read, vectors } from '../math/floats.js';

const MAX_DEPTH = 14;

/** Writes the guards at a time, and after them any values that are only watched. */
export type Probe = (time: number, values: Float64Array) => void;

/** Locates events on a step's dense output. */
export class EventFinder {
  /** The values at five even points of the last stretch that was cleared. */
  nodes: Float64Array[] = [];
  /** Where that stretch ends. If a guard fired, it did so just after. */
  cleared = 0;
  private guards = 0;
  private spare: Float64Array[] = [];
  private low = 0;
  private high = 0;
  private lowValues: Float64Array = new Float64Array(0);
  private highValues: Float64Array = this.lowValues;
  private trial: Float64Array = this.lowValues;

  constructor(private readonly probe: Probe) {}

  /** Starts afresh, with `width` values of which the first `guards` are guards. */
  restart(time: number, guards: number, width: number): void {
    if (width > this.trial.length || !this.nodes.length) {
      const all = vectors(8, 8 * Math.ceil(width / 8));
      this.nodes = all.slice(0, 5);
      [this.lowValues, this.highValues, this.trial] = all.slice(5) as [
        Float64Array,
        Float64Array,
        Float64Array,
      ];
      this.spare = [];
    }
    this.guards = guards;
    this.probe(time, this.node(4));
  }

  /** The values at one of the five points. */
  node(index: number): Float64Array {
    return this.nodes[index] as Float64Array;
  }

  /** The first time after `start` at which a guard is negative; Infinity if none is by `end`. */
  find(start: number, end: number): number {
    this.node(0).set(this.node(4));
    let event = Infinity;
    this.cleared = end;
    this.probe(end, this.node(4));
    for (;;) {
      this.probe((start + this.cleared) / 2, this.node(2));
      if (!this.bracket(start, this.cleared, this.node(0), this.node(2), this.node(4), 0)) break;
      this.narrow(start);
      // Another guard may have dipped before this one fired.
      event = this.high;
      this.cleared = this.low;
      this.node(4).set(this.lowValues);
    }
    return event;
  }

  private fired(values: Float64Array): boolean {
    for (let i = 0; i < this.guards; i++) if (read(values, i) < 0) return true;
    return false;
  }

  private keep(low: number, before: Float64Array, high: number, after: Float64Array): boolean {
    if (!this.fired(after)) return false;
    this.low = low;
    this.high = high;
    this.lowValues.set(before);
    this.highValues.set(after);
    return true;
  }

  private bracket(
    start: number,
    end: number,
    first: Float64Array,
    middle: Float64Array,
    last: Float64Array,
    depth: number,
  ): boolean {
    while (this.spare.length < 2 * depth) this.spare.push(...vectors(8, first.length));
    const second = depth ? (this.spare[2 * depth - 2] as Float64Array) : this.node(1);
    const fourth = depth ? (this.spare[2 * depth - 1] as Float64Array) : this.node(3);
    const half = (start + end) / 2;
    const early = (start + half) / 2;
    const late = (half + end) / 2;
    this.probe(early, second);
    if (this.keep(start, first, early, second) || this.keep(early, second, half, middle))
      return true;
    this.probe(late, fourth);
    if (this.keep(half, middle, late, fourth) || this.keep(late, fourth, end, last)) return true;

    let doubtful = false;
    for (let i = 0; i < this.guards && !doubtful; i++) {
      const a = read(first, i);
      const b = read(second, i);
      const c = read(middle, i);
      const d = read(fourth, i);
      const e = read(last, i);
      const hull = Math.min(
        (-13 * a + 48 * b - 36 * c + 16 * d - 3 * e) / 12,
        (13 * a - 64 * b + 120 * c - 64 * d + 13 * e) / 18,
        (-3 * a + 16 * b - 36 * c + 48 * d - 13 * e) / 12,
      );
      // The fourth difference stands in for what the quartic misses.
      doubtful = hull < Math.abs(a - 4 * b + 6 * c - 4 * d + e);
    }
    return (
      doubtful &&
      depth < MAX_DEPTH &&
      (this.bracket(start, half, first, second, middle, depth + 1) ||
        this.bracket(half, end, middle, fourth, last, depth + 1))
    );
  }

  /** Closes the bracket by the secant method, and by halving where that stalls. */
  private narrow(start: number): void {
    const { lowValues, highValues, trial } = this;
    let guard = -1;
    let [older, olderValue, newer, newerValue] = [0, 0, 0, 0];
    const finest = 1e-26 * (this.high - start);
    for (let round = 1; ; round++) {
      const precision = Math.max(
        4 * Number.EPSILON * Math.abs(this.high),
        1e-13 * (this.high - start),
        finest,
      );
      if (!(this.high - this.low > precision)) return;
      if (guard < 0 || !(read(highValues, guard) < 0)) {
        for (guard = 0; !(read(highValues, guard) < 0);) guard++;
        older = this.low;
        olderValue = read(lowValues, guard);
        newer = this.high;
        newerValue = read(highValues, guard);
      }
      let time = newer - (newerValue * (newer - older)) / (newerValue - olderValue);
      if (!(time >= this.low && time <= this.high) || (round > 8 && round % 2)) {
        time = (this.low + this.high) / 2;
      }
      time = Math.min(Math.max(time, this.low + precision / 2), this.high - precision / 2);
      this.probe(time, trial);
      if (this.fired(trial)) {
        this.high = time;
        highValues.set(trial);
      } else {
        this.low = time;
        lowValues.set(trial);
      }
      older = newer;
      olderValue = newerValue;
      newer = time;
      newerValue = read(trial, guard);
    }
  }
}
