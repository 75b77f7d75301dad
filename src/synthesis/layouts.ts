import type { Exact } from '../math/fraction.js';
import { anything, checkArgument, fields, once } from '../model/validation.js';
import { layoutTrain, oneSetLayouts, twoSetLayouts, USUAL_TEETH } from './enumeration.js';
import { ratioSearchRules, targetOf, wholeRule } from './options.js';
import type { RatioDesign, RatioSearchOptions, SearchResult } from './options.js';
import { searchRatios } from './ratio-search.js';
import { topologyOf, type Topology } from './topology.js';

/** A ratio to be made from simple sets. */
export interface LayoutSearchOptions extends RatioSearchOptions {
  /** The most sets: 1 or 2. */
  readonly sets: 1 | 2;
  /** Input speed over output speed, of either sign. */
  readonly target: Exact;
}

const ANY_TEETH = { sun: 12, planet: 12, ring: 36 };

const oneSet = /* @__PURE__ */ once((): Topology[] =>
  oneSetLayouts().map((layout) => topologyOf(layoutTrain(layout, ANY_TEETH), [{}])),
);

/** Those in which a set idles are the uses of one set over again. */
const twoSets = /* @__PURE__ */ once((): Topology[] =>
  twoSetLayouts({ distinct: true })
    .filter(({ free = [] }) => free.length === 2)
    .map((layout) => topologyOf(layoutTrain(layout, ANY_TEETH, ANY_TEETH), [{}])),
);

/**
 * The best trains of one or two simple sets for a ratio, out of every layout and all teeth with
 * ring = sun + 2 planet. Where one set does better than two, that is the design.
 *
 * @example
 * ```ts
 * import { searchLayouts } from '@gears/epicyclic/synthesis';
 *
 * const { designs } = await searchLayouts({ sets: 1, target: 4, teeth: { min: 12, max: 60 } });
 * // The smallest set with 1 + ring/sun = 4.
 * designs[0]?.train.parts.A; // → { "type": "simple", "sun": 12, "planet": 12, "ring": 36 }
 * designs[0]?.error; // → 0
 * ```
 */
export async function searchLayouts(
  options: LayoutSearchOptions,
): Promise<SearchResult<RatioDesign>> {
  checkArgument(fields({ sets: wholeRule(1, 2), target: anything }, ratioSearchRules()), options);
  const targets = [targetOf(options.target, ['target'])];
  const { min = USUAL_TEETH.min, max = USUAL_TEETH.max } = options.teeth ?? {};
  const span = [min, max] as const;
  const rule = {
    spans: [span, span, span],
    mismatch: 0,
    maxRing: options.maxRing ?? Infinity,
    planets: options.planets,
  };
  const topologies = [...oneSet(), ...(options.sets > 1 ? twoSets() : [])];
  return searchRatios(
    topologies.map((topology) => ({
      ...topology,
      targets,
      rules: topology.routes.map(() => rule),
    })),
    options,
  );
}
