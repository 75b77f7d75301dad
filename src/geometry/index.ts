/**
 * Whether a train goes together, and what it carries: tooth geometry, assembly, forces, bearing
 * reactions and outlines.
 *
 * @module @gears/epicyclic/geometry
 */
export type { Point } from './arrangement.js';
export { checkAssembly, type Assembly } from './assembly.js';
export * from './bearings.js';
export type { Finding, FindingCode, Remedy } from './finding.js';
export { gearPair, profileShiftFor } from './gear-pair.js';
export type {
  DistanceOptions,
  GearPair,
  NeededShift,
  PairOptions,
  PairTeeth,
} from './gear-pair.js';
export type { Interference } from './interference.js';
export { gearOutline, type OutlineOptions } from './outline.js';
export * from './part-outlines.js';
export { toothForce, type GearDuty, type GearForce, type ToothForce } from './tooth-force.js';
export type { ToothForm } from './tooth-form.js';
export * from './train-forces.js';
