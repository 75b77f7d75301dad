import type { TrainNames } from '../model/document.js';
import type { ByName } from '../model/names.js';
import type { MeshTorques } from '../statics/torques.js';

/** An element locks, or stops being locked. */
export interface ShiftEvent<Names extends TrainNames = TrainNames> {
  /** When, in s. */
  readonly time: number;
  /** The clutch, brake or one-way clutch. */
  readonly element: Names['element'];
  /** `slip` is any end of a lock: a breakaway, a release or an overrun. */
  readonly type: 'lock' | 'slip';
}

/** A shaft begins or ceases to stay at its speed limit, or at another drop in its torque. */
export interface LimitEvent<Names extends TrainNames = TrainNames> {
  /** When, in s. */
  readonly time: number;
  /** The shaft, as `torques` names it. */
  readonly shaft: Names['shaft'];
  /** Which of the two. */
  readonly type: 'hold' | 'release';
}

/** Something that a scenario may not have meant. */
export interface SimulationWarning {
  /** Its kind. Later releases may add codes. */
  readonly code: 'initial-slip' | 'speed-jump' | 'unknown-speed' | 'one-planet';
  /** The place, the cause and the remedy. */
  readonly message: string;
}

/** The energy balance of a run, in J. Each term is worked out on its own. */
export interface EnergyBalance {
  /** The work of external torques while they drive, in J. */
  readonly inputWork: number;
  /** The work done against them while they resist, in J. It counts as positive. */
  readonly outputWork: number;
  /** The kinetic energy at the start, in J. */
  readonly initialKinetic: number;
  /** The kinetic energy at the end, in J. */
  readonly kinetic: number;
  /** What the springs hold at the end, in J. */
  readonly elastic: number;
  /** What elements and dampers have turned into heat, in J. */
  readonly heat: number;
  /** The error of the balance, as a share of the energy that moved. */
  readonly residual: number;
}

/** What one element has been through. */
export interface ElementDuty {
  /** In J. */
  readonly heat: number;
  /** The most that it turned into heat at a time, in W. */
  readonly peakPower: number;
}

/** A time during which some clutch or brake slides under load. */
export interface SlipSpan {
  /** When the first begins to, in s. */
  readonly start: number;
  /** When the last stops, in s. Absent if one still slides at the end of the run. */
  readonly end?: number;
}

/** The figures of a run. They come from its steps, and do not depend on its samples. */
export interface SimulationSummary<Names extends TrainNames = TrainNames> {
  /** From the start of the first span to the end of the last, in s. Absent unless that has ended. */
  readonly shiftTime?: number;
  /** One for each shift, in a run through several gears. */
  readonly slipSpans: readonly SlipSpan[];
  /** By element. */
  readonly elements: ByName<ElementDuty, Names['element']>;
  /** The largest size of the output's acceleration, in rad/s². Absent without an output. */
  readonly peakAcceleration?: number;
  /** The largest change in it over `jerkWindow`, divided by that, in rad/s³. */
  readonly peakJerk?: number;
  /** The speeds at the end, in rad/s, with their signs. */
  readonly finalSpeeds: ByName<number, Names['shaft']>;
  /** How many steps the run took. */
  readonly steps: number;
}

/** What a train does between its input and its output, at each sample. A quotient is `null` where it would divide by zero. */
export interface Transfer {
  /**
   * The torque that the output shaft gets from the train, in N·m. It has the sign of the output's
   * speed while the train drives it.
   */
  readonly outputTorque: Float64Array;
  /** Input speed over output speed: negative in reverse. */
  readonly ratio: readonly (number | null)[];
  /** The torque that the output shaft gets from the train, over what the input shaft gives to it. */
  readonly mechanicalAdvantage: readonly (number | null)[];
  /** The same for power. It exceeds 1 while the parts between give up kinetic energy. */
  readonly efficiency: readonly (number | null)[];
}

/** What slides instead of turning: its speeds are in m/s, and its torques are forces in N. */
export interface LinearNames<Names extends TrainNames = TrainNames> {
  /** Racks, by shaft and member. */
  readonly shafts: readonly Names['shaft'][];
  /** The elements on them. */
  readonly elements: readonly Names['element'][];
  /** Whether the output is one. */
  readonly output: boolean;
}

/**
 * A transient, in SI units; for a rack, read m/s and N. Speeds and torques are positive the same
 * way on all parallel shafts. Series share their memory: copy one before you change it.
 */
export interface Simulation<Names extends TrainNames = TrainNames> {
  /** The times of the samples, in s. */
  readonly time: Float64Array;
  /** In rad/s, by shaft and member, but for planets whose teeth are unknown. */
  readonly speeds: ByName<Float64Array, Names['shaft']>;
  /** What each element applies to its first shaft, in N·m. */
  readonly elementTorques: ByName<Float64Array, Names['element']>;
  /**
   * What is applied to the train from outside, in N·m: torques after their limits, and what
   * prescribed speeds take.
   */
  readonly externalTorques: ByName<Float64Array, Names['shaft']>;
  /** Each element's first shaft's speed less its second's, in rad/s. */
  readonly slipSpeeds: ByName<Float64Array, Names['element']>;
  /** In rad/s², by shaft and member. */
  readonly accelerations: ByName<Float64Array, Names['shaft']>;
  /** What each mesh applies to its two gears and its carrier, in N·m. */
  readonly meshTorques: readonly MeshTorques<Float64Array>[];
  /** Ratio, mechanical advantage and efficiency. Absent without an input and an output. */
  readonly transfer: Transfer | undefined;
  /** Which of the series are a rack's. */
  readonly linear: LinearNames<Names>;
  /** Locks and slips, in order. */
  readonly events: readonly ShiftEvent<Names>[];
  /** When speed limits take hold and let go. */
  readonly limitEvents: readonly LimitEvent<Names>[];
  /** What the scenario may not have meant. */
  readonly warnings: readonly SimulationWarning[];
  /** The energy balance. */
  readonly energy: EnergyBalance;
  /** Shift time, heat and peaks. */
  readonly summary: SimulationSummary<Names>;
}
