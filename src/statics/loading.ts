import type { Fraction } from '../math/fraction.js';
import { groupBy } from '../math/lists.js';
import { driveRatio } from '../kinematics/ratio.js';
import { endsOf, type Conditions, type Port, type Setting } from '../model/conditions.js';
import type { TrainNames } from '../model/document.js';
import { fail, show } from '../model/errors.js';
import type { ByName } from '../model/names.js';
import { shaftList } from '../model/options.js';
import { portValues } from '../model/port-values.js';
import { FORCE, TORQUE, type Quantity } from '../model/units.js';

/** Conditions, with the external torques that are given and the shafts that take the rest. */
export interface TorqueOptions<Names extends TrainNames = TrainNames> extends Conditions<Names> {
  /**
   * Torques applied to the train, by shaft: one drives where it has the sign of its shaft's speed.
   * All are in one unit, N·m if plain numbers, and so are the torques that result. They replace the
   * default, which is torque 1 on the input.
   */
  readonly torques?: ByName<Quantity, Names['shaft']>;
  /** Shafts that take an external torque to be found, besides the input, output and held ones. */
  readonly loaded?: readonly Names['shaft'][];
}

/** The external torques on a train. */
export interface Loading {
  /** Shafts whose torque is given, and those torques. */
  readonly given: readonly Port[];
  readonly values: readonly Fraction[];
  readonly unit: string;
  /** Shafts whose torque is to be found. */
  readonly sought: readonly Port[];
}

/** Reads the `torques` and `loaded` options. Without either, the setting must be a drive. */
export function loadingOf(
  setting: Setting,
  { torques, loaded }: TorqueOptions = {},
  inputTorque = 1,
): Loading {
  const { model, input, output, held } = setting;
  const further = shaftList(model, loaded, 'loaded');
  if (torques === undefined && !further.length) checkDrive(setting);
  const applied =
    torques === undefined ? { [(input ?? endsOf(setting)[0]).name]: inputTorque } : torques;
  const { ports: given, values, unit } = portValues(model, applied, 'torques', [TORQUE, FORCE]);
  for (const [first, second] of groupBy(given, ({ link }) => link).values()) {
    if (first && second) {
      const cause = `this is the same shaft as ${show(first.name)}; give its torque once`;
      fail('invalid-argument', ['torques', second.name], cause);
    }
  }
  for (const { name } of [...further, ...held]) {
    if (given.some((port) => port.name === name)) {
      const cause = `${show(name)} is held or loaded, so its torque is found, not given`;
      fail('invalid-argument', ['torques', name], cause);
    }
  }
  // A torque given under another of an end's names is that end's torque, not a second one.
  const isGiven = (end?: Port): boolean => given.some(({ link }) => link === end?.link);
  const ends = torques === undefined ? [output] : [input, output].filter((end) => !isGiven(end));
  const sought = unique([...ends, ...further, ...held], given);
  return { given, values, unit, sought };
}

/** Keeps a lossless solver's answer from being taken for one with losses. */
export function refuseLosses(options: object = {}): void {
  if ('meshEfficiency' in options && options.meshEfficiency !== undefined) {
    const cause = 'this solver is lossless; solveEfficiency gives torques and power under loss';
    fail('invalid-argument', ['meshEfficiency'], cause);
  }
}

function checkDrive(setting: Setting): void {
  driveRatio(setting, ', or list a further shaft as loaded');
  const [input, output] = endsOf(setting);
  if (input.name === output.name) {
    fail(
      'invalid-argument',
      ['output'],
      `${show(output.name)} is the input too; name another shaft`,
    );
  }
}

function unique(ports: readonly (Port | undefined)[], taken: readonly Port[]): Port[] {
  const names = new Set(taken.map(({ name }) => name));
  return ports.filter(
    (port): port is Port => !!port && !names.has(port.name) && !!names.add(port.name),
  );
}
