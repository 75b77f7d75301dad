import { ratioOf, type Fraction } from '../math/fraction.js';
import { isDetermined, parameter } from '../math/reduction.js';
import { coefficientOf } from '../math/rows.js';
import { describe, settingOf, type Conditions } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail, show, showAll } from '../model/errors.js';
import { byName, type ByName } from '../model/names.js';
import { shaftList } from '../model/options.js';
import { checkRequired, drivenMotion, tiedPorts } from './known-speeds.js';
import { speedOf } from './motion.js';
import { underAllNames } from './speeds.js';

/** Conditions, with the shafts that are driven independently. */
export interface SuperpositionOptions<
  Names extends TrainNames = TrainNames,
> extends Conditions<Names> {
  /** The driven shafts. None may be determined by the others. */
  readonly inputs: readonly Names['shaft'][];
  /** Shafts that the inputs must determine; others that they do not are just left out. */
  readonly require?: readonly Names['shaft'][];
}

/**
 * Each shaft's speed as a sum over the inputs: shaft → input → coefficient. A coefficient is the
 * shaft's speed when that input turns at 1 and the others are held.
 *
 * @example
 * ```ts
 * import { linkedTrain, simpleSet, solveSuperposition } from '@gears/epicyclic';
 *
 * const train = linkedTrain().part('set', simpleSet({ sun: 18, ring: 42 })).build();
 * const sums = solveSuperposition(train, { inputs: ['set.sun', 'set.ring'] });
 * // ω_carrier = (18 ω_sun + 42 ω_ring) / 60
 * sums['set.carrier']; // → { "set.sun": "3/10", "set.ring": "7/10" }
 * ```
 */
export function solveSuperposition<Names extends TrainNames>(
  train: Train<Names>,
  options: SuperpositionOptions<NoInfer<Names>>,
): ByName<ByName<Fraction, Names['shaft']>, Names['shaft']> {
  const setting = settingOf(train, options);
  const given = options as Partial<SuperpositionOptions> | undefined;
  const inputs = shaftList(setting.model, given?.inputs, 'inputs');
  if (!inputs.length) fail('invalid-argument', ['inputs'], 'list the shafts that are driven');
  const motion = drivenMotion(setting, inputs);
  for (const demand of motion.demands) {
    const [last, others] = tiedPorts(demand, inputs);
    const names = others.map(({ name }) => name);
    fail(
      'conflicting-speeds',
      ['inputs', options.inputs.indexOf(last.name)],
      `${describe(setting)}, ${show(last.name)} ${names.length ? `follows from ${showAll(names)}` : 'cannot turn'}; list only independent inputs`,
    );
  }
  checkRequired(setting, motion, options.require);
  return underAllNames(setting.model, (link) => {
    const form = speedOf(motion, link);
    if (!isDetermined(form)) return undefined;
    return byName(
      inputs.map(({ name }, index) => [
        name,
        ratioOf(coefficientOf(form.terms, parameter(index)), form.denominator),
      ]),
    );
  }) as ByName<ByName<Fraction>>;
}
