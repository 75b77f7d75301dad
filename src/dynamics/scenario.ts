import type { TrainNames } from '../model/document.js';
import type { ByName } from '../model/names.js';
import type { Quantity } from '../model/units.js';
import type { StepOptions } from './march.js';
import type { Signal, Speeds } from './signal.js';

/** A planet's mass, which goes round with its carrier. */
export interface PlanetMass {
  /** Of one planet, in kg. */
  readonly mass: Quantity;
  /** From the main axis to the planet's, in m. */
  readonly orbit: Quantity;
}

/** The inertias of a train's bodies. */
export interface Inertias<Names extends TrainNames = TrainNames> {
  /**
   * In kg·m² by shaft or member, summed per body; a rack's is its mass. A planet's is about its own
   * axis, for one planet, and counts `planets` times. Unnamed bodies have none.
   */
  readonly inertias?: ByName<Quantity, Names['shaft']>;
  /** By planet. Each counts `planets` times. */
  readonly planetMasses?: ByName<PlanetMass, Names['shaft']>;
}

/** A torsional spring with a damper beside it, relaxed at the start. */
export interface Spring<Names extends TrainNames = TrainNames> {
  /** The shafts that it joins. One may be `ground`. */
  readonly between: readonly [Names['shaft'], Names['shaft']];
  /** In N·m/rad; 0 by default. */
  readonly stiffness?: Quantity;
  /** In N·m·s/rad; 0 by default. */
  readonly damping?: Quantity;
}

/** A speed that is prescribed for part of a run. Before and after, the shaft is free. */
export interface SpeedWindow<Names extends TrainNames = TrainNames> {
  /** In rad/s, with its sign. */
  readonly speed: Signal<Quantity, Names>;
  /** When it begins, in s; by default with the run. */
  readonly start?: Quantity;
  /** When it ends, in s; by default with the run. */
  readonly end?: Quantity;
  /** An element whose locking ends it sooner. */
  readonly untilLock?: Names['element'];
}

/** What a controller sets. Each value replaces the scenario's signal, and holds until it is set again. */
export interface ControllerOutput<Names extends TrainNames = TrainNames> {
  /** Sliding torques in N·m, by clutch or brake. At 0 or below it is open. */
  readonly capacities?: ByName<Quantity, Names['element']>;
  /** Torques applied to the train, in N·m, by shaft. */
  readonly torques?: ByName<Quantity, Names['shaft']>;
}

/** A controller that samples the speeds. */
export interface Controller<Names extends TrainNames = TrainNames> {
  /** The time between its calls, in s. The first is at 0. */
  readonly interval: Quantity;
  /**
   * Sees the time in s, the speeds in rad/s and the locked elements, which at 0 are the initial
   * state's.
   */
  readonly update: (
    time: number,
    speeds: Speeds<Names>,
    locked: readonly Names['element'][],
  ) => ControllerOutput<Names> | undefined;
}

/**
 * What happens to a train in a transient. Without functions it is plain data that can be saved.
 * Speeds and torques are positive the same way on all parallel shafts. For a rack, read kg, m/s and
 * N.
 */
export interface Scenario<Names extends TrainNames = TrainNames>
  extends Inertias<Names>, StepOptions {
  /** The version of the format; 1 when left out. */
  readonly version?: 1;
  /** What the scenario is called. */
  readonly name?: string;
  /** Anything else, such as notes. It is never read. */
  readonly meta?: Readonly<Record<string, unknown>>;
  /** How long it lasts, in s. */
  readonly duration: Quantity;
  /** The time between samples, in s; a 500th of `duration` by default. It does not set the step. */
  readonly sampleInterval?: Quantity;
  /** Speeds at the start, in rad/s. What they leave free starts with the least kinetic energy. */
  readonly initialSpeeds?: ByName<Quantity, Names['shaft']>;
  /** A row of the schedule whose elements start without slip. They still need `capacities`. */
  readonly initialState?: Names['state'];
  /** Torques applied to the train, in N·m, by shaft. A load's is against its shaft's speed. */
  readonly torques?: ByName<Signal<Quantity, Names>, Names['shaft']>;
  /** Sliding torques in N·m, by clutch or brake. At 0 or below, or unnamed, it is open. */
  readonly capacities?: ByName<Signal<Quantity, Names>, Names['element']>;
  /** Breakaway torque over sliding torque, by clutch or brake; 1 by default. */
  readonly staticFactors?: ByName<number, Names['element']>;
  /**
   * In rad/s. A shaft's torque is full below its limit, just enough at it, and cut off above. A
   * negative limit does the same for reverse.
   */
  readonly speedLimits?: ByName<Quantity, Names['shaft']>;
  /** Speeds that shafts follow, in rad/s, whatever torque that takes. */
  readonly prescribedSpeeds?: ByName<Signal<Quantity, Names> | SpeedWindow<Names>, Names['shaft']>;
  /** Springs and dampers. */
  readonly springs?: readonly Spring<Names>[];
  /** Sets capacities and torques as the run goes. */
  readonly controller?: Controller<Names>;
  /** The shaft to report as the input, if not the train's. */
  readonly input?: Names['shaft'];
  /** The shaft to report as the output, if not the train's. */
  readonly output?: Names['shaft'];
  /** The time over which jerk is measured, in s; 10 ms by default. */
  readonly jerkWindow?: Quantity;
}
