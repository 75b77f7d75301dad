import { ratioOf, type Fraction } from '../math/fraction.js';
import { triangulate, type Reduction } from '../math/reduction.js';
import { combine } from '../math/rows.js';
import { describe, endsOf, settingOf, type Conditions, type Setting } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail, show } from '../model/errors.js';
import { motionOf, speedOf } from './motion.js';

/**
 * What a train does under some conditions; the first that fits. `locked`: the input cannot turn.
 * `output-held`: the output cannot. `neutral`: the input does not determine the output. `drive`.
 */
export type StateKind = 'locked' | 'output-held' | 'neutral' | 'drive';

/** The kind of a state, with its ratio if it has one. */
export type Classification =
  | {
      /** The input determines the output. */
      readonly kind: 'drive';
      /** Input speed over output speed. */
      readonly ratio: Fraction;
    }
  | {
      /** What stands in the way of a ratio. */
      readonly kind: Exclude<StateKind, 'drive'>;
      /** Only a drive has a ratio. */
      readonly ratio?: undefined;
    };

/** Classifies the motions that a state leaves. */
export function classify(motion: Reduction, input: number, output: number): Classification {
  const from = speedOf(motion, input);
  const to = speedOf(motion, output);
  const [a] = from.terms;
  const [b] = to.terms;
  if (!a) return { kind: 'locked' };
  if (!b) return { kind: 'output-held' };
  if (combine(b[1], from.terms, -a[1], to.terms).length) return { kind: 'neutral' };
  return { kind: 'drive', ratio: ratioOf(a[1] * to.denominator, b[1] * from.denominator) };
}

/** The ratio of a setting; if it has none, an error whose code is its kind. */
export function driveRatio(setting: Setting, remedy = ''): Fraction {
  const [input, output] = endsOf(setting);
  const { kind, ratio } = classify(motionOf(setting, triangulate), input.link, output.link);
  if (kind === 'drive') return ratio;
  const cause =
    kind === 'neutral'
      ? `input ${show(input.name)} does not determine output ${show(output.name)}; ${setting.model.states.size ? 'name a state, ' : ''}engage an element or hold a shaft${remedy}`
      : `${kind === 'locked' ? `input ${show(input.name)}` : `output ${show(output.name)}`} cannot turn; release an element or a shaft`;
  return fail(kind, [], `${describe(setting)}, ${cause}`);
}

/**
 * The exact ratio: input speed over output speed. A reduction is above 1, reverse is negative.
 * Where there is none, the error's code is the state's kind.
 *
 * @example
 * ```ts
 * import { solveRatio } from '@gears/epicyclic';
 * import { simpson } from '@gears/epicyclic/catalog';
 *
 * solveRatio(simpson(), { state: '1' }).toFraction(); // → "379/136"
 * // Reverse is the rear set with its carrier held: −76/32.
 * solveRatio(simpson(), { state: 'R' }).valueOf(); // → -2.375
 * ```
 */
export function solveRatio<Names extends TrainNames>(
  train: Train<Names>,
  conditions?: Conditions<NoInfer<Names>>,
): Fraction {
  return driveRatio(settingOf(train, conditions));
}

/**
 * As {@link solveRatio}, but a state without a ratio is an answer rather than an error.
 *
 * @example
 * ```ts
 * import { classifyState } from '@gears/epicyclic';
 * import { simpson } from '@gears/epicyclic/catalog';
 *
 * classifyState(simpson(), { state: '3' }).ratio?.valueOf(); // → 1
 * classifyState(simpson(), { engaged: ['E1'] }).kind; // → "neutral"
 * classifyState(simpson(), { engaged: ['F1', 'F2'] }).kind; // → "output-held"
 * ```
 */
export function classifyState<Names extends TrainNames>(
  train: Train<Names>,
  conditions?: Conditions<NoInfer<Names>>,
): Classification {
  const setting = settingOf(train, conditions);
  const [input, output] = endsOf(setting);
  return classify(motionOf(setting, triangulate), input.link, output.link);
}
