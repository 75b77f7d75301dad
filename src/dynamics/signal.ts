import type { TrainNames } from '../model/document.js';
import type { Quantity } from '../model/units.js';

/** Piecewise linear in time, and level beyond its ends. A repeated time is a jump. */
export interface TableSignal<Value = Quantity> {
  /** The signal's type. */
  readonly type: 'table';
  /** Ascending times, in s. */
  readonly time: readonly Value[];
  /** The value at each, in the unit of what the signal sets. */
  readonly value: readonly Value[];
}

/** offset + amplitude · sin(2π · frequency · t + phase). */
export interface SineSignal<Value = Quantity> {
  /** The signal's type. */
  readonly type: 'sine';
  /** Half of its swing, in the unit of what the signal sets. */
  readonly amplitude: Value;
  /** In Hz. */
  readonly frequency: Value;
  /** In rad; 0 by default. */
  readonly phase?: Value;
  /** Its mean, in the amplitude's unit; 0 by default. */
  readonly offset?: Value;
}

/** Half a cosine from one level to another. */
export interface CosineRampSignal<Value = Quantity> {
  /** The signal's type. */
  readonly type: 'cosine-ramp';
  /** When it begins, in s. */
  readonly start: Value;
  /** How long it takes, in s; 0 makes it a jump. */
  readonly duration: Value;
  /** The level before, in the unit of what the signal sets. */
  readonly from: Value;
  /** The level after, in the unit of what the signal sets. */
  readonly to: Value;
}

/** As a table, over the shaft's own speed or the size of an element's slip speed. */
export interface SpeedCurveSignal<Value = Quantity> {
  /** The signal's type. */
  readonly type: 'speed-curve';
  /** Ascending speeds, in rad/s. A shaft's has its sign. */
  readonly speed: readonly Value[];
  /** The value at each, in the unit of what the signal sets. */
  readonly value: readonly Value[];
}

/** A polynomial in the shaft's own speed, or in the size of an element's slip speed. */
export interface SpeedPolynomialSignal<Value = Quantity> {
  /** The signal's type. */
  readonly type: 'speed-polynomial';
  /** For a speed in rad/s and a value in SI units, the constant term first. */
  readonly coefficients: readonly number[];
  /** The speeds, in rad/s, beyond which it is level. */
  readonly range?: readonly [Value, Value];
}

/** The sum or the product of signals. */
export interface CombinedSignal<Value = Quantity, Names extends TrainNames = TrainNames> {
  /** The signal's type. */
  readonly type: 'sum' | 'product';
  /** The terms or factors. */
  readonly of: readonly Signal<Value, Names>[];
}

/** The speeds of all shafts and members by name, in rad/s. It is live: copy what you keep. */
export type Speeds<Names extends TrainNames = TrainNames> = Readonly<
  Record<Names['shaft'], number>
>;

/**
 * A signal in code, from the time in s and the speeds in rad/s to a value in SI units. The
 * integrator cannot see its corners: give `breakpoints`.
 */
export type SignalFunction<Names extends TrainNames = TrainNames> = (
  time: number,
  speeds: Speeds<Names>,
) => number;

/**
 * A value that may change with time or speed. It has the unit of what it sets: a plain number is in
 * N·m for a torque or a capacity, in rad/s for a speed, and in Pa for a pressure.
 */
export type Signal<Value = Quantity, Names extends TrainNames = TrainNames> =
  | Value
  | TableSignal<Value>
  | SineSignal<Value>
  | CosineRampSignal<Value>
  | SpeedCurveSignal<Value>
  | SpeedPolynomialSignal<Value>
  | CombinedSignal<Value, Names>
  | SignalFunction<Names>;
