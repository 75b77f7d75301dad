import { wouldLock } from '../kinematics/known-speeds.js';
import { settingOf, type Setting } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { visibleMeshes } from '../model/willis.js';
import { lossyBalance } from './lossy-balance.js';
import { operatingPoint, type OperatingOptions } from './operating-point.js';
import { readMeshEfficiency, unratedParts, type MeshEfficiency } from './passages.js';
import { flowOf } from './power-flow.js';
import type { PowerFlow } from './power-types.js';
import { torquesOf, type Torques } from './torques.js';

/** An operating point, with the efficiency of the meshes. */
export interface EfficiencyOptions<
  Names extends TrainNames = TrainNames,
> extends OperatingOptions<Names> {
  /** For meshes whose part gives no figure of its own. One number stands for both kinds. */
  readonly meshEfficiency?: MeshEfficiency | number;
}

/** The efficiency of a train, and what lies behind it. */
export interface Efficiency<Names extends TrainNames = TrainNames> {
  /** Power out over power in, from 0 to 1; 0 if the train is self-locking. */
  readonly value: number;
  /** Whether no power can come out, however hard the train is driven this way. */
  readonly selfLocking: boolean;
  /**
   * The torques under loss, in the unit of the given ones. Willis rows are not among its meshes.
   * Absent if self-locking.
   */
  readonly torques?: Torques<Names>;
  /**
   * The power flow under loss, in W, with the loss of each mesh and shaft. Absent if self-locking.
   */
  readonly flow?: PowerFlow<Names>;
  /** Whether redundant paths lose unequally, so that this is for the best sharing of the load. */
  readonly bestCase: boolean;
  /** Engaged one-way clutches that would freewheel. The figures take them for plain clutches. */
  readonly wrongWay: readonly Names['element'][];
  /** One-way clutches that are not engaged, but would lock. The figures leave them out. */
  readonly wouldLock: readonly Names['element'][];
  /** Belts, chains and friction wheels that give no `efficiency`. They lose only their slip. */
  readonly unrated: readonly string[];
}

/** {@link solveEfficiency} for a setting. */
export function efficiencyOf(setting: Setting, options: EfficiencyOptions = {}): Efficiency {
  const { model } = setting;
  const usual = readMeshEfficiency(options.meshEfficiency);
  const point = operatingPoint(setting, options);
  const notes = { wouldLock: wouldLock(setting, point.motion), unrated: unratedParts(model) };
  const balance = lossyBalance(point, usual);
  if (!balance) {
    const { wrongWay } = torquesOf(setting, point.loading, point.lossless, []);
    return { value: 0, selfLocking: true, bestCase: false, wrongWay, ...notes };
  }
  const flow = flowOf(point, balance, model.bearings);
  const meshes = visibleMeshes(model).filter(({ kind }) => kind !== 'basic');
  const torques = torquesOf(setting, point.loading, balance, meshes);
  const [{ bestCase }, { wrongWay }] = [balance, torques];
  const value = flow.outputPower / flow.inputPower;
  return { value, selfLocking: false, torques, flow, bestCase, wrongWay, ...notes };
}

/**
 * The efficiency of any train, with a loss at each mesh and in each shaft's bearings. Of several
 * solutions that agree with their own power directions, the most efficient counts. To drive a train
 * back, swap `input` and `output`.
 *
 * @example
 * ```ts
 * import { linkedTrain, simpleSet, solveEfficiency } from '@gears/epicyclic';
 *
 * const train = linkedTrain()
 *   .part('set', simpleSet({ sun: 24, ring: 72 }))
 *   .shaft('ground', 'set.ring')
 *   .build({ input: 'set.sun', output: 'set.carrier' });
 * const { value } = solveEfficiency(train, { meshEfficiency: { external: 0.98, internal: 0.99 } });
 * // (1 + 0.98 × 0.99 × 72/24) / (1 + 72/24)
 * value; // → 0.97765…
 * ```
 */
export function solveEfficiency<Names extends TrainNames>(
  train: Train<Names>,
  options?: EfficiencyOptions<NoInfer<Names>>,
): Efficiency<Names> {
  return efficiencyOf(settingOf(train, options), options);
}
