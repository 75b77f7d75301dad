import type { Train, TrainNames } from '../model/document.js';
import { EpicyclicError, fail, show, type Path } from '../model/errors.js';
import { atMost } from '../model/limits.js';
import { breather, cancellationRule, type Cancellation } from '../model/long-task.js';
import { suggest } from '../model/names.js';
import { modelOf } from '../model/parse.js';
import {
  callableRule,
  anything,
  checkArgument,
  fields,
  list,
  oneOf,
  rule,
} from '../model/validation.js';
import { readScenario } from './read-scenario.js';
import type { EnergyBalance, Simulation, SimulationSummary, SimulationWarning } from './result.js';
import { Run } from './run.js';
import type { Scenario } from './scenario.js';
import { StoppedError } from '../model/stopped.js';

const MAX_RUNS = 1_000_000;
const MAX_KEPT = 200_000_000;

/** What to vary in a sweep, and what to keep. */
export interface SweepOptions<Names extends TrainNames = TrainNames, Value = unknown> {
  /**
   * The place in the scenario that takes each value, such as `['capacities', 'B2', 'to']`; or a
   * function that gives the whole scenario for each. Make a controller that has a memory in there.
   */
  readonly vary: Path | ((value: Value, scenario: Scenario<Names>) => Scenario<Names>);
  /** One run is made for each. */
  readonly values: readonly Value[];
  /** `summary`, the default, takes no samples; `all` keeps each whole simulation. */
  readonly keep?: 'summary' | 'all';
  /** Called after each run with the share that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
  /** Stops the sweep between two runs, with a `StoppedError` that holds those made. */
  readonly signal?: Cancellation;
}

/** One run of a sweep. If it failed on the way, it has an `error` instead of figures. */
export interface SweepRun<Names extends TrainNames = TrainNames, Value = unknown> {
  /** The value that it was made with. */
  readonly value: Value;
  /** Its figures. */
  readonly summary?: SimulationSummary<Names>;
  /** Its energy balance. */
  readonly energy?: EnergyBalance;
  /** What its scenario may not have meant. */
  readonly warnings: readonly SimulationWarning[];
  /** All of it, or as much as there is, with `keep: 'all'`. */
  readonly simulation?: Simulation<Names>;
  /** Why it stopped. */
  readonly error?: Pick<StoppedError, 'code' | 'message' | 'time'>;
}

function withValue(holder: unknown, path: Path, depth: number, value: unknown): unknown {
  const key = path[depth];
  if (key === undefined) return value;
  const found = holder === undefined ? {} : typeof holder === 'object' && holder;
  const listed = Array.isArray(found);
  // A new field of an object is checked as the scenario is read.
  if (!found || (listed && !Object.hasOwn(found, key))) {
    const cause = `the scenario has no ${show(key)} there${suggest(key, Object.keys(found || {}))}`;
    fail('invalid-argument', ['vary', depth], cause);
  }
  const inner = withValue((found as Record<string, unknown>)[key], path, depth + 1, value);
  return listed
    ? Object.assign([...(found as unknown[])], { [key]: inner })
    : { ...found, [key]: inner };
}

/**
 * Runs a scenario once for each value of something in it. It lets the event loop run in between.
 *
 * @example
 * ```ts
 * import { linkedTrain } from '@gears/epicyclic';
 * import { sweep } from '@gears/epicyclic/dynamics';
 *
 * const rotor = linkedTrain().shaft('rotor').brake('B', 'rotor').build();
 * const [gentle, firm] = await sweep(
 *   rotor,
 *   { duration: 5, inertias: { rotor: 2 }, initialSpeeds: { rotor: 10 } },
 *   { vary: ['capacities', 'B'], values: [5, 10] },
 * );
 * // The brake slides for J ω / T.
 * gentle?.summary?.shiftTime; // → 4.000…
 * firm?.summary?.shiftTime; // → 2.000…
 * ```
 */
export function sweep<Names extends TrainNames, Value>(
  train: Train<Names>,
  scenario: Scenario<NoInfer<Names>>,
  options: SweepOptions<NoInfer<Names>, Value>,
): Promise<SweepRun<Names, Value>[]>;
export async function sweep(
  train: Train,
  scenario: Scenario,
  options: SweepOptions,
): Promise<SweepRun[]> {
  const place = rule(
    'a list of keys, or a function',
    (v) => typeof v === 'function' || (Array.isArray(v) && v.length),
  );
  const optional = {
    keep: oneOf('what to keep', ['summary', 'all']),
    onProgress: callableRule(),
    signal: cancellationRule(),
  };
  checkArgument(fields({ vary: place, values: list(anything) }, optional), options, 'options');
  const { vary, values, keep, onProgress, signal } = options;
  atMost(MAX_RUNS, values.length, 'runs', ['values']);
  const parsed = modelOf(train).train;
  const breathe = breather();
  const runs: SweepRun[] = [];
  let kept = 0;
  const count = ({ time }: Simulation): void => {
    // All of a run's series share one buffer. The first run tells what the rest may need.
    const own = time.buffer.byteLength / 8;
    kept += own;
    atMost(MAX_KEPT, runs.length ? kept : own * values.length, 'sampled values in all runs', [
      'keep',
    ]);
  };
  for (const value of values) {
    await breathe();
    if (signal?.aborted)
      throw new StoppedError(
        'aborted',
        `cancelled after ${runs.length} of ${values.length} runs`,
        runs,
      );
    const varied =
      typeof vary === 'function'
        ? vary(value, scenario)
        : (withValue(scenario, vary, 0, value) as Scenario);
    try {
      const setup = readScenario(parsed, varied);
      const simulation = new Run(
        keep === 'all' ? setup : { ...setup, sampleInterval: setup.duration },
      ).finish();
      const { summary, energy, warnings } = simulation;
      if (keep === 'all') count(simulation);
      runs.push({ value, summary, energy, warnings, ...(keep === 'all' && { simulation }) });
    } catch (error) {
      if (!(error instanceof StoppedError)) {
        if (error instanceof EpicyclicError)
          error.message = `for values[${runs.length}]: ${error.message}`;
        throw error;
      }
      const simulation = error.partial as Simulation;
      if (keep === 'all') count(simulation);
      runs.push({
        value,
        error: { code: error.code, message: error.message, time: error.time },
        warnings: simulation.warnings,
        ...(keep === 'all' && { simulation }),
      });
    }
    onProgress?.(runs.length / values.length);
  }
  return runs;
}
