import { lackOf } from '../geometry/arrangement.js';
import { planetsFit } from '../geometry/assembly.js';
import { classifyState } from '../kinematics/ratio.js';
import { solvePlanetSpeeds } from '../kinematics/speeds.js';
import { at } from '../math/lists.js';
import { asResult } from '../math/fraction.js';
import type { Train } from '../model/document.js';
import { byName } from '../model/names.js';
import { modelOf } from '../model/parse.js';
import type { RatioDesign, RatioSearchOptions } from './options.js';
import type { Hurdle, Quest } from './quest.js';
import { idlersOf } from './tooth-choices.js';
import { idlerChoices, trainWith, type Problem } from './topology.js';
import { crowdedSets, hurdleOf, lossesOf, withPlanetCount } from './vetting.js';

/** Teeth that a search has picked, by part and wheel. */
export interface Candidate {
  readonly problem: Problem;
  readonly teeth: readonly (readonly number[])[];
  readonly size: number;
  /** Present once it has passed the exact solvers. */
  readonly train?: Train;
}

/** Whether floats alone cannot tell that a candidate is a design. */
export function needsVetting({ routes }: Problem, options: RatioSearchOptions): boolean {
  const { planets, minEfficiency, backDrivable, maxPlanetSpeed, rank } = options;
  const intricate = routes.some(({ planets: own }) => own.length > 1);
  return (
    intricate ||
    rank === 'efficiency' ||
    [planets, minEfficiency, backDrivable, maxPlanetSpeed].some((one) => one !== undefined)
  );
}

/** Why one part of a train will not do, if it will not. Idlers bear on nothing else. */
function flawOf(
  train: Train,
  { gears, routes }: Problem,
  index: number,
  quest: Quest<unknown>,
): Hurdle | undefined {
  const { part, planets: own } = at(routes, index);
  const { planets, maxPlanetSpeed } = quest.options;
  const sized = modelOf(train).parts.get(part.name) ?? part;
  if (own.length > 1 && !lackOf(sized) && !planetsFit(sized)) return 'teeth';
  if (planets && crowdedSets(train).includes(part.name)) return 'planets';
  const tooFast = (gear: (typeof gears)[number]): boolean => {
    const speeds = solvePlanetSpeeds(train, { ...gear, known: { [train.input ?? '']: 1 } });
    return [...part.members.values()].some(
      ({ name }) => Math.abs(speeds[name]?.relative?.valueOf() ?? 0) > (maxPlanetSpeed ?? 0),
    );
  };
  return maxPlanetSpeed !== undefined && gears.some(tooFast) ? 'maxPlanetSpeed' : undefined;
}

/** The candidate's train, with the smallest idlers that serve, if it meets every constraint exactly. */
export function vetted({ problem, teeth: given }: Candidate, quest: Quest<unknown>): Train | false {
  const { planets } = quest.options;
  const teeth = [...given];
  const build = (): Train =>
    planets ? withPlanetCount(trainWith(problem, teeth), planets) : trainWith(problem, teeth);
  let train = build();
  if (problem.gears.some((gear) => !classifyState(train, gear).ratio)) return false;
  for (const [index, { part }] of problem.routes.entries()) {
    const served = idlerChoices(problem, index, at(given, index)).some((choice) => {
      teeth[index] = choice;
      if (idlersOf(part).length) train = build();
      const flaw = flawOf(train, problem, index, quest);
      return !flaw || quest.reject(flaw);
    });
    if (!served) return false;
  }
  const hurdle = hurdleOf(train, problem.gears, quest);
  return hurdle ? quest.reject(hurdle) : train;
}

/** A candidate with its exact figures. A count of planets that no longer fits is taken out. */
export function designOf(candidate: Candidate, quest: Quest<unknown>): RatioDesign[] {
  const { gears, targets } = candidate.problem;
  const found = candidate.train ?? vetted(candidate, quest);
  if (!found) return [];
  const train = withPlanetCount(found, undefined, crowdedSets(found));
  const ratios = gears.flatMap((gear) => classifyState(train, gear).ratio ?? []);
  const error = Math.max(
    ...ratios.map((ratio, i) => asResult(ratio.div(at(targets, i)).sub(1).abs()).valueOf()),
  );
  const named = gears.flatMap(({ state }, i) =>
    state === undefined ? [] : [[state, at(ratios, i)] as const],
  );
  const made = { ...(!named.length && { ratio: at(ratios, 0) }), ratios: byName(named) };
  return [{ train, error, ...made, size: candidate.size, ...lossesOf(train, gears, quest) }];
}
