import type { ShiftElement, State, Train, TrainDocument, TrainNames } from './document.js';
import { invalid, show } from './errors.js';
import { parseTrain } from './parse.js';
import type { MemberOf, Part } from './parts.js';

/** What {@link TrainBuilder.build} adds to the document. */
export interface BuildOptions<Shaft extends string = string> extends Pick<
  TrainDocument,
  'name' | 'meta'
> {
  /** The shaft that is driven. */
  readonly input?: Shaft;
  /** The shaft that is loaded. */
  readonly output?: Shaft;
}

/**
 * Builds a train step by step. Each step returns a new builder, whose type knows the names declared
 * so far: a misspelt member, shaft, element or state does not compile.
 */
export interface TrainBuilder<
  Members extends string = never,
  Shafts extends string = 'ground',
  Elements extends string = never,
  States extends string = never,
> {
  /** Adds a part. Its members become known as `name.member`. */
  part<Name extends string, const P extends Part>(
    name: Name,
    part: P,
  ): TrainBuilder<Members | `${Name}.${MemberOf<P>}`, Shafts, Elements, States>;

  /** Joins members rigidly. A shaft may hold none; the members of `ground` are fixed. */
  shaft<Name extends string>(
    name: Name,
    ...members: Members[]
  ): TrainBuilder<Members, Shafts | Name, Elements, States>;

  /** Adds a clutch. Its torque is the one on `first`. */
  clutch<Name extends string>(
    name: Name,
    first: Members | Shafts,
    second: Members | Shafts,
  ): TrainBuilder<Members, Shafts, Elements | Name, States>;

  /** Adds a brake between a shaft and the housing. */
  brake<Name extends string>(
    name: Name,
    on: Members | Shafts,
  ): TrainBuilder<Members, Shafts, Elements | Name, States>;

  /** Adds a one-way clutch: `first` may run faster than `second`, never slower. */
  oneWay<Name extends string>(
    name: Name,
    first: Members | Shafts,
    second: Members | Shafts,
  ): TrainBuilder<Members, Shafts, Elements | Name, States>;

  /** Gives a shaft's bearings an efficiency, in (0, 1]. */
  bearings(
    shaft: Members | Shafts,
    efficiency: number,
  ): TrainBuilder<Members, Shafts, Elements, States>;

  /** Adds a row to the schedule. */
  state<Name extends string>(
    name: Name,
    ...engaged: Elements[]
  ): TrainBuilder<Members, Shafts, Elements, States | Name>;

  /** Validates the train, exactly as {@link parseTrain} validates its document. */
  build(
    options?: BuildOptions<Members | Shafts>,
  ): Train<TrainNames<Members | Shafts, Elements, States>>;
}

type Builder = TrainBuilder<string, string, string, string>;

function builderOf(document: TrainDocument): Builder {
  const add = (
    section: 'parts' | 'shafts' | 'elements' | 'bearings',
    name: string,
    value: Part | ShiftElement | string[] | number,
  ): Builder => {
    const entries = document[section] ?? {};
    if (typeof name !== 'string') invalid([section], `expected a name, got ${show(name)}`);
    if (Object.hasOwn(entries, name)) invalid([section, name], 'this name is declared twice');
    // A document drops what is undefined, and a missing part must not pass unnoticed.
    return builderOf({
      ...document,
      [section]: { ...entries, [name]: (value as unknown) ?? null },
    });
  };
  return {
    part: (name, part) => add('parts', name, part),
    shaft: (name, ...members) => add('shafts', name, members),
    clutch: (name, ...between) => add('elements', name, { type: 'clutch', between }),
    brake: (name, on) => add('elements', name, { type: 'brake', on }),
    oneWay: (name, ...between) => add('elements', name, { type: 'one-way', between }),
    bearings: (shaft, efficiency) => add('bearings', shaft, efficiency),
    state: (name, ...engaged) => {
      const schedule: State[] = [...(document.schedule ?? []), { name, engaged }];
      return builderOf({ ...document, schedule });
    },
    build: (options) => {
      const { name, meta, ...rest } = options ?? {};
      const { version, schedule, ...sections } = document;
      return parseTrain({ version, name, meta, ...sections, ...rest, schedule });
    },
  };
}

/**
 * Starts a train of linked parts.
 *
 * @example
 * ```ts
 * import { linkedTrain, simpleSet, solveRatio } from '@gears/epicyclic';
 *
 * const reducer = linkedTrain()
 *   .part('set', simpleSet({ sun: 11, ring: 46 }))
 *   .shaft('ground', 'set.ring')
 *   .build({ input: 'set.sun', output: 'set.carrier' });
 * // 1 + ring/sun
 * solveRatio(reducer).toFraction(); // → "57/11"
 * ```
 */
export function linkedTrain(): TrainBuilder {
  return builderOf({ version: 1 }) as TrainBuilder;
}
