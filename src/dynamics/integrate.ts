import { ascending, countUpTo, read } from '../math/floats.js';
import { at } from '../math/lists.js';
import { fail } from '../model/errors.js';
import { TIME, toSI, type Quantity } from '../model/units.js';
import {
  callableRule,
  anything,
  checkArgument,
  fields,
  list,
  oneOf,
  rule,
} from '../model/validation.js';
import { March, stepRules, type StepOptions } from './march.js';
import { insideOf, numbers } from './read-values.js';
import { StoppedError } from '../model/stopped.js';

const MAX_STATES = 1_000_000;
const MAX_VALUES = 50_000_000;

/** Something to watch for while integrating. */
export interface Crossing {
  /** An event is a change in the sign of this. */
  readonly value: (time: number, state: Float64Array) => number;
  /** Only changes this way round count. */
  readonly direction?: 'rising' | 'falling';
  /** Called at the event. It may change `state`, or return `'stop'` to end the run. */
  readonly action?: (time: number, state: Float64Array) => unknown;
}

/** An initial value problem y′ = f(t, y), with t in s and y in any units. */
export interface InitialValueProblem extends StepOptions {
  /** Writes f(t, y) to `rate`, or returns it as a list. */
  readonly derivative: (time: number, state: Float64Array, rate: Float64Array) => unknown;
  /** The state at `start`. */
  readonly initial: ArrayLike<number>;
  /** In s; 0 by default. */
  readonly start?: Quantity;
  /** In s, later than `start`. */
  readonly end: Quantity;
  /** Ascending times, in s, at which to report the state. By default, the end of every step. */
  readonly times?: ArrayLike<number>;
  /**
   * The absolute error allowed in an adaptive step, in the state's units; a thousandth of
   * `tolerance` by default.
   */
  readonly absoluteTolerance?: number;
  /** The events to locate. */
  readonly crossings?: readonly Crossing[];
}

/** The course of an initial value problem. */
export interface Trajectory {
  /** The times reported, in s. */
  readonly time: readonly number[];
  /** The state at each. */
  readonly states: readonly Float64Array[];
  /** The events, in order. */
  readonly events: readonly CrossingEvent[];
  /** How many steps were taken. */
  readonly steps: number;
}

/** One change of sign. */
export interface CrossingEvent {
  /** Its place in `crossings`. */
  readonly index: number;
  /** When it happened, in s. */
  readonly time: number;
  /** The state then, before any action. */
  readonly state: Float64Array;
}

function check(problem: InitialValueProblem): void {
  const callable = callableRule();
  const direction = oneOf('a direction', ['rising', 'falling']);
  const schema = fields(
    { derivative: callable, initial: anything, end: anything },
    {
      ...stepRules(),
      start: anything,
      times: anything,
      absoluteTolerance: rule('a positive number', (v) => Number.isFinite(v) && (v as number) > 0),
      crossings: list(fields({ value: callable }, { direction, action: callable })),
    },
  );
  checkArgument(schema, problem);
}

/**
 * Integrates ordinary differential equations, with dense output and event location. A run that
 * cannot go on throws a `StoppedError` that holds the trajectory so far.
 *
 * @example
 * ```ts
 * import { integrate } from '@gears/epicyclic/dynamics';
 *
 * // x″ = −x from x = 1 at rest is cos t.
 * const { states } = integrate({
 *   derivative: (time, [x = 0, v = 0]) => [v, -x],
 *   initial: [1, 0],
 *   end: Math.PI,
 *   times: [Math.PI],
 * });
 * states[0]?.[0]; // → -1.000000…
 * ```
 */
