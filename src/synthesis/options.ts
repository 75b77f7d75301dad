import { countRule, efficiencyRule } from '../model/document-schema.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail, type Path } from '../model/errors.js';
import { cancellationRule, type Cancellation } from '../model/long-task.js';
import type { ByName } from '../model/names.js';
import { fraction, type Quantity } from '../model/units.js';
import {
  anything,
  callableRule,
  fields,
  flagRule,
  oneOf,
  rule,
  type Schema,
} from '../model/validation.js';
import { readExact, type Exact, type Fraction } from '../math/fraction.js';
import type { MeshEfficiency } from '../statics/passages.js';

const [MAX_TEETH, MAX_DESIGNS] = [2000, 10_000];

/** The least and the most teeth, both included. */
export interface ToothRange {
  /** 12 by default. */
  readonly min?: number;
  /** 250 by default. */
  readonly max?: number;
}

/** What every design must meet, in each gear that is searched for. */
export interface DesignConstraints {
  /** Every set must take this many identical planets, equally spaced and clear of each other. */
  readonly planets?: number;
  /** The most teeth of any ring. */
  readonly maxRing?: number;
  /** The least efficiency, in (0, 1]. */
  readonly minEfficiency?: number;
  /** `true` if the output must be able to drive the input; `false` if the train must then lock itself. */
  readonly backDrivable?: boolean;
  /** The most that a planet may spin on its carrier, as a multiple of the input's speed. */
  readonly maxPlanetSpeed?: number;
}

/** What all searches take. */
export interface SearchOptions extends DesignConstraints {
  /** How many designs to return; 10 by default. */
  readonly limit?: number;
  /** As for `solveEfficiency`. */
  readonly meshEfficiency?: MeshEfficiency | number;
  /** After this long, in s, the best designs so far are returned as unproven; 60 by default. */
  readonly timeBudget?: Quantity;
  /** Cancels the search, with a `StoppedError` whose `partial` is the result so far. */
  readonly signal?: Cancellation;
  /** Called now and then with the share that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** What the searches for a ratio take. */
export interface RatioSearchOptions extends SearchOptions {
  /** For every gear. */
  readonly teeth?: ToothRange;
  /** The largest `error` that a design may have, as a share: 0.01 is 1 %. */
  readonly tolerance?: number;
  /** What is best: the least `error`, the default; or, within `tolerance`, `size` or `efficiency`. */
  readonly rank?: 'error' | 'size' | 'efficiency';
}

/** A train that a search has found. Every figure is the exact solvers'. */
export interface Design<Names extends TrainNames = TrainNames> {
  /** An ordinary train. */
  readonly train: Train<Names>;
  /** Input speed over output speed in each row of the schedule that was searched for. */
  readonly ratios: ByName<Fraction, Names['state']>;
  /** The least efficiency of the gears searched for, from 0 to 1; 0 if the input cannot drive one. */
  readonly efficiency: number;
  /** Whether, in all of them, the output can drive the input. */
  readonly backDrivable: boolean;
}

/** A design for target ratios. */
export interface RatioDesign<Names extends TrainNames = TrainNames> extends Design<Names> {
  /** Input speed over output speed, where one `target` was given; `ratios` is then empty. */
  readonly ratio?: Fraction;
  /** |ratio / target − 1|; the largest over the targets. */
  readonly error: number;
  /** The teeth of all its gears but the planets. Of equal designs, the smaller comes first. */
  readonly size: number;
}

/** What a search has found, and how sure that is. */
export interface SearchResult<Found = Design> {
  /** The best first. */
  readonly designs: readonly Found[];
  /** How many candidates there are, which may be none. A stopped search may not have counted them all. */
  readonly space: number;
  /** How many of them were tried or ruled out. */
  readonly covered: number;
  /** Whether that is all of them, so that no better design exists. */
  readonly proven: boolean;
  /** Where there are no designs: what ruled out the last of them. */
  readonly reason?: NoDesignReason;
}

/** Why a search has found nothing. */
export interface NoDesignReason {
  /** The option that stands in the way. */
  readonly option: string;
  /** The same in words. */
  readonly message: string;
}

/** A whole number from `low` to `high`. */
export function wholeRule(low: number, high: number): Schema {
  return rule(
    `a whole number from ${low} to ${high}`,
    (n) => Number.isInteger(n) && (n as number) >= low && (n as number) <= high,
  );
}

/** A finite number that is not negative. */
export function sizeRule(): Schema {
  return rule(
    'a number of at least 0',
    (value) => Number.isFinite(value) && (value as number) >= 0,
  );
}

/** The rule for a {@link ToothRange}. */
export function rangeRule(): Schema {
  const ends = fields({}, { min: wholeRule(1, MAX_TEETH), max: wholeRule(1, MAX_TEETH) });
  return (value, path, code) => {
    ends(value, path, code);
    const { min = 1, max = MAX_TEETH } = value as ToothRange;
    if (min > max) fail(code, path, '"min" is above "max"; swap them');
  };
}

/** The rules for {@link SearchOptions}. */
export function searchRules(): Record<keyof SearchOptions, Schema> {
  return {
    ...{ planets: wholeRule(1, 1000), maxRing: countRule(), minEfficiency: efficiencyRule() },
    ...{ backDrivable: flagRule(), maxPlanetSpeed: sizeRule(), limit: wholeRule(1, MAX_DESIGNS) },
    ...{ meshEfficiency: anything, timeBudget: anything },
    ...{ signal: cancellationRule(), onProgress: callableRule() },
  };
}

/** The rules for {@link RatioSearchOptions}. */
export function ratioSearchRules(): Record<keyof RatioSearchOptions, Schema> {
  const rank = oneOf('a ranking', ['error', 'size', 'efficiency']);
  const tolerance = rule(
    'a share from 0 to below 1',
    (value) => typeof value === 'number' && value >= 0 && value < 1,
    (value) =>
      typeof value === 'number' && value >= 1 ? `; for ${value} %, write ${value / 100}` : '',
  );
  return { ...searchRules(), teeth: rangeRule(), tolerance, rank };
}

/** A target ratio, exactly. */
export function targetOf(value: unknown, path: Path): Fraction {
  const isRatio = (given: unknown): boolean => {
    const size = Math.abs(readExact(given)?.valueOf() ?? 0);
    return size >= 1e-12 && size <= 1e12;
  };
  rule('a ratio other than 0, such as 4.5 or "-31/13"', isRatio)(value, path, 'invalid-argument');
  return fraction(value as Exact);
}
