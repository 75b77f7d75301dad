/* The exact solvers have the last word on every design. */
import { checkAssembly } from '../geometry/assembly.js';
import { solvePlanetSpeeds } from '../kinematics/speeds.js';
import type { Conditions } from '../model/conditions.js';
import type { Train } from '../model/document.js';
import { modelOf, parseTrain } from '../model/parse.js';
import { solveEfficiency } from '../statics/efficiency.js';
import type { Design } from './options.js';
import type { Hurdle, Quest } from './quest.js';

const SPACING = ['planets-collide', 'unequal-spacing', 'stepped-phase'];

/** The sets whose planets do not fit in the numbers that they give. */
export function crowdedSets(train: Train): string[] {
  return checkAssembly(train).findings.flatMap(({ part, code }) =>
    SPACING.includes(code) ? [part] : [],
  );
}

/** The train with this number of planets in each set that is named, or else in all. */
export function withPlanetCount(
  train: Train,
  planets: number | undefined,
  only?: readonly string[],
): Train {
  const parts = [...modelOf(train).parts.values()].map(({ name, declared, members }) => {
    const changed = members.has('carrier') && (only?.includes(name) ?? true);
    return [name, changed ? { ...declared, planets } : declared] as const;
  });
  return parseTrain({ ...train, parts: Object.fromEntries(parts) });
}

/** The efficiency of a gear. */
export function efficiencyIn(
  train: Train,
  gear: Conditions,
  { meshEfficiency }: Quest<unknown>,
): number {
  return solveEfficiency(train, { ...gear, meshEfficiency }).value;
}

function locksBack(train: Train, gear: Conditions, { meshEfficiency }: Quest<unknown>): boolean {
  return solveEfficiency(train, {
    ...gear,
    input: train.output,
    output: train.input,
    meshEfficiency,
  }).selfLocking;
}

/** The first constraint that a train fails in one of these gears. */
export function hurdleOf(
  train: Train,
  gears: readonly Conditions[],
  quest: Quest<unknown>,
): Hurdle | undefined {
  const { maxPlanetSpeed, minEfficiency, backDrivable } = quest.options;
  const tooFast = (gear: Conditions): boolean =>
    Object.values(solvePlanetSpeeds(train, { ...gear, known: { [train.input ?? '']: 1 } })).some(
      (speed) => Math.abs(speed?.relative?.valueOf() ?? 0) > (maxPlanetSpeed ?? 0),
    );
  if (maxPlanetSpeed !== undefined && gears.some(tooFast)) return 'maxPlanetSpeed';
  if (minEfficiency && gears.some((gear) => efficiencyIn(train, gear, quest) < minEfficiency))
    return 'minEfficiency';
  const wrong =
    backDrivable !== undefined &&
    gears.some((gear) => locksBack(train, gear, quest) === backDrivable);
  return wrong ? 'backDrivable' : undefined;
}

/** What is shown beside every design. */
export function lossesOf(
  train: Train,
  gears: readonly Conditions[],
  quest: Quest<unknown>,
): Pick<Design, 'efficiency' | 'backDrivable'> {
  return {
    efficiency: Math.min(...gears.map((gear) => efficiencyIn(train, gear, quest))),
    backDrivable: !gears.some((gear) => locksBack(train, gear, quest)),
  };
}