export function integrate(problem: InitialValueProblem): Trajectory {
  check(problem);
  const { derivative, crossings = [], tolerance = 3e-9, absoluteTolerance } = problem;
  const start = toSI(problem.start ?? 0, TIME, ['start']);
  const end = toSI(problem.end, TIME, ['end']);
  if (!(end > start)) fail('invalid-argument', ['end'], 'must be later than "start"');
  const initial = numbers(problem.initial, {}, ['initial']);
  const wanted = problem.times && numbers(problem.times, TIME, ['times']);
  if (wanted?.some((time, i) => time < (wanted[i - 1] ?? start) || time > end)) {
    fail('invalid-argument', ['times'], 'they must ascend, from "start" to "end" at most');
  }
  const breakpoints = ascending(numbers(problem.breakpoints ?? [], TIME, ['breakpoints']));

  const segment = { from: -Infinity, until: Infinity };
  const signs = new Float64Array(crossings.length);
  const valueOf = (index: number, time: number, state: Float64Array): number => {
    const value = at(crossings, index).value(time, state);
    if (Number.isFinite(value)) return value;
    throw stopped(`crossings[${index}] has the value ${value}`);
  };
  const march = new March(
    {
      derivative: (time, state, rate) => {
        const given = derivative(insideOf(segment, time), state, rate);
        if (!Array.isArray(given) && !(given instanceof Float64Array)) return;
        if (given.length !== rate.length)
          fail(
            'invalid-argument',
            ['derivative'],
            `expected ${rate.length} rates, got ${given.length}`,
          );
        rate.set(given);
      },
      floor: new Float64Array(initial.length).fill(
        (absoluteTolerance ?? tolerance / 1e3) / tolerance,
      ),
      observe: (time, state, values) => {
        for (let i = 0; i < signs.length; i++) values[i] = read(signs, i) * valueOf(i, time, state);
      },
    },
    problem,
    start,
    end,
  );
  const trajectory = {
    time: [] as number[],
    states: [] as Float64Array[],
    events: [] as CrossingEvent[],
  };
  const stopped = (cause: string): StoppedError<Trajectory> =>
    new StoppedError('simulation-failed', cause, { ...trajectory, steps: march.steps }, march.time);
  const room = Math.floor(Math.min(MAX_STATES, MAX_VALUES / initial.length));
  const checkRoom = (): void => {
    if (trajectory.time.length + trajectory.events.length >= room)
      throw stopped(`over the limit of ${room} states to report; ask for fewer, with "times"`);
  };
  const report = (): void => {
    const due = wanted?.slice(trajectory.time.length, countUpTo(wanted, march.time));
    for (const time of due ?? [march.time]) {
      checkRoom();
      const state = march.state.slice();
      if (time < march.time) march.stepper.dense(time, state);
      trajectory.time.push(time);
      trajectory.states.push(state);
    }
  };

  const latest = new Map<number, number>();
  /** Bounces that come ever sooner must not be stepped over. */
  let reach = Infinity;
  /** Reports what has changed sign, and says whether to go on. */
  const cross = (): boolean => {
    const { time, state } = march;
    const crossed = [...crossings.entries()].filter(([index, { direction }]) => {
      const sign = read(signs, index);
      // A value that starts at zero takes its first sign without an event.
      const first =
        resting.delete(index) && march.from === start && time - start < 1e-9 * (end - start);
      if (sign * valueOf(index, time, state) >= 0 || first) return false;
      return direction !== (sign > 0 ? 'rising' : 'falling');
    });
    for (const [index, { action }] of crossed) {
      const gap = time - (latest.get(index) ?? -Infinity);
      latest.set(index, time);
      if (action && gap < 1e-10 * (end - start))
        throw stopped(`crossings[${index}] follows itself without end`);
      if (action) reach = Math.min(reach, gap);
    }
    checkRoom();
    for (const [index] of crossed) trajectory.events.push({ index, time, state: state.slice() });
    return !crossed.map(([, { action }]) => action?.(time, state)).includes('stop');
  };

  march.state.set(initial);
  const resting = new Set([...crossings.keys()].filter((i) => !valueOf(i, start, march.state)));
  report();
  do {
    const passed = countUpTo(breakpoints, march.time);
    segment.from = breakpoints[passed - 1] ?? -Infinity;
    segment.until = breakpoints[passed] ?? Infinity;
    const corner = Math.min(segment.until, end);
    signs.forEach((_, i) => (signs[i] = valueOf(i, march.time, march.state) < 0 ? -1 : 1));
    march.restart(crossings.length);
    do {
      if (!march.advance(corner, reach)) throw stopped(march.explain());
      if (!march.fired) reach *= 4;
      report();
    } while (!march.fired && march.time < corner);
  } while ((!march.fired || cross()) && march.time < end);
  return { ...trajectory, steps: march.steps };
}
