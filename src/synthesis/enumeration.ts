import type { Train } from '../model/document.js';
import { fail } from '../model/errors.js';
import { parseTrain } from '../model/parse.js';
import { checkArgument, checkFields, fields, flagRule } from '../model/validation.js';
import { rangeRule, wholeRule, type ToothRange } from './options.js';

/** The default {@link ToothRange}. */
export const USUAL_TEETH = { min: 12, max: 250 };

/** The teeth of a simple set, with ring = sun + 2 planet. */
export interface ToothTriple {
  /** Of the sun. */
  readonly sun: number;
  /** Of a planet. */
  readonly planet: number;
  /** Of the ring. */
  readonly ring: number;
}

/**
 * Every simple set whose gears are all within the range: 11,664 by default.
 *
 * @example
 * ```ts
 * import { toothTriples } from '@gears/epicyclic/synthesis';
 *
 * const triples = toothTriples({ min: 12, max: 37 });
 * triples.length; // → 2
 * triples[1]; // → { "sun": 13, "planet": 12, "ring": 37 }
 * ```
 */
export function toothTriples(range: ToothRange = {}): ToothTriple[] {
  checkArgument(rangeRule(), range, 'teeth');
  const { min = USUAL_TEETH.min, max = USUAL_TEETH.max } = range;
  const triples = [];
  for (let sun = min; sun <= max; sun++) {
    for (let planet = min; sun + 2 * planet <= max; planet++)
      triples.push({ sun, planet, ring: sun + 2 * planet });
  }
  return triples;
}

/** Simple sets named A and B, joined and used in one way. A shaft is the list of its members. */
export interface Layout {
  /** The driven shaft. */
  readonly input: readonly string[];
  /** The loaded shaft. */
  readonly output: readonly string[];
  /** The held shaft. */
  readonly held: readonly string[];
  /** The shaft that only turns. One set has none. */
  readonly free?: readonly string[];
}

const MEMBERS = ['sun', 'carrier', 'ring'];

/** Each way to choose a first, a second and a third. */
function orderedThrees<Item>(items: readonly Item[]): (readonly [Item, Item, Item])[] {
  return items
    .flatMap((a) => items.flatMap((b) => items.map((c) => [a, b, c] as const)))
    .filter((three) => new Set(three).size === 3);
}

function layoutsOf(shafts: readonly (readonly string[])[]): Layout[] {
  return orderedThrees(shafts).map((used) => {
    const [input, output, held] = used;
    const free = shafts.find((shaft) => !used.includes(shaft));
    return { input, output, held, ...(free && { free }) };
  });
}

/**
 * The six uses of one set: each way to drive one of its shafts, load another and hold the third.
 *
 * @example
 * ```ts
 * import { oneSetLayouts } from '@gears/epicyclic/synthesis';
 *
 * oneSetLayouts()[0]; // → { "input": ["A.sun"], "output": ["A.carrier"], "held": ["A.ring"] }
 * ```
 */
export function oneSetLayouts(): Layout[] {
  return layoutsOf(MEMBERS.map((member) => [`A.${member}`]));
}

/** Which layouts of two sets to list. */
export interface TwoSetOptions {
  /** Whether to leave out those that are another with its sets, or its two joining shafts, exchanged. */
  readonly distinct?: boolean;
}

/**
 * Two sets joined by two shafts, with an input, an output and a held shaft: 864 layouts, of which
 * 216 are distinct. In half of them, one set's own shaft is the free one, and that set idles.
 *
 * @example
 * ```ts
 * import { twoSetLayouts } from '@gears/epicyclic/synthesis';
 *
 * // 6 ways to place each set, and 4 × 3 × 2 uses of the four shafts.
 * twoSetLayouts().length; // → 864
 * twoSetLayouts({ distinct: true }).length; // → 216
 * ```
 */
export function twoSetLayouts(options: TwoSetOptions = {}): Layout[] {
  checkArgument(fields({}, { distinct: flagRule() }), options, 'options');
  const placings = orderedThrees(MEMBERS);
  const all = placings.flatMap(([a0, a1, a2]) =>
    placings.flatMap(([b0, b1, b2]) =>
      layoutsOf([[`A.${a0}`], [`A.${a1}`, `B.${b1}`], [`A.${a2}`, `B.${b2}`], [`B.${b0}`]]),
    ),
  );
  const seen = new Set<string>();
  const keyOf = (layout: Layout, spell: (member: string) => string): string =>
    [layout.input, layout.output, layout.held]
      .map((shaft) => shaft.map(spell).sort().join())
      .join(' ') + (layout.free ?? []).map(spell).sort().join();
  return all.filter((layout) => {
    const mirrored = keyOf(
      layout,
      (member) => (member.startsWith('A') ? 'B' : 'A') + member.slice(1),
    );
    const key = keyOf(layout, (member) => member);
    return !options.distinct || (!seen.has(key) && !seen.has(mirrored) && seen.add(key));
  });
}

/**
 * A layout as a train, with the teeth of A and, if it has one, of B.
 *
 * @example
 * ```ts
 * import { solveRatio } from '@gears/epicyclic';
 * import { layoutTrain } from '@gears/epicyclic/synthesis';
 *
 * const train = layoutTrain(
 *   { input: ['A.sun'], output: ['A.carrier'], held: ['A.ring'] },
 *   { sun: 18, planet: 12, ring: 42 },
 * );
 * // 1 + ring/sun
 * solveRatio(train).toFraction(); // → "10/3"
 * ```
 */
export function layoutTrain(layout: Layout, ...sets: readonly ToothTriple[]): Train {
  checkFields(layout, 'input output held', 'free', ['layout']);
  if (sets.length < 1 || sets.length > 2)
    fail('invalid-argument', ['sets'], `expected the teeth of one or two sets, got ${sets.length}`);
  const { input, output, held, free } = layout;
  const parts = Object.fromEntries(
    sets.map((teeth, index) => [index ? 'B' : 'A', { type: 'simple', ...teeth }]),
  );
  const shafts = { input, output, ground: held, link: free };
  return parseTrain({ version: 1, parts, shafts, input: 'input', output: 'output' });
}

/** All linked trains with the same numbers of sets, links and brakes. */
export interface TrainFamily {
  /** Simple sets, of three members each. */
  readonly sets: number;
  /** Rigid joints between members. */
  readonly links: number;
  /** Held shafts. */
  readonly brakes: number;
  /** 3 sets − links. */
  readonly shafts: number;
  /** 2 sets − links − brakes: how many inputs it needs. */
  readonly degreesOfFreedom: number;
}

/**
 * The families of this many sets that hang together and can move.
 *
 * @example
 * ```ts
 * import { trainFamilies } from '@gears/epicyclic/synthesis';
 *
 * // One set needs two inputs, or one input and a brake.
 * const families = trainFamilies(1);
 * families.map(({ brakes }) => brakes); // → [0, 1]
 * families.map(({ degreesOfFreedom }) => degreesOfFreedom); // → [2, 1]
 * ```
 */
export function trainFamilies(sets: number): TrainFamily[] {
  checkArgument(wholeRule(1, 100), sets, 'sets');
  const families = [];
  // With a single degree of freedom and no brake, a train can only turn as one.
  for (let links = sets - 1; links <= 2 * sets - 2; links++) {
    for (let brakes = 0; links + brakes < 2 * sets; brakes++) {
      families.push({
        sets,
        links,
        brakes,
        shafts: 3 * sets - links,
        degreesOfFreedom: 2 * sets - links - brakes,
      });
    }
  }
  return families;
}
