import { countRule } from '../model/document-schema.js';
import { fail } from '../model/errors.js';
import { positiveSI, TIME, type Quantity } from '../model/units.js';
import { anything, oneOf, rule, type Schema } from '../model/validation.js';
import { DormandPrince } from './dormand-prince.js';
import { EventFinder } from './event-finder.js';
import { RungeKutta4 } from './runge-kutta.js';
import type { Equations, Stepper } from './stepper.js';

/** How equations are integrated. */
export interface StepOptions {
  /** `dormand-prince`, the adaptive default, or `rk4`, whose fixed step is `maxStep`. */
  readonly method?: 'dormand-prince' | 'rk4';
  /** The relative error allowed in an adaptive step; 3e-9 by default. */
  readonly tolerance?: number;
  /** The longest step, in s. */
  readonly maxStep?: Quantity;
  /**
   * A run that is on course to need more steps than this stops. By default a million, or 5 million
   * with `maxStep`.
   */
  readonly maxSteps?: number;
  /** Times, in s, at which a function has a corner or a jump. Steps end exactly on them. */
  readonly breakpoints?: readonly Quantity[];
}

/** The rules for the fields of {@link StepOptions}. */
export function stepRules(): Record<keyof StepOptions, Schema> {
  return {
    method: oneOf('a method', ['dormand-prince', 'rk4']),
    tolerance: rule(
      'a number from 1e-14 to 0.01',
      (value) => typeof value === 'number' && value >= 1e-14 && value <= 0.01,
    ),
    maxStep: anything,
    maxSteps: countRule(),
    breakpoints: anything,
  };
}

/** Equations with guards: values that are not negative until an event. */
export interface Guarded extends Equations {
  /** Writes the guards, and after them any values that are only watched. */
  observe(time: number, state: Float64Array, values: Float64Array): void;
}

/** How many steps pass between looks at the progress. */
const WINDOW = 20_000;

/** Steps equations forward, and stops each step at the first event in it. */
export class March {
  /** The last step. */
  from = 0;
  time = 0;
  readonly state: Float64Array;
  /** Whether it ended in an event. */
  fired = false;
  steps = 0;
  /** Why the march cannot go on. */
  obstacle: 'no-step' | 'stiff' | 'endless-events' | undefined;
  readonly stepper: Stepper;
  readonly finder: EventFinder;
  readonly maxSteps: number;
  private readonly maxStep: number;
  private windowStart: number;
  private windowEvents = 0;

  constructor(
    equations: Guarded,
    {
      method,
      tolerance = 3e-9,
      maxStep,
      maxSteps = maxStep === undefined ? 1e6 : 5e6,
    }: StepOptions,
    start: number,
    private readonly end: number,
  ) {
    if (method === 'rk4' && maxStep === undefined) {
      fail('invalid-argument', ['maxStep'], 'the method "rk4" needs it, as its step');
    }
    this.maxStep = maxStep === undefined ? Infinity : positiveSI(maxStep, TIME, ['maxStep']);
    this.maxSteps = maxSteps;
    if ((end - start) / this.maxStep > maxSteps) {
      const cause = `it makes over ${maxSteps} steps; lengthen it, or raise "maxSteps"`;
      fail('limit-exceeded', ['maxStep'], cause);
    }
    this.from = this.time = this.windowStart = start;
    this.state = new Float64Array(equations.floor.length);
    this.stepper =
      method === 'rk4'
        ? new RungeKutta4(equations)
        : new DormandPrince(equations, tolerance, (end - start) / 200);
    const scratch = new Float64Array(this.state.length);
    this.finder = new EventFinder((time, values) => {
      if (time !== this.time) this.stepper.dense(time, scratch);
      equations.observe(time, time === this.time ? this.state : scratch, values);
    });
  }

  /** Goes on from `state`, after a change in it or in the equations. */
  restart(guards: number, width = guards): void {
    this.stepper.restart(this.time, this.state);
    this.finder.restart(this.time, guards, width);
  }

  /** Takes one step, at most to `corner`. After an event, `restart` must follow. */
  advance(corner: number, maxStep = Infinity): boolean {
    const reach = Math.min(maxStep, this.maxStep);
    const limit = this.time + reach * (1 + 1e-6) < corner ? this.time + reach : corner;
    const end = this.obstacle ? NaN : this.stepper.advance(limit);
    if (Number.isNaN(end)) {
      this.obstacle ??= 'no-step';
      return false;
    }
    const event = this.finder.find(this.time, end);
    this.from = this.time;
    this.fired = event <= end;
    this.time = Math.min(event, end);
    this.stepper.dense(this.time, this.state);
    if (this.fired) this.windowEvents++;
    if (++this.steps % WINDOW === 0 || this.steps >= this.maxSteps) this.review();
    return true;
  }

  private review(): void {
    const window = this.steps % WINDOW || WINDOW;
    const needed = (window * (this.end - this.time)) / (this.time - this.windowStart);
    if (!(this.steps + needed <= this.maxSteps)) {
      this.obstacle = this.windowEvents > window / 8 ? 'endless-events' : 'stiff';
    }
    this.windowStart = this.time;
    this.windowEvents = 0;
  }

  /** The obstacle in words. */
  explain(): string {
    if (this.obstacle === 'no-step')
      return 'no step keeps the state finite and within the tolerance';
    const step = (this.time - this.from).toPrecision(2);
    return this.obstacle === 'stiff'
      ? `steps are down to ${step} s, so the run would need over ${this.maxSteps}: it is stiff, or swings very fast`
      : `events follow each other without end, ${step} s apart`;
  }
}
