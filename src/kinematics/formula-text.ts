import type { Fraction } from '../math/fraction.js';
import { abs } from '../math/integers.js';
import { at } from '../math/lists.js';
import type { Factor, Monomial } from '../math/product.js';
import type { FormulaSymbol } from './formula-symbols.js';

/** How a formula is spelt. */
export interface Notation {
  readonly symbol: (symbol: FormulaSymbol) => string;
  readonly power: (base: string, exponent: number) => string;
  readonly bracket: (sum: string) => string;
  readonly times: string;
  /** Whether a fraction bar groups what is above and below it. */
  readonly stacked: boolean;
}

/** Plain text. A name that could be mistaken for arithmetic is put in quotes. */
export const TEXT: Notation = {
  symbol: ({ name }) =>
    /^[\p{L}_][\p{L}\p{N}_]*\.[\p{L}\p{N}_]+$/u.test(name) ? name : JSON.stringify(name),
  power: (base, exponent) => `${base}^${exponent}`,
  bracket: (sum) => `(${sum})`,
  times: ' * ',
  stacked: false,
};

const LETTERS = { teeth: 'z', size: 'd', basicRatio: 'i' };
const SPELT: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  // LaTeX's default font has other letters in these three places.
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
};

/** LaTeX. Names stay text, whatever characters they hold. */
export const LATEX: Notation = {
  symbol: ({ kind, subscript }) => {
    const text = subscript
      .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
      .replace(/[\\^~<>|{}$&#%_]/g, (special) => SPELT[special] ?? `\\${special}`);
    return `${LETTERS[kind]}_{\\text{${text}}}`;
  },
  power: (base, exponent) => `${base}^{${exponent}}`,
  bracket: (sum) => `\\left(${sum}\\right)`,
  times: ' \\, ',
  stacked: true,
};

/** Spells `constant` times the factors as a single fraction. */
export function spell(
  constant: Fraction,
  factors: readonly Factor[],
  symbols: readonly FormulaSymbol[],
  { symbol, power, bracket, times, stacked }: Notation,
): string {
  const raised = (base: string, exponent: number): string =>
    exponent > 1 ? power(base, exponent) : base;
  const scaled = (number: bigint, items: string[]): string[] =>
    number > 1 || !items.length ? [String(number), ...items] : items;
  const term = ({ coefficient, powers }: Monomial): string => {
    const letters = powers.flatMap((n, i) => (n ? [raised(symbol(at(symbols, i)), n)] : []));
    return scaled(abs(coefficient), letters).join(times);
  };
  const sum = (terms: readonly Monomial[]): string =>
    [terms.filter((t) => t.coefficient > 0), terms.filter((t) => t.coefficient < 0)]
      .map((same, negative) => same.map(term).join(negative ? ' - ' : ' + '))
      .filter(Boolean)
      .join(' - ');

  // A difference takes up the minus sign, so that 1 − i is not written −(i − 1).
  const turned =
    constant.s < 0
      ? factors.find(({ terms, exponent }) => exponent % 2 && terms.some((t) => t.coefficient < 0))
      : undefined;
  const sign = constant.s < 0 && !turned ? '-' : '';
  const side = (direction: number, number: bigint, grouped: boolean): string[] => {
    const own = factors.filter(({ exponent }) => exponent * direction > 0);
    const items = own.map((factor) => {
      const exponent = Math.abs(factor.exponent);
      const flip = factor === turned ? -1n : 1n;
      const text = sum(factor.terms.map((t) => ({ ...t, coefficient: flip * t.coefficient })));
      const bare = grouped && own.length === 1 && number === 1n && exponent === 1;
      return raised(factor.terms.length > 1 && !bare ? bracket(text) : text, exponent);
    });
    return scaled(number, items);
  };

  const below = side(-1, constant.d, stacked);
  const whole = below.join() === '1';
  const top = side(1, constant.n, whole ? !sign : stacked).join(times);
  const bottom = below.join(times);
  if (whole) return sign + top;
  if (stacked) return `${sign}\\frac{${top}}{${bottom}}`;
  return `${sign}${top} / ${below.length > 1 ? bracket(bottom) : bottom}`;
}
