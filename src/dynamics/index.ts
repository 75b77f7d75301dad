/**
 * Shift transients for any train, with real stick and slip, and the integrators behind them.
 *
 * @module @gears/epicyclic/dynamics
 */
export * from './clutch-capacity.js';
export * from './csv.js';
export * from './engine-curve.js';
export * from './gear-masses.js';
export * from './integrate.js';
export type { StepOptions } from './march.js';
export { parseCurve, type CurveColumns, type CurveOptions } from './parse-curve.js';
export * from './reduced-inertia.js';
export type * from './result.js';
export * from './road-load.js';
export type * from './scenario.js';
export * from './shift-capacities.js';
export type * from './signal.js';
export { simulate } from './simulate.js';
export * from './sweep.js';
