import { asResult, ratioOf, type Fraction } from '../math/fraction.js';
import { at } from '../math/lists.js';
import { scattered } from '../math/multilinear.js';
import { valueOfFactors } from '../math/product.js';
import { settingOf, withoutFields, type Conditions } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail } from '../model/errors.js';
import { lengthSI } from '../model/plain-numbers.js';
import { lookUp } from '../model/lookup.js';
import { byName, type ByName } from '../model/names.js';
import { exactSI, LENGTH, measureOf, readMeasure, type Quantity } from '../model/units.js';
import { anything, checkArgument, named, oneOf, rule } from '../model/validation.js';
import { alphabetOf, type FormulaSymbol } from './formula-symbols.js';
import { LATEX, spell, TEXT } from './formula-text.js';
import { driveRatio } from './ratio.js';
import { classifyAt, ratioFactors } from './symbolic-ratio.js';

/** Conditions, with the symbols in which to write a ratio. */
export interface FormulaOptions<Names extends TrainNames = TrainNames> extends Conditions<Names> {
  /**
   * `teeth`, the default, or `basic-ratios`. Custom and fixed-axis parts have no basic ratio, and
   * keep their teeth; a `basic` set has nothing else.
   */
  readonly symbols?: 'teeth' | 'basic-ratios';
}

/** A ratio, input speed over output speed, as a reduced formula. */
export interface Formula {
  /** As text, such as `(front.sun + front.ring) / front.ring`. */
  readonly text: string;
  /** As LaTeX, with z for teeth, d for diameters and i for basic ratios. */
  readonly latex: string;
  /** The symbols that it holds, with their values in the train. A length is in metres. */
  readonly symbols: ByName<Fraction>;
  /** Whether it holds only while redundant paths, such as twin layshafts, have matching teeth. */
  readonly conditional: boolean;
  /** The exact ratio with some symbols given other values. The rest keep the train's. */
  readonly evaluate: (values?: Readonly<Record<string, Quantity>>) => Fraction;
}

function valuesWith(symbols: readonly FormulaSymbol[], given: object): Fraction[] {
  checkArgument(named(anything, anything), given, 'values');
  const values = symbols.map(({ value }) => value);
  const indices = new Map(symbols.map(({ name }, index) => [name, index]));
  for (const [name, quantity] of Object.entries(given)) {
    const index = lookUp('symbol', indices, name, ['values']);
    const { kind, inMetres } = at(symbols, index);
    const signed = kind === 'basicRatio';
    const what = signed ? 'a number other than 0' : `a positive ${inMetres ? 'length' : 'number'}`;
    const accepts = (value: unknown): unknown => {
      const measure = readMeasure(value, inMetres ? LENGTH : {});
      return measure?.value.n && (signed || measure.value.s > 0);
    };
    checkArgument(rule(what, accepts), quantity, 'values', name);
    if (inMetres) lengthSI(quantity, ['values', name]);
    values[index] = exactSI(measureOf(quantity, LENGTH, []), LENGTH);
  }
  return values;
}

/**
 * The ratio as a reduced formula, with no trace of idle sets or of planets that cancel.
 *
 * @example
 * ```ts
 * import { ratioFormula } from '@gears/epicyclic';
 * import { simpson } from '@gears/epicyclic/catalog';
 *
 * const second = ratioFormula(simpson(), { state: '2' });
 * second.text; // → "(front.sun + front.ring) / front.ring"
 * // The ring keeps its 68 teeth.
 * second.evaluate({ 'front.sun': 34 }).toFraction(); // → "3/2"
 * ```
 */
export function ratioFormula<Names extends TrainNames>(
  train: Train<Names>,
  options?: FormulaOptions<NoInfer<Names>>,
): Formula {
  const setting = settingOf(train, withoutFields(options, 'symbols'));
  const wanted = options?.symbols ?? 'teeth';
  checkArgument(oneOf('a kind of symbol', ['teeth', 'basic-ratios']), wanted, 'symbols');
  const ratio = driveRatio(setting);
  const alphabet = alphabetOf(setting.model, wanted === 'basic-ratios');
  const { symbols } = alphabet;
  const factors = ratioFactors(setting, alphabet);
  const [top, bottom] = valueOfFactors(factors, valuesWith(symbols, {}));
  const constant = ratio.mul(bottom).div(top);

  const valueAt = (values: readonly Fraction[]): Fraction | undefined => {
    const [above, below] = valueOfFactors(factors, values);
    return above.n && below.n ? asResult(constant.mul(above).div(below)) : undefined;
  };
  const holdsAt = (values: readonly Fraction[]): boolean => {
    const value = valueAt(values);
    return !!value && !!classifyAt(setting, alphabet, values).ratio?.equals(value);
  };
  const conditional = !holdsAt(symbols.map((_, i) => ratioOf(1n + (scattered(i) % 0xffff_ffffn))));
  const used = symbols.filter((_, index) =>
    factors.some(({ terms }) => terms.some(({ powers }) => powers[index])),
  );
  return {
    text: spell(constant, factors, symbols, TEXT),
    latex: spell(constant, factors, symbols, LATEX),
    symbols: byName(used.map(({ name, value }) => [name, asResult(value)])),
    conditional,
    evaluate: (given = {}) => {
      const values = valuesWith(symbols, given);
      const value = valueAt(values);
      if (value && (!conditional || holdsAt(values))) return value;
      const { kind } = classifyAt(setting, alphabet, values);
      const code = kind === 'drive' ? 'invalid-argument' : kind;
      return fail(code, ['values'], `the formula does not hold with these: the state is ${kind}`);
    },
  };
}
