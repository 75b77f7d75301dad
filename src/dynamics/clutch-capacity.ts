/*
 * n faces under the force p A, at even pressure:   T = n μ p A · ⅔ (R³ − r³) / (R² − r²).
 */
import { countRule } from '../model/document-schema.js';
import { fail } from '../model/errors.js';
import { checkPlain, lengthSI } from '../model/plain-numbers.js';
import { AREA, FORCE, positiveSI, PRESSURE, type Quantity } from '../model/units.js';
import { checkArgument, checkFields } from '../model/validation.js';
import { readSignal } from './read-signal.js';
import { nonNegativeSI } from './read-values.js';
import type { Signal } from './signal.js';

/** A multi-plate clutch or brake. */
export interface ClutchPack {
  /** How many friction plates it has. Each rubs on both its faces. */
  readonly plates: number;
  /** Of the lining, in m. */
  readonly outerRadius: Quantity;
  /** Of the lining, in m. */
  readonly innerRadius: Quantity;
  /** The coefficient of sliding friction. It may be a curve over the slip speed. */
  readonly friction: Signal;
  /** On the piston, in Pa. */
  readonly pressure: Signal;
  /** In m²; by default that of the lining. */
  readonly pistonArea?: Quantity;
  /** What the return spring takes off the piston's force, in N; 0 by default. */
  readonly returnForce?: Quantity;
}

/**
 * The capacity of a clutch pack: a number in N·m if pressure and friction are, or else a signal.
 *
 * @example
 * ```ts
 * import { clutchCapacity } from '@gears/epicyclic/dynamics';
 *
 * const capacity = clutchCapacity({
 *   plates: 4,
 *   outerRadius: '80 mm',
 *   innerRadius: '60 mm',
 *   friction: 0.12,
 *   pressure: '10 bar',
 * });
 * // 8 faces × μ p × ⅔ π (R³ − r³)
 * capacity; // → 595.1…
 * ```
 */
export function clutchCapacity(pack: ClutchPack): Signal<number> {
  checkFields(pack, 'plates outerRadius innerRadius friction pressure', 'pistonArea returnForce');
  checkArgument(countRule(), pack.plates, 'plates');
  const outer = lengthSI(pack.outerRadius, ['outerRadius'], positiveSI);
  const inner = lengthSI(pack.innerRadius, ['innerRadius'], nonNegativeSI);
  if (inner >= outer) fail('invalid-argument', ['innerRadius'], 'must be less than "outerRadius"');
  const squares = outer ** 2 - inner ** 2;
  const arm = (2 * pack.plates * (2 / 3) * (outer ** 3 - inner ** 3)) / squares;
  const area = positiveSI(pack.pistonArea ?? Math.PI * squares, AREA, ['pistonArea']);
  checkPlain(pack.pistonArea, [AREA, 'mm²'], (size) => size >= 1, ['pistonArea']);
  const spring = nonNegativeSI(pack.returnForce ?? 0, FORCE, ['returnForce']);
  const friction = readSignal(pack.friction, {}, ['friction']);
  if (typeof friction === 'number' && positiveSI(friction, {}, ['friction']) > 2)
    fail('invalid-argument', ['friction'], `expected a coefficient such as 0.12, got ${friction}`);
  const pressure = readSignal(pack.pressure, PRESSURE, ['pressure']);
  checkPlain(pack.pressure, [PRESSURE, 'bar'], (size) => size > 0 && size < 500, ['pressure']);
  if (typeof friction === 'number' && typeof pressure === 'number') {
    return Math.max(0, arm * friction * (pressure * area - spring));
  }
  const force = { type: 'sum', of: [-spring, { type: 'product', of: [area, pressure] }] } as const;
  return { type: 'product', of: [arm, friction, force] };
}
