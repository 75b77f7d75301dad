import { checkRequired, knownMotion, type KnownMotion } from '../kinematics/known-speeds.js';
import { signOf } from '../math/evaluation.js';
import { ratioOf, type Fraction } from '../math/fraction.js';
import { at } from '../math/lists.js';
import { describe, endsOf, type Port, type Setting } from '../model/conditions.js';
import type { TrainNames } from '../model/document.js';
import { fail, showAll } from '../model/errors.js';
import type { ByName } from '../model/names.js';
import { SPEED, TORQUE, unitSize, type Quantity } from '../model/units.js';
import { bySource, equilibriumOf, termOf, torqueOf, type Equilibrium } from './equilibrium.js';
import { loadingOf, type Loading, type TorqueOptions } from './loading.js';

/** Conditions, with the speeds and torques at which a train runs. */
export interface OperatingOptions<
  Names extends TrainNames = TrainNames,
> extends TorqueOptions<Names> {
  /**
   * Speeds by shaft, with their signs, all in one unit: rad/s if plain numbers. By default the
   * input turns at 1 rad/s. The default torque drives the input whichever way it turns.
   */
  readonly known?: ByName<Quantity, Names['shaft']>;
}

/** A train that turns under load. */
export interface OperatingPoint {
  readonly setting: Setting;
  readonly loading: Loading;
  readonly motion: KnownMotion;
  readonly lossless: Equilibrium;
  /** The watts in a torque of 1 at a speed of 1, in the units of the options. */
  readonly watts: number;
}

/** Torque times speed. Zero times anything is zero, even if that is not determined. */
export function powerOf(torque?: Fraction, speed?: Fraction): Fraction | undefined {
  if (torque?.n === 0n || speed?.n === 0n) return ratioOf(0n);
  return speed && torque?.mul(speed);
}

/** Reads the options, and makes sure that they fix the power at every loaded shaft. */
export function operatingPoint(setting: Setting, options: OperatingOptions = {}): OperatingPoint {
  const known = options.known ?? { [(setting.input ?? endsOf(setting)[0]).name]: 1 };
  const motion = knownMotion(setting, known);
  const backwards = setting.input && motion.speed(setting.input.link)?.lt(0);
  const loading = loadingOf(setting, options, backwards ? -1 : 1);
  const lossless = equilibriumOf(setting, loading);
  const actionsOf = bySource(lossless.actions);
  const torque = (port: Port): Fraction | undefined =>
    torqueOf(lossless, [termOf(at(actionsOf(port), 0))]);
  const names = (ports: readonly Port[]): string[] => ports.map(({ name }) => name);

  const loaded = [...loading.given, ...loading.sought].filter((port) => torque(port)?.n !== 0n);
  checkRequired(setting, motion.motion, names(loaded), 'known');
  const working = loaded.filter(({ link }) => signOf(motion.speed(link) ?? ratioOf(0n)));
  if (!working.length) {
    const cause = 'no power enters the train; give a speed and a torque that are not 0';
    fail('invalid-argument', [], `${describe(setting)}, ${cause}`);
  }
  const open = working.filter((port) => !torque(port));
  if (open.length) {
    fail(
      'underdetermined',
      ['torques'],
      `${describe(setting)}, nothing determines the torques on ${showAll(names(open))}; give more of them`,
    );
  }
  const watts = unitSize(motion, SPEED) * unitSize(loading, TORQUE);
  return { setting, loading, motion, lossless, watts };
}
