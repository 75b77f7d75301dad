/*
 * The exact solvers answer in the unit that they were given. Such a result carries its unit as a field,
 * which outlives a structured clone, so that it is not read as SI when it is given back.
 */
import { asResult, isFraction, Result, type Fraction } from './fraction.js';

/** Ends a unit that arithmetic may have changed: times 1000 is a gain, or a step from kN·m to N·m. */
export const UNSURE = '?';

const KEEPING = ['abs', 'neg', 'clone', 'ceil', 'floor', 'round', 'roundTo', 'simplify'] as const;
const ADDING = ['add', 'sub', 'mod', 'gcd', 'lcm'] as const;
const SCALING = ['mul', 'div', 'inverse', 'pow', 'log'] as const;

/** The unit that a fraction carries. It has none if it is in SI units. */
export function unitOf(value: unknown): string | undefined {
  const unit: unknown = isFraction(value) && (value as { unit?: unknown }).unit;
  return typeof unit === 'string' ? unit : undefined;
}

/** A fraction as text that reads back, with the unit that it carries. */
export function spellWithUnit(value: Fraction): string {
  const [number, unit] = [asResult(value).toFraction(), unitOf(value)];
  return unit ? `${number} ${unit}` : number;
}

function unitAfter(method: string, unit: string, other: string | undefined): string | undefined {
  const among = (methods: readonly string[]): boolean => methods.includes(method);
  if (unit.endsWith(UNSURE) || among(KEEPING) || (among(ADDING) && other === unit)) return unit;
  return method === 'div' && other === unit ? undefined : unit + UNSURE;
}

type Method = (this: Fraction, ...operands: unknown[]) => Fraction | null;
type Carrier = new (numerator: bigint, denominator: bigint) => Fraction;

function defineCarrier(): Carrier {
  class UnitFraction extends Result {
    override toJSON(): string {
      return spellWithUnit(this);
    }

    [Symbol.for('nodejs.util.inspect.custom')](): string {
      return this.toJSON();
    }
  }
  for (const method of [...KEEPING, ...ADDING, ...SCALING]) {
    const plain = Reflect.get(Result.prototype, method) as Method;
    const carrying: Method = function (...operands) {
      const value = plain.apply(this, operands);
      return (
        value && carryingUnit(value, unitAfter(method, unitOf(this) ?? '', unitOf(operands[0])))
      );
    };
    Object.defineProperty(UnitFraction.prototype, method, { value: carrying });
  }
  return UnitFraction;
}

// Made on first use, so that a bundler can drop it.
let carrier: Carrier | undefined;

/** The same number as a result, with this unit or with none. */
export function carryingUnit(value: Fraction, unit: string | undefined): Fraction {
  if (!unit) return asResult(value);
  carrier ??= defineCarrier();
  return Object.assign(new carrier(value.s * value.n, value.d), { unit });
}
