import type { Fraction } from '../math/fraction.js';
import { settingOf, type Conditions, type Setting } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import type { Model } from '../model/model.js';
import { byName, type ByName } from '../model/names.js';
import type { Quantity } from '../model/units.js';
import { checkRequired, knownMotion, type KnownMotion } from './known-speeds.js';

/** Conditions, with the speeds of any number of shafts. */
export interface SpeedOptions<Names extends TrainNames = TrainNames> extends Conditions<Names> {
  /**
   * Speeds by shaft or member, positive the same way on all parallel shafts. All are in one unit,
   * rad/s if plain numbers, and the results are in that unit too.
   */
  readonly known: ByName<Quantity, Names['shaft']>;
  /** Shafts whose speeds must be determined; others that are not are just left out. */
  readonly require?: readonly Names['shaft'][];
}

/** How fast a planet turns, in the unit of the known speeds. What is not determined is absent. */
export interface PlanetSpeed {
  /** Its speed seen from the housing, in the known speeds' unit. A bevel planet has none. */
  readonly absolute?: Fraction;
  /**
   * Its speed less its carrier's, or a bevel planet's spin, in the known speeds' unit: what its
   * bearing sees.
   */
  readonly relative?: Fraction;
}

/** One value for each link, under every name that the link has. Unsized planets have none. */
export function underAllNames<T>(
  model: Model,
  valueOf: (link: number) => T | undefined,
): Record<string, T> {
  const values = model.links.map(({ unsized }, link) => (unsized ? undefined : valueOf(link)));
  const all = byName<T>([]);
  model.linkByName.forEach((link, name) => {
    const value = values[link];
    if (value !== undefined) all[name] = value;
  });
  return all;
}

/** The speeds of the planets whose teeth are known. */
export function planetSpeedsOf(model: Model, { speed }: KnownMotion): Record<string, PlanetSpeed> {
  return byName(
    [...model.parts.values()].flatMap(({ members, carrier }) =>
      [...members.values()]
        .filter(({ kind, unsized }) => kind !== 'shaft' && !unsized)
        .map(({ name, kind, link }): [string, PlanetSpeed | undefined] => {
          const absolute = kind === 'planet' ? speed(link) : undefined;
          const relative = kind === 'planet' ? speed(link, carrier) : speed(link);
          const speeds = { ...(absolute && { absolute }), ...(relative && { relative }) };
          return [name, (absolute ?? relative) && speeds];
        }),
    ),
  );
}

function solve(setting: Setting, options: Partial<SpeedOptions> = {}): KnownMotion {
  const solution = knownMotion(setting, options.known);
  checkRequired(setting, solution.motion, options.require);
  return solution;
}

/**
 * The exact speed of every shaft and member that the known speeds determine, in their unit.
 * A planet's speed is absolute; a bevel planet's is its spin on the carrier.
 *
 * @example
 * ```ts
 * import { solveSpeeds } from '@gears/epicyclic';
 * import { simpson } from '@gears/epicyclic/catalog';
 *
 * const speeds = solveSpeeds(simpson(), { state: '1', known: { input: '3790 rpm' } });
 * // In rpm, at a ratio of 379/136.
 * speeds.output?.valueOf(); // → 1360
 * ```
 */
export function solveSpeeds<
  Names extends TrainNames,
  const Required extends Names['shaft'] = never,
>(
  train: Train<Names>,
  options: SpeedOptions<NoInfer<Names>> & { readonly require?: readonly Required[] },
): ByName<Fraction, Names['shaft']> & Readonly<Record<Required, Fraction>> {
  const setting = settingOf(train, options);
  return underAllNames(setting.model, solve(setting, options).speed) as Record<
    Names['shaft'],
    Fraction
  >;
}

/**
 * Each planet's speed, both absolute and relative to its carrier, in the known speeds' unit.
 *
 * @example
 * ```ts
 * import { linkedTrain, simpleSet, solvePlanetSpeeds } from '@gears/epicyclic';
 *
 * const train = linkedTrain().part('set', simpleSet({ sun: 18, planet: 12, ring: 42 })).build();
 * const speeds = solvePlanetSpeeds(train, { known: { 'set.sun': '1000 rpm', 'set.ring': 0 } });
 * // The carrier turns at 300 rpm, and the planet on it at −700 × 18/12.
 * speeds['set.planet']?.relative?.valueOf(); // → -1050
 * speeds['set.planet']?.absolute?.valueOf(); // → -750
 * ```
 */
export function solvePlanetSpeeds<Names extends TrainNames>(
  train: Train<Names>,
  options: SpeedOptions<NoInfer<Names>>,
): ByName<PlanetSpeed, Names['shaft']> {
  const setting = settingOf(train, options);
  return planetSpeedsOf(setting.model, solve(setting, options)) as ByName<PlanetSpeed>;
}
