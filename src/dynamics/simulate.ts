import type { Train, TrainNames } from '../model/document.js';
import { readScenario } from './read-scenario.js';
import type { Simulation } from './result.js';
import { Run } from './run.js';
import type { Scenario } from './scenario.js';

/**
 * Simulates a transient, with real stick and slip. Meshes are rigid and lossless. A run that cannot
 * go on throws a `StoppedError` with the time, the cause and the results so far.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { shiftCapacities, simulate } from '@gears/epicyclic/dynamics';
 *
 * const box = simpson();
 * const { events, transfer } = simulate(box, {
 *   duration: 1.5,
 *   inertias: { input: 0.2, output: 12, suns: 0.01 },
 *   initialState: '1',
 *   initialSpeeds: { input: '3000 rpm' },
 *   torques: { input: 200, output: -60 },
 *   capacities: shiftCapacities(box, {
 *     from: '1',
 *     to: '2',
 *     start: 0.2,
 *     applyTime: 0.3,
 *     capacity: { E1: 600, F1: 450, F2: 170 },
 *   }),
 * });
 * events.map(({ element, type }) => `${element} ${type}`); // → ["F1 slip", "F2 lock"]
 * // Second gear is 26/17.
 * transfer?.ratio.at(-1); // → 1.5294…
 * ```
 */
export function simulate<Names extends TrainNames>(
  train: Train<Names>,
  scenario: Scenario<NoInfer<Names>>,
): Simulation<Names>;
export function simulate(train: Train, scenario: Scenario): Simulation {
  return new Run(readScenario(train, scenario)).finish();
}
