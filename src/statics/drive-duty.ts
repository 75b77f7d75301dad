import { checkRequired, knownMotion } from '../kinematics/known-speeds.js';
import { driveRatio } from '../kinematics/ratio.js';
import { at } from '../math/lists.js';
import { describe, endsOf, type Conditions, type Setting } from '../model/conditions.js';
import type { TrainNames } from '../model/document.js';
import { fail, show } from '../model/errors.js';
import { byName, type ByName } from '../model/names.js';
import { shaftKeys } from '../model/options.js';
import { FORCE, POWER, positiveSI, SPEED, toSI, TORQUE, VELOCITY } from '../model/units.js';
import type { Quantity } from '../model/units.js';
import type { MeshEfficiency } from './passages.js';

/** Conditions, with the motor that drives the input. */
export interface DriveOptions<Names extends TrainNames = TrainNames> extends Conditions<Names> {
  /** The motor's speed with its sign, in rad/s or as `"1740 rpm"`. */
  readonly speed: Quantity;
  /** The motor's power, in W or as `"7.5 CV"`. The output takes what `loads` and losses leave. */
  readonly power?: Quantity;
  /** The size of the motor's torque in N·m, instead of its power. */
  readonly torque?: Quantity;
  /**
   * The power taken from further shafts, in W and not negative. Without `power` or `torque`, these
   * size the motor.
   */
  readonly loads?: ByName<Quantity, Names['shaft']>;
  /** Further speeds with their signs, in rad/s, for a train of several degrees of freedom. */
  readonly known?: ByName<Quantity, Names['shaft']>;
  /** Further shafts that take whatever torque the train gives them, as a differential's do. */
  readonly loaded?: readonly Names['shaft'][];
  /** For meshes whose part gives no figure of its own. One number stands for both kinds. */
  readonly meshEfficiency?: MeshEfficiency | number;
}

/** A motor and its loads as speeds and torques, in SI units. */
export interface MotorDuty {
  readonly known: Record<string, number>;
  readonly torques: Record<string, number>;
  /** A link's speed, if the motor determines it. */
  readonly speedOf: (link: number) => number | undefined;
}

/** Turns powers into torques. */
export function motorDuty(setting: Setting, options: Partial<DriveOptions>): MotorDuty {
  const { model } = setting;
  const input = setting.input ?? endsOf(setting)[0];
  const { linear } = at(model.links, input.link);
  const speed = toSI(options.speed, linear ? VELOCITY : SPEED, ['speed']);
  if (!speed) fail('invalid-argument', ['speed'], 'a motor at rest gives no power; give its speed');
  const further = shaftKeys(model, options.known, 'known').map(({ name, link }) => {
    if (link === input.link)
      fail('invalid-argument', ['known', name], 'give the input\'s as "speed"');
    const units = at(model.links, link).linear ? VELOCITY : SPEED;
    return [name, toSI(options.known?.[name], units, ['known', name])] as const;
  });
  const known = byName([[input.name, speed], ...further]);
  const motion = knownMotion(setting, known);
  const speedOf = (link: number): number | undefined => motion.speed(link)?.valueOf();

  const loads = shaftKeys(model, options.loads, 'loads');
  checkRequired(setting, motion.motion, Object.keys(options.loads ?? {}), 'known');
  const torques = byName(
    loads.map(({ name, link }) => {
      const path = ['loads', name];
      const power = toSI(options.loads?.[name], POWER, path);
      const turning = link === input.link ? undefined : speedOf(link);
      if (power < 0) fail('invalid-argument', path, 'a load takes power, so it is not negative');
      if (!turning) {
        const cause = link === input.link ? "is the motor's own shaft" : 'stands still';
        fail(
          'invalid-argument',
          path,
          `${describe(setting)}, ${show(name)} ${cause}; load another`,
        );
      }
      return [name, -power / turning];
    }),
  );

  const { power, torque } = options;
  const rest = loads.some(({ link }) => link === setting.output?.link) ? undefined : setting.output;
  if (power === undefined && torque === undefined) {
    if (!loads.length) fail('invalid-argument', ['power'], 'give "power", "torque" or "loads"');
    if (rest) torques[rest.name] = 0;
    return { known, torques, speedOf };
  }
  if (power !== undefined && torque !== undefined) {
    fail('invalid-argument', ['torque'], 'give "power" or "torque", not both');
  }
  if (setting.output && !rest) {
    const cause = 'the output takes what is left of the motor\'s power; drop its load, or "power"';
    fail('invalid-argument', ['loads', setting.output.name], cause);
  }
  if (!further.length) driveRatio(setting, ', or give a further speed');
  torques[input.name] =
    power === undefined
      ? positiveSI(torque, linear ? FORCE : TORQUE, ['torque']) * Math.sign(speed)
      : positiveSI(power, POWER, ['power']) / speed;
  return { known, torques, speedOf };
}
