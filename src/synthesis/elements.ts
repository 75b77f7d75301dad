import { solveRatio } from '../kinematics/ratio.js';
import { at } from '../math/lists.js';
import type { ShiftElement, Train } from '../model/document.js';
import { byName } from '../model/names.js';
import { modelOf, parseTrain } from '../model/parse.js';
import { checkArgument, fields, oneOf, rule } from '../model/validation.js';
import { withCaveat } from '../model/with-teeth.js';
import {
  searchRules,
  sizeRule,
  wholeRule,
  type Design,
  type SearchOptions,
  type SearchResult,
} from './options.js';
import { choose, nextChoice, Placings } from './placings.js';
import { Quest } from './quest.js';
import { Scheduler, type ScheduleFigures, type Schedule, type ScoreWeights } from './schedules.js';
import { crowdedSets, lossesOf, withPlanetCount } from './vetting.js';

/** Gears to be made by placing elements on linked sets. */
export interface ElementSearchOptions extends SearchOptions {
  /** How many clutches and brakes, in all. */
  readonly count: number;
  /** How many forward gears, which have positive ratios. */
  readonly forward: number;
  /** How many reverse gears; 1 by default. */
  readonly reverse?: number;
  /**
   * The lowest forward gear's ratio over the highest's that is wanted; by default as large as the
   * number of forward gears.
   */
  readonly spread?: number;
  /** For the score. */
  readonly weights?: ScoreWeights;
  /** What is best: the least `score`, the default, or the `efficiency` of the worst gear. */
  readonly rank?: 'score' | 'efficiency';
}

/** A gearbox with its elements and its schedule. */
export interface ElementDesign extends Design, ScheduleFigures {}

function designOf(
  bare: Train,
  all: readonly ShiftElement[],
  { elements, gears, merit }: Schedule,
  quest: Quest<unknown>,
): ElementDesign {
  const counts = { brake: 0, clutch: 0, 'one-way': 0 };
  const named = new Map(
    elements.map((index) => {
      const { type } = at(all, index);
      return [index, `${type === 'brake' ? 'B' : 'C'}${++counts[type]}`];
    }),
  );
  const forward = gears.filter(({ ratio }) => ratio > 0).length;
  const schedule = gears.map(({ engaged }, row) => ({
    name:
      row < forward ? String(row + 1) : `R${gears.length > forward + 1 ? row - forward + 1 : ''}`,
    engaged: engaged.map((index) => named.get(index)),
  }));
  const train = parseTrain({
    ...bare,
    elements: Object.fromEntries([...named].map(([index, name]) => [name, at(all, index)])),
    schedule,
  });
  const states = schedule.map(({ name }) => ({ state: name }));
  return {
    train,
    ratios: byName(states.map((gear) => [gear.state, solveRatio(train, gear)])),
    ...merit,
    ...lossesOf(train, states, quest),
  };
}

/**
 * Places clutches and brakes on linked sets so as to get the gears asked for, each forward gear one
 * swapped element from the next. Elements that the train already has are set aside. It does not check
 * whether an element can be reached physically: look at the stick diagram.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { searchElements } from '@gears/epicyclic/synthesis';
 *
 * const { designs, proven } = await searchElements(simpson(), { count: 4, forward: 3, limit: 1 });
 * designs[0]?.train.schedule.map(({ name }) => name); // → ["1", "2", "3", "R"]
 * proven; // → true
 * ```
 */
export async function searchElements(
  train: Train,
  options: ElementSearchOptions,
): Promise<SearchResult<ElementDesign>> {
  const weight = sizeRule();
  const own = {
    reverse: wholeRule(0, 30),
    spread: rule(
      'a number of at least 1',
      (value) => Number.isFinite(value) && (value as number) >= 1,
    ),
    weights: fields({}, { unevenness: weight, spread: weight, maxTorque: weight, maxSlip: weight }),
    rank: oneOf('a ranking', ['score', 'efficiency']),
  };
  checkArgument(
    fields({ count: wholeRule(1, 10), forward: wholeRule(1, 30) }, { ...searchRules(), ...own }),
    options,
  );
  const { count, forward, reverse = 1, spread = forward, planets, maxRing = Infinity } = options;
  const { unevenness = 4, spread: fit = 1, maxTorque = 0.5, maxSlip = 0.5 } = options.weights ?? {};
  const stripped = parseTrain({
    ...withCaveat(
      modelOf(train).train,
      "The elements were searched for, and are not the source's.",
    ),
    elements: undefined,
    schedule: undefined,
  });
  const bare = planets ? withPlanetCount(stripped, planets) : stripped;
  const quest = new Quest<Schedule>(options);
  const placings = new Placings(bare, quest);
  const weights = { unevenness, spread: fit, maxTorque, maxSlip };
  const scheduler = new Scheduler(
    placings,
    count,
    { forward, reverse, spread, weights, byEfficiency: options.rank === 'efficiency' },
    quest,
  );
  quest.space = choose(placings.elements.length, count);

  const rings = [...modelOf(bare).parts.values()].flatMap(({ wheels }) =>
    wheels.filter(({ internal }) => internal),
  );
  let more = quest.space > 0 || quest.reject('count');
  if (rings.some(({ teeth = 0 }) => teeth > maxRing)) more = quest.reject('maxRing');
  else if (planets && crowdedSets(bare).length) more = quest.reject('planets');
  for (
    const elements = [...Array(count).keys()];
    more;
    more = nextChoice(elements, placings.elements.length)
  ) {
    const schedule = scheduler.best(elements);
    if (schedule && quest.admits(schedule.rank, schedule.merit.score))
      quest.keep(schedule.rank, schedule.merit.score, schedule);
    if ((++quest.covered % 200 === 0 || schedule) && !(await quest.goOn())) break;
  }

  const designs: ElementDesign[] = [];
  for (const { found } of quest.kept) {
    designs.push(designOf(bare, placings.elements, found, quest));
    await quest.rest();
  }
  return quest.finish(designs);
}
