import { ascending, read } from '../math/floats.js';
import { at } from '../math/lists.js';
import { fail } from '../model/errors.js';
import type { Model } from '../model/model.js';
import { once } from '../model/validation.js';
import { curveOf, type Surroundings } from './curves.js';
import { Coupler, Guide, Profile, Source } from './joints.js';
import type { Setup } from './read-scenario.js';
import { featuresOf } from './read-signal.js';
import type { Speeds } from './signal.js';

/** All that acts on a train in one run. */
export interface Cast {
  readonly run: Surroundings;
  readonly sources: readonly Source[];
  /** The elements that can carry torque. */
  readonly couplers: readonly Coupler[];
  readonly guides: readonly Guide[];
  /** The times at which some signal has a corner, ascending. */
  readonly corners: readonly number[];
  /** The names that functions have looked for among the speeds, in vain. */
  readonly unknown: ReadonlySet<string>;
  /** Whether some signal is a function. */
  readonly opaque: boolean;
}

/** What consoles, promises and JSON look for in any object. */
const PROBED = ['constructor', 'href', 'then', 'toJSON'];

function liveSpeeds(model: Model, speedOf: (link: number) => number, unknown: Set<string>): Speeds {
  // Only a name that the train lacks gets as far as the prototype.
  const missed = new Proxy(Object.create(null) as object, {
    get(_, name) {
      if (typeof name === 'string' && !PROBED.includes(name)) unknown.add(name);
    },
  });
  const speeds = Object.create(missed) as Speeds;
  for (const [name, link] of model.linkByName) {
    if (at(model.links, link).unsized) continue;
    Object.defineProperty(speeds, name, { enumerable: true, get: () => speedOf(link) });
  }
  return speeds;
}

/** The joints and sources of a scenario. Its functions read the speeds from `speed`. */
export function castOf(setup: Setup, speed: Float64Array): Cast {
  const { model } = setup.setting;
  const { duration, torques, limits, capacities } = setup;
  const controlled = setup.controlInterval < Infinity;
  const segment = { from: 0, until: duration };
  const unknown = new Set<string>();
  const speeds = once(() => liveSpeeds(model, (link) => read(speed, link), unknown));
  const run = { segment, duration, speeds };
  const features = featuresOf(0);
  features.corners.push(...setup.prescribed.flatMap(({ start, end }) => [start, end]));

  const guides = setup.prescribed.map((prescribed) => {
    const path = ['prescribedSpeeds', prescribed.name];
    const refuse = (): never => fail('invalid-argument', path, 'it cannot depend on speeds');
    featuresOf(prescribed.signal, features);
    const blind = { ...run, speeds: once(() => liveSpeeds(model, refuse, unknown)) };
    return new Guide(prescribed, curveOf(prescribed.signal, blind), path);
  });
  const sources = model.links.flatMap(({ name: own, unsized }, link) => {
    const guide = guides.find(({ a }) => a === link);
    const { name = guide?.prescribed.name, signal = 0 } = torques.get(link) ?? {};
    if (name === undefined && (!controlled || unsized)) return [];
    featuresOf(signal, features);
    const profile = (): Profile =>
      new Profile(signal, ['torques', name ?? own], run, limits.get(link));
    return [new Source(link, name, profile(), profile(), guide)];
  });
  const couplers = [...model.elements.values()].flatMap((element) => {
    if (element.type === 'one-way') return [new Coupler(element)];
    const signal = capacities.get(element) ?? (controlled ? 0 : undefined);
    if (signal === undefined) return [];
    featuresOf(signal, features);
    const profile = new Profile(signal, ['capacities', element.name], run);
    return [new Coupler(element, profile, setup.staticFactors.get(element))];
  });
  const corners = ascending([...features.corners, ...setup.breakpoints]);
  return { run, sources, couplers, guides, corners, unknown, opaque: features.opaque };
}
