import { breather } from '../model/long-task.js';
import { StoppedError } from '../model/stopped.js';
import { positiveSI, TIME } from '../model/units.js';
import { readMeshEfficiency, type MeshEfficiency } from '../statics/passages.js';
import type { NoDesignReason, SearchOptions, SearchResult } from './options.js';

/** Ranks that differ by no more than this are equal. */
export const TIE = 1e-12;

/** What can rule a candidate out, in the order in which it is asked. */
const HURDLES = {
  teeth: 'no teeth in these ranges fit together',
  maxRing: 'no teeth that fit have rings that small',
  count: 'that many elements cannot all be used in those gears',
  forward: 'no placing of the elements gives that many forward gears, each one swap from the next',
  reverse: 'no placing that gives the forward gears has that many reverse gears',
  planets: 'that many planets fit in nothing that is left',
  target: 'no teeth turn the output the way that the sign says',
  tolerance: 'no ratio is that near the target',
  maxPlanetSpeed: 'all that is left spins a planet faster',
  minEfficiency: 'all that is left is less efficient',
  backDrivable: 'nothing that is left behaves so when it is driven back',
};

/** An option that can rule candidates out. */
export type Hurdle = keyof typeof HURDLES;

const ORDER = Object.keys(HURDLES) as Hurdle[];

/** One search under way: its best designs so far, its clock, and what has ruled others out. */
export class Quest<Found> {
  readonly meshEfficiency: Required<MeshEfficiency>;
  readonly kept: { readonly first: number; readonly second: number; readonly found: Found }[] = [];
  space = 0;
  covered = 0;
  /** The ranks that a design must beat, once the list is full. */
  first = Infinity;
  private second = Infinity;
  private furthest = 0;
  private shown = 0;
  private interrupted = false;
  private readonly started = Date.now();
  private readonly budget: number;
  /** Lets the event loop run. */
  readonly rest = breather();

  constructor(readonly options: SearchOptions) {
    this.meshEfficiency = readMeshEfficiency(options.meshEfficiency);
    this.budget = 1000 * positiveSI(options.timeBudget ?? 60, TIME, ['timeBudget']);
  }

  /** Whether a design with these ranks, the lower the better, would be kept. */
  admits(first: number, second: number): boolean {
    return first < this.first - TIE || (first <= this.first + TIE && second < this.second - TIE);
  }

  keep(first: number, second: number, found: Found): void {
    const { kept } = this;
    const { limit = 10 } = this.options;
    const worse = kept.findIndex(
      (one) => first < one.first - TIE || (first <= one.first + TIE && second < one.second - TIE),
    );
    kept.splice(worse < 0 ? kept.length : worse, 0, { first, second, found });
    if (kept.length > limit) kept.pop();
    const last = kept[limit - 1];
    if (last) [this.first, this.second] = [last.first, last.second];
  }

  /** Notes what has ruled a candidate out. */
  reject(hurdle: Hurdle): false {
    this.furthest = Math.max(this.furthest, ORDER.indexOf(hurdle));
    return false;
  }

  /** The share of the time budget that has gone. */
  spent(): number {
    return (Date.now() - this.started) / this.budget;
  }

  /** Lets the event loop run, reports, and says whether to go on. */
  async goOn(): Promise<boolean> {
    // A later round covers the space again, so the share never quite reaches the end.
    const share = Math.min(0.99, this.covered / this.space || 0);
    if (share >= this.shown + 0.005) this.options.onProgress?.((this.shown = share));
    await this.rest();
    this.interrupted ||= !!this.options.signal?.aborted || this.spent() > 1;
    return !this.interrupted;
  }

  private reason(): NoDesignReason {
    if (this.interrupted)
      return {
        option: 'timeBudget',
        message:
          'the search was stopped before it found a design; narrow it, or raise "timeBudget"',
      };
    const option = ORDER[this.furthest] ?? 'teeth';
    return {
      option,
      message: `${HURDLES[option]}; ${option === 'target' ? 'check' : 'ease'} "${option}"`,
    };
  }

  /** The result; if the search was cancelled, an error that holds it. */
  finish<Design>(designs: Design[]): SearchResult<Design> {
    const { space, interrupted, options } = this;
    const covered = interrupted ? Math.min(space, Math.round(this.covered)) : space;
    const result = {
      designs,
      space,
      covered,
      proven: !interrupted,
      ...(!designs.length && { reason: this.reason() }),
    };
    if (options.signal?.aborted)
      throw new StoppedError('aborted', 'the search was cancelled', result);
    if (!interrupted) options.onProgress?.(1);
    return result;
  }
}
