import FractionJs from 'fraction.js';

/**
 * An exact rational number: a fraction.js value. `toFraction()` spells it (`"379/136"`) and
 * `valueOf()` gives the nearest float. In a result, `String`, `JSON.stringify` and Node's console
 * write the spelling. A result that is not in SI units carries its unit, which JSON and the console write too.
 */
// An alias, because CommonJS consumers cannot use fraction.js's own export as a type.
export type Fraction = InstanceType<typeof FractionJs>;

/**
 * A number taken exactly: a JS number (as its shortest decimal spelling, so 0.1 is 1/10), a
 * bigint, a fraction, or text such as `"-13/31"` or `"1e-3"`.
 */
export type Exact = number | bigint | string | Fraction;

/** A fraction that prints as `10/3` and converts safely, without touching fraction.js's prototype. */
export class Result extends FractionJs {
  toJSON(): string {
    return this.toFraction();
  }

  override toString(places?: number): string {
    return places === undefined ? this.toFraction() : super.toString(places);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toFraction();
  }

  override valueOf(): number {
    return quotient(this.s * this.n, this.d);
  }
}

/** `numerator / denominator` as a float, also where either is too large for one. */
export function quotient(numerator: bigint, denominator: bigint): number {
  const top = Number(numerator);
  const bottom = Number(denominator);
  if (Number.isFinite(top * bottom)) return top / bottom;
  const shift = 4 * (denominator.toString(16).length - numerator.toString(16).length) + 80;
  const half = 2 ** (-shift / 2);
  return Number((numerator << BigInt(shift)) / denominator) * half * half;
}

/** The fraction `numerator / denominator`, in lowest terms. */
export function ratioOf(numerator: bigint, denominator = 1n): Fraction {
  return new Result(numerator, denominator);
}

/** Gives the outcome of fraction.js arithmetic the behaviour of a result. */
export function asResult(value: Fraction): Fraction {
  return ratioOf(value.s * value.n, value.d);
}

/** Recognises a fraction by its fields: `instanceof` fails between copies of fraction.js. */
export function isFraction(value: unknown): value is Fraction {
  const { s, n, d } = Object(value) as Record<string, unknown>;
  return (s === 1n || s === -1n) && typeof n === 'bigint' && typeof d === 'bigint' && d > 0n;
}

/** The exact value of anything that spells a finite number. fraction.js would approximate. */
export function readExact(value: unknown): Fraction | undefined {
  if (isFraction(value)) return asResult(value);
  if (typeof value === 'bigint') return ratioOf(value);
  if (typeof value !== 'number' && typeof value !== 'string') return undefined;
  const [top = '', bottom = '1', extra] = String(value).split('/');
  const numerator = readDecimal(top);
  const denominator = readDecimal(bottom);
  if (!numerator || !denominator?.[0] || extra !== undefined) return undefined;
  return ratioOf(numerator[0] * denominator[1], numerator[1] * denominator[0]);
}

function readDecimal(text: string): [bigint, bigint] | undefined {
  // The bounds cover every float and keep "1e999999999" from filling the memory.
  const match = /^([-+]?)(?=\.?\d)(\d{0,999})(?:\.(\d{0,999}))?(?:e([-+]?\d{1,3}))?$/i.exec(
    text.trim(),
  );
  if (!match) return undefined;
  const [, sign = '', whole = '', decimals = '', exponent = 0] = match;
  const digits = BigInt(sign + whole + decimals);
  const power = BigInt(Number(exponent) - decimals.length);
  return power < 0 ? [digits, 10n ** -power] : [digits * 10n ** power, 1n];
}
