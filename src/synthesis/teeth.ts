import { classifyState } from '../kinematics/ratio.js';
import type { Exact } from '../math/fraction.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail } from '../model/errors.js';
import { lookUp } from '../model/lookup.js';
import type { PlacedPart } from '../model/model.js';
import type { ByName } from '../model/names.js';
import { modelOf, parseTrain } from '../model/parse.js';
import { anything, checkArgument, fields, flagRule, isRecord, named } from '../model/validation.js';
import { USUAL_TEETH } from './enumeration.js';
import { rangeRule, ratioSearchRules, targetOf, wholeRule } from './options.js';
import type { RatioDesign, RatioSearchOptions, SearchResult, ToothRange } from './options.js';
import { searchRatios } from './ratio-search.js';
import type { Span } from './tooth-choices.js';
import { topologyOf } from './topology.js';

/** Ratios to be made by a given train with other teeth. */
export interface ToothSearchOptions<
  Names extends TrainNames = TrainNames,
> extends RatioSearchOptions {
  /** Input speed over output speed, with its sign, for each of some rows of the schedule. */
  readonly targets?: ByName<Exact, Names['state']>;
  /** The one ratio of a train that needs no elements engaged, instead. */
  readonly target?: Exact;
  /** By `part.gear`: teeth that are pinned, or a range of its own. */
  readonly gears?: Readonly<Record<string, number | ToothRange>>;
  /** By how many teeth a set may miss being coaxial, for profile shift to make up; 0 by default. */
  readonly mismatch?: number;
  /** Whether suns end short of a planet's other steps, so that those may be larger than the sun's. */
  readonly shortSuns?: boolean;
}

const SEARCHED = ['simple', 'double-planet', 'ravigneaux', 'custom', 'pair', 'bevel'];

/** A basic set has no teeth to search, so it becomes the set that it stands for. */
function withRealSets(train: Train): Train {
  const parts = [...modelOf(train).parts.values()].map(
    ({ name, declared, meshes }): [string, object] => {
      if (declared.type !== 'basic') return [name, declared] as const;
      const type = meshes.length > 2 ? 'double-planet' : 'simple';
      return [name, { ...declared, basicRatio: undefined, type, sun: 12, ring: 36 }] as const;
    },
  );
  return parseTrain({ ...train, parts: Object.fromEntries(parts) });
}

function spansOf(
  { name, wheels, declared }: PlacedPart,
  { teeth = {}, gears }: ToothSearchOptions,
): Span[] {
  return wheels.map(({ name: gear, size, inMetres }) => {
    const key = `${name}.${gear}`;
    const own = gears?.[key];
    if (own !== undefined && (inMetres || declared.type === 'differential')) {
      fail('invalid-argument', ['gears', key], 'only teeth that set a ratio can be searched');
    }
    if (typeof own === 'number') return [own, own];
    if (!own && !SEARCHED.includes(declared.type)) return [size.valueOf(), size.valueOf()];
    const { min = USUAL_TEETH.min, max = USUAL_TEETH.max } = teeth;
    return [own?.min ?? Math.min(min, own?.max ?? min), own?.max ?? Math.max(max, own?.min ?? max)];
  });
}

/** Rules of this search, which its options do not show, that may stand in the way. */
function hintsFor(
  option: string,
  train: Train,
  { gears = {}, shortSuns }: ToothSearchOptions,
): string[] {
  const types = [...modelOf(train).parts.values()].map(({ declared }) => declared.type);
  const fitting = option === 'teeth' || option === 'planets';
  return [
    option === 'teeth' &&
      Object.keys(gears).length > 0 &&
      'those in "gears" must be coaxial, or within "mismatch"',
    fitting &&
      types.includes('double-planet') &&
      'double planets are equal unless "gears" sets one apart',
    option === 'target' &&
      types.includes('custom') &&
      !shortSuns &&
      'a stepped planet may need "shortSuns"',
  ].filter((hint) => hint !== false);
}

/**
 * The teeth with which a train comes nearest to one or many ratios. The largest error counts.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { searchTeeth } from '@gears/epicyclic/synthesis';
 *
 * const { designs } = await searchTeeth(simpson(), {
 *   targets: { 1: 2.5, 2: 1.5, R: -2 },
 *   teeth: { min: 12, max: 60 },
 * });
 * // Rings of twice their suns' teeth give just these.
 * designs[0]?.ratios; // → { "1": "5/2", "2": "3/2", "R": "-2" }
 * ```
 */
export function searchTeeth<Names extends TrainNames>(
  train: Train<Names>,
  options: ToothSearchOptions<NoInfer<Names>>,
): Promise<SearchResult<RatioDesign<Names>>>;
export async function searchTeeth(
  given: Train,
  options: ToothSearchOptions,
): Promise<SearchResult<RatioDesign>> {
  const pinnedOrRange: typeof anything = (value, path, code) => {
    (isRecord(value) ? rangeRule() : wholeRule(1, 1e6))(value, path, code);
  };
  const own = {
    targets: named(anything, anything),
    target: anything,
    gears: named(anything, pinnedOrRange),
    mismatch: wholeRule(0, 10),
    shortSuns: flagRule(),
  };
  checkArgument(fields({}, { ...ratioSearchRules(), ...own }), options);
  const train = withRealSets(modelOf(given).train);
  const { parts, states } = modelOf(train);
  const wanted = Object.entries(options.targets ?? {});
  if (!wanted.length === (options.target === undefined)) {
    fail(
      'invalid-argument',
      ['targets'],
      'give either a ratio for each of some states, or one "target"',
    );
  }
  for (const [state] of wanted) lookUp('state', states, state, ['targets']);
  const names = new Map(
    [...parts.values()].flatMap(({ name, wheels }) =>
      wheels.map((wheel) => [`${name}.${wheel.name}`, wheel]),
    ),
  );
  for (const gear of Object.keys(options.gears ?? {})) lookUp('gear', names, gear, ['gears']);

  if (!wanted.length && states.size && !classifyState(train).ratio) {
    fail(
      'invalid-argument',
      ['target'],
      `with nothing engaged there is no ratio; name its state: ${[...states.keys()].join(', ')}`,
    );
  }
  const targets = wanted.length
    ? wanted.map(([state, ratio]) => targetOf(ratio, ['targets', state]))
    : [targetOf(options.target, ['target'])];
  const topology = topologyOf(train, wanted.length ? wanted.map(([state]) => ({ state })) : [{}]);
  const { mismatch = 0, shortSuns, maxRing = Infinity, planets } = options;
  const rules = topology.routes.map(({ part }) => ({
    spans: spansOf(part, options),
    mismatch,
    shortSuns,
    maxRing,
    planets,
  }));
  const result = await searchRatios([{ ...topology, targets, rules }], options);
  const { reason } = result;
  if (!reason) return result;
  const message = [reason.message, ...hintsFor(reason.option, train, options)].join('; ');
  return { ...result, reason: { ...reason, message } };
}
