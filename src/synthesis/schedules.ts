/*
 * The best schedule for a set of elements. Its score, the lower the better, is
 *
 *     w₁ · deviation of ln(step)  +  w₂ · |ln(spread / wanted)|  +  w₃ · ln(1 + torque)  +  w₄ · ln(1 + slip).
 */
import { at } from '../math/lists.js';
import { nextChoice, type Placings } from './placings.js';
import type { Quest } from './quest.js';

/** What counts how much in a schedule's score. */
export interface ScoreWeights {
  /** For the standard deviation of the logarithms of the steps; 4 by default. */
  readonly unevenness?: number;
  /** For the logarithm of the spread over the one wanted; 1 by default. */
  readonly spread?: number;
  /** For the logarithm of 1 plus the largest element torque; 0.5 by default. */
  readonly maxTorque?: number;
  /** For the logarithm of 1 plus the largest slip speed; 0.5 by default. */
  readonly maxSlip?: number;
}

/** The figures of a schedule, for input speed and torque 1. */
export interface ScheduleFigures {
  /** What it is ranked by: the lower the better. */
  readonly score: number;
  /** The standard deviation of the logarithms of the steps between its forward gears. */
  readonly unevenness: number;
  /** The lowest forward gear's ratio over the highest's. */
  readonly spread: number;
  /** The largest size of an element's torque, as a multiple of the input's. */
  readonly maxTorque: number;
  /** The largest size of an element's slip speed, as a multiple of the input's speed. */
  readonly maxSlip: number;
}

/** One combination of a set's elements. */
export interface Option {
  /** The engaged elements, among all placings and as bits of the set. */
  readonly engaged: readonly number[];
  readonly mask: number;
  readonly ratio: number;
}

/** What is wanted of a schedule. */
export interface Wish {
  readonly forward: number;
  readonly reverse: number;
  readonly spread: number;
  readonly weights: Required<ScoreWeights>;
  readonly byEfficiency: boolean;
}

/** A set of elements with its gears: the forward ones, lowest first, then the reverse ones. */
export interface Schedule {
  readonly elements: readonly number[];
  readonly gears: readonly Option[];
  readonly merit: ScheduleFigures;
  readonly rank: number;
}

function oneSwap(a: Option, b: Option): boolean {
  const released = a.mask & ~b.mask;
  return !(released & (released - 1));
}

/** Calls `take` with each run of `count` options, of falling size, whose neighbours `follow`. */
function runs(
  options: readonly Option[],
  count: number,
  follow: typeof oneSwap,
  take: (run: readonly Option[]) => void,
): void {
  const run: Option[] = [];
  const extend = (from: number): void => {
    if (run.length === count) take(run);
    for (
      let next = from;
      run.length < count && next <= options.length - count + run.length;
      next++
    ) {
      const [last, option] = [run.at(-1), at(options, next)];
      if (last && (last.ratio === option.ratio || !follow(last, option))) continue;
      run.push(option);
      extend(next + 1);
      run.pop();
    }
  };
  extend(0);
}

/** Finds the best schedule for each set of elements. */
export class Scheduler {
  /** Each way of engaging some of the elements, by their places in the set. */
  private readonly ways: number[][] = [];
  private readonly scratch: number[];

  constructor(
    private readonly placings: Placings,
    count: number,
    private readonly wish: Wish,
    private readonly quest: Quest<unknown>,
  ) {
    const way = (this.scratch = [...Array(placings.engaged).keys()]).slice();
    if (count >= way.length) {
      do this.ways.push([...way]);
      while (nextChoice(way, count));
    }
  }

  private meritOf(elements: readonly number[], gears: readonly Option[]): ScheduleFigures {
    const { forward, weights, spread: wanted } = this.wish;
    const steps = gears
      .slice(1, forward)
      .map(({ ratio }, index) => Math.log(at(gears, index).ratio / ratio));
    const span = steps.reduce((sum, step) => sum + step, 0);
    const unevenness = Math.sqrt(
      steps.reduce((sum, step) => sum + (step - span / steps.length) ** 2 / steps.length, 0),
    );
    const duties = gears.map(({ engaged }) => this.placings.duty(engaged));
    const maxTorque = Math.max(...duties.map(({ torque }) => torque));
    const maxSlip = Math.max(...duties.flatMap(({ slip }) => elements.map(slip)));
    const shape =
      weights.unevenness * unevenness + weights.spread * Math.abs(span - Math.log(wanted));
    const score =
      shape + weights.maxTorque * Math.log1p(maxTorque) + weights.maxSlip * Math.log1p(maxSlip);
    return { score, unevenness, spread: Math.exp(span), maxTorque, maxSlip };
  }

  /** Whether the ratios alone leave a chance. Most sets end here, before anything is allocated. */
  private promising(elements: readonly number[]): boolean {
    const { scratch, wish, quest } = this;
    let forward = 0;
    let reverse = 0;
    for (const way of this.ways) {
      for (let k = 0; k < way.length; k++) scratch[k] = elements[way[k] as number] as number;
      const ratio = this.placings.ratio(scratch);
      if (ratio > 0) forward++;
      else if (ratio < 0) reverse++;
    }
    if (forward < wish.forward) return quest.reject('forward');
    return reverse >= wish.reverse || quest.reject('reverse');
  }

  /** The best schedule that uses every one of these elements, if any does. */
  best(elements: readonly number[]): Schedule | undefined {
    const { placings, wish, quest } = this;
    if (!this.promising(elements)) return undefined;
    const options = this.ways
      .map((way): Option => {
        const engaged = way.map((place) => at(elements, place));
        return {
          engaged,
          mask: way.reduce((mask, place) => mask | (1 << place), 0),
          ratio: placings.ratio(engaged),
        };
      })
      .sort((a, b) => Math.abs(b.ratio) - Math.abs(a.ratio));
    const backwards = options.filter(({ ratio }) => ratio < 0);
    let best: Schedule | undefined;
    runs(
      options.filter(({ ratio }) => ratio > 0),
      wish.forward,
      oneSwap,
      (ahead) => {
        runs(
          backwards,
          wish.reverse,
          () => true,
          (back) => {
            const gears = [...ahead, ...back];
            if (gears.reduce((used, { mask }) => used | mask, 0) !== 2 ** elements.length - 1)
              return void quest.reject('count');
            const duties = gears.map(({ engaged }) => placings.duty(engaged));
            const hurdle = duties.find((duty) => duty.hurdle)?.hurdle;
            if (hurdle) return void quest.reject(hurdle);
            const merit = this.meritOf(elements, gears);
            const rank = wish.byEfficiency
              ? -Math.min(...duties.map((duty) => duty.efficiency()))
              : merit.score;
            if (!best || rank < best.rank || (rank === best.rank && merit.score < best.merit.score))
              best = { elements: [...elements], gears, merit, rank };
          },
        );
      },
    );
    return best;
  }
}
