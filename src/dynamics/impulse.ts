/*
 * Speeds that are imposed at once. The links take the speeds nearest to their present ones in
 * kinetic energy. One-way clutches pass on what they must; friction has no time to pass on anything.
 */
import { addScaled, dot, largest, read } from '../math/floats.js';
import { at } from '../math/lists.js';
import { fail, show, showAll } from '../model/errors.js';
import { settle } from './box-qp.js';
import { Joint } from './joints.js';
import type { OverLocks } from './locking.js';
import { carried, columnOf, reduced } from './mode.js';
import type { Plant } from './plant.js';

/** The first loop of locks whose targets disagree by more than this share of their size. */
export function brokenLoop(
  plant: Plant,
  locks: readonly Joint[],
  share: number,
): OverLocks | undefined {
  return plant.modeWith(locks).locking.loops.find((loop) => {
    const terms = loop.map(([lock, factor]) => factor * at(locks, lock).target);
    const size = Math.max(...terms.map(Math.abs), largest(plant.speed));
    return Math.abs(terms.reduce((sum, term) => sum + term)) > share * size;
  });
}

/**
 * Brings the speeds to the targets of `locks`, and returns the impulse of each and of the one-way
 * clutches; nothing if those forbid it.
 */
export function impose(plant: Plant, locks: readonly Joint[]): Map<Joint, number> | undefined {
  const { speed } = plant;
  const { inertias } = plant.setup;
  const mode = plant.modeWith(locks);
  const after = carried(
    mode,
    locks.map(({ target }) => target),
    speed.length,
  );
  const size = largest(after);
  const oneWays = plant.cast.couplers.filter(({ profile }) => !profile);
  const momentum = plant.spare;
  for (let link = 0; link < speed.length; link++)
    momentum[link] = (read(speed, link) - read(after, link)) * read(inertias, link);
  const settled = settle(
    reduced(mode, momentum),
    oneWays.map((joint) => {
      const column = columnOf(mode, joint);
      const target = read(after, joint.b) - read(after, joint.a);
      // Given speeds are rounded, and may leave a clutch that they fix a hair the wrong way.
      return {
        column,
        target: column.some(Boolean) ? target : target - 1e-8 * size,
        low: 0,
        high: Infinity,
      };
    }),
  );
  if (!settled) return undefined;
  mode.q.forEach((column, index) => {
    addScaled(after, read(settled.v, index), column);
  });

  const impulses = new Map<Joint, number>();
  for (let link = 0; link < speed.length; link++)
    momentum[link] = (read(after, link) - read(speed, link)) * read(inertias, link);
  oneWays.forEach((joint, index) => {
    const impulse = read(settled.multipliers, index);
    impulses.set(joint, impulse);
    momentum[joint.a] = read(momentum, joint.a) - impulse;
    momentum[joint.b] = read(momentum, joint.b) + impulse;
  });
  locks.forEach((lock, index) => impulses.set(lock, dot(at(mode.locking.w, index), momentum)));
  speed.set(after);
  return impulses;
}

/** Sets the speeds at the start: those given, and the least kinetic energy in what they leave free. */
export function startSpeeds(plant: Plant): void {
  const { setting, initialSpeeds } = plant.setup;
  const guides = plant.cast.guides.filter(({ locked }) => locked);
  const named = [
    ...guides.map(
      (guide) => [guide, `the prescribed speed of ${show(guide.prescribed.name)}`] as const,
    ),
    ...setting.engaged.map(
      ({ name, links }) => [new Joint(...links), `${show(name)} locked`] as const,
    ),
    ...initialSpeeds.map(({ name, link, speed }) => {
      const joint = new Joint(link);
      joint.target = speed;
      return [joint, name] as const;
    }),
  ];
  const locks = named.map(([joint]) => joint);
  const loop = brokenLoop(plant, locks, 1e-6);
  if (loop) {
    const causes = [...loop].reverse().map(([lock]) => {
      const [joint, label] = at(named, lock);
      return lock < named.length - initialSpeeds.length
        ? label
        : `${show(label)} at ${joint.target}`;
    });
    const cause =
      causes.length > 1
        ? `${causes.join(' and ')} contradict each other; drop or correct one`
        : `${causes.join()} is impossible: it cannot turn`;
    fail('conflicting-speeds', ['initialSpeeds'], cause);
  }
  if (!impose(plant, locks)) {
    const names = plant.cast.couplers.flatMap(({ profile, element }) =>
      profile ? [] : [element.name],
    );
    const cause = `they run a one-way clutch (${showAll(names)}) backwards; its first shaft cannot be the slower`;
    fail('conflicting-speeds', ['initialSpeeds'], cause);
  }
}
