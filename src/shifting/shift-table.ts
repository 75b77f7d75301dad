import { asResult, type Fraction } from '../math/fraction.js';
import { at, groupBy } from '../math/lists.js';
import { settingOf, type Conditions, type Setting } from '../model/conditions.js';
import { countRule } from '../model/document-schema.js';
import type { Train, TrainNames } from '../model/document.js';
import { lookUp } from '../model/lookup.js';
import { anything, checkArgument, fields } from '../model/validation.js';
import { combinationsOf, type Combination } from './combinations.js';
import { fastestOf, gearOf, type FastestPlanet, type ScheduledGear } from './gear.js';

/** The ends and held shafts of a shift table, and its bound. */
export interface ShiftTableOptions<Names extends TrainNames = TrainNames> extends Pick<
  Conditions<Names>,
  'held' | 'input' | 'output'
> {
  /** List only combinations of at most this many elements. Past 16 elements it is required. */
  readonly maxEngaged?: number;
}

/** The change from one row of the schedule to a later one. */
export interface Shift<Names extends TrainNames = TrainNames> {
  /** The earlier row. */
  readonly from: Names['state'];
  /** The later row. */
  readonly to: Names['state'];
  /** The elements that open. */
  readonly released: readonly Names['element'][];
  /** The elements that close. */
  readonly applied: readonly Names['element'][];
  /** Whether just one element opens and one closes. */
  readonly singleSwap: boolean;
}

/** A ratio that the hardware can make, and the schedule does not use. */
export interface UnusedGear<Names extends TrainNames = TrainNames> {
  /** Input speed over output speed. */
  readonly ratio: Fraction;
  /** Each way of engaging it that has no element to spare, and that its one-way clutches allow. */
  readonly combinations: readonly (readonly Names['element'][])[];
}

/** All that a gearbox can do, and what its schedule makes of that. */
export interface ShiftTable<Names extends TrainNames = TrainNames> {
  /** Every subset of the elements, the smallest first. */
  readonly combinations: readonly Combination<Names>[];
  /** The rows of the schedule, in its order. */
  readonly gears: readonly ScheduledGear<Names>[];
  /** The lowest forward gear's ratio over the highest's. Forward is the way that most gears turn. */
  readonly spread?: Fraction;
  /** The fastest planet of any gear. */
  readonly fastestPlanet?: FastestPlanet & {
    /** The gear in which it is that fast. */
    readonly state: Names['state'];
  };
  /** Planets whose teeth are unknown, and that may therefore be faster. */
  readonly unsizedPlanets: readonly string[];
  /** Every pair of rows. */
  readonly shifts: readonly Shift<Names>[];
  /** From the largest ratio to the smallest. */
  readonly unused: readonly UnusedGear<Names>[];
}

/** The ratios of the forward gears, lowest gear first. */
function forwardRatios(gears: readonly ScheduledGear[]): Fraction[] {
  const ratios = gears.flatMap(({ ratio }) => (ratio ? [ratio] : []));
  // A final drive may reverse every gear, so forward is not always positive.
  const [forward = []] = [...groupBy(ratios, ({ s }) => s).values()].sort(
    (a, b) => b.length - a.length,
  );
  return forward.sort((a, b) => b.abs().compare(a.abs()));
}

function shiftsOf(gears: readonly ScheduledGear[]): Shift[] {
  return gears.flatMap((from, index) =>
    gears.slice(index + 1).map((to) => {
      const released = from.engaged.filter((element) => !to.engaged.includes(element));
      const applied = to.engaged.filter((element) => !from.engaged.includes(element));
      const singleSwap = released.length === 1 && applied.length === 1;
      return { from: from.name, to: to.name, released, applied, singleSwap };
    }),
  );
}

function unusedGears(
  setting: Setting,
  combinations: readonly Combination[],
  gears: readonly ScheduledGear[],
): UnusedGear[] {
  const { elements } = setting.model;
  const used = new Set(gears.map(({ ratio }) => ratio?.toFraction()));
  const drives = combinations.flatMap(({ engaged, ratio }) => (ratio ? [{ engaged, ratio }] : []));
  const driving = new Set(drives.map(({ engaged }) => engaged.join('.')));
  const oneWays = [...elements.values()].some(({ type }) => type === 'one-way');
  const works = (names: readonly string[]): boolean => {
    const engaged = names.map((name) => lookUp('element', elements, name, []));
    const { wrongWay, wouldLock } = gearOf({ ...setting, engaged });
    return !wrongWay.length && !wouldLock.length;
  };
  const spare = drives.filter(
    ({ engaged, ratio }) =>
      elements.size &&
      !used.has(ratio.toFraction()) &&
      !engaged.some((one) => driving.has(engaged.filter((other) => other !== one).join('.'))) &&
      (!oneWays || works(engaged)),
  );
  return [...groupBy(spare, ({ ratio }) => ratio.toFraction()).values()]
    .map((ways) => ({ ratio: at(ways, 0).ratio, combinations: ways.map(({ engaged }) => engaged) }))
    .sort((a, b) => b.ratio.compare(a.ratio));
}

/**
 * Classifies every combination of elements, and rates the schedule: steps, spread, element torques,
 * slip and planet speeds, shifts, one-way clutches and unused gears.
 *
 * @example
 * ```ts
 * import { shiftTable } from '@gears/epicyclic';
 * import { simpson } from '@gears/epicyclic/catalog';
 *
 * const { combinations, gears, spread } = shiftTable(simpson());
 * // Each of four elements is open or engaged.
 * combinations.length; // → 16
 * gears.map(({ ratio }) => ratio?.toFraction()); // → ["379/136", "26/17", "1", "-19/8"]
 * spread?.toFraction(); // → "379/136"
 * ```
 */
export function shiftTable<Names extends TrainNames>(
  train: Train<Names>,
  options?: ShiftTableOptions<NoInfer<Names>>,
): ShiftTable<Names>;
export function shiftTable(train: Train, options: ShiftTableOptions = {}): ShiftTable {
  const ends = { held: anything, input: anything, output: anything };
  checkArgument(fields({}, { ...ends, maxEngaged: countRule() }), options, 'options');
  const { maxEngaged, ...conditions } = options;
  const setting = settingOf(train, conditions);
  const { model } = setting;
  const combinations = combinationsOf(setting, maxEngaged);
  const rows = [...model.states].map(([name, engaged]) => ({
    name,
    ...gearOf({ ...setting, state: name, engaged }),
  }));
  const forward = forwardRatios(rows);
  const gears = rows.map((gear): ScheduledGear => {
    const { ratio } = gear;
    const lower = ratio && forward[forward.findIndex((other) => other.equals(ratio)) - 1];
    return lower ? { ...gear, step: asResult(lower.div(ratio)) } : gear;
  });
  const [lowest, highest] = [forward[0], forward.at(-1)];
  const fastestPlanet = fastestOf(
    gears.flatMap(({ name, fastestPlanet: one }) => (one ? [{ ...one, state: name }] : [])),
  );
  return {
    combinations,
    gears,
    ...(lowest && highest && { spread: asResult(lowest.div(highest)) }),
    ...(fastestPlanet && { fastestPlanet }),
    unsizedPlanets: model.links.flatMap(({ name, unsized }) => (unsized ? [name] : [])),
    shifts: shiftsOf(gears),
    unused: unusedGears(setting, combinations, gears),
  };
}
