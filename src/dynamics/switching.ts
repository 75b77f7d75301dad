/*
 * At an event, every joint without slip is decided together: their torques, each within its bounds,
 * minimise the accelerations in the measure of kinetic energy (Gauss's principle). Those that still
 * accelerate apart slip, and the rest are locked.
 */
import { read } from '../math/floats.js';
import { at } from '../math/lists.js';
import { settle } from './box-qp.js';
import { Coupler, Source, type Joint } from './joints.js';
import { carried, columnOf, reduced } from './mode.js';
import type { Plant } from './plant.js';

/** A moment later, to see where a signal is going. */
function soonAfter(plant: Plant, time: number): number {
  return time + 1e-6 * (plant.cast.run.segment.until - time);
}

/** Sets a clutch sliding or open, or else says that it has no slip and could lock. */
function mayLock(plant: Plant, coupler: Coupler, time: number, margin: number): boolean {
  const { profile } = coupler;
  const slip = plant.slipOf(coupler);
  coupler.sliding = 0;
  if (!profile) return slip <= margin;
  const size = Math.abs(slip) > margin ? Math.abs(slip) : 0;
  profile.select(time, size);
  const capacity = plant.checked(profile.value(time, size), profile.path);
  // At the foot of a ramp, what counts is where it is going.
  const rounding = profile.rounding();
  const rising = (): boolean => profile.value(soonAfter(plant, time), size) > Math.max(0, capacity);
  if (!(capacity > rounding || (capacity >= -rounding && rising()))) return false;
  if (size) coupler.sliding = Math.sign(slip);
  else plant.gripOf(coupler, time);
  return !size;
}

/** Puts a source in its cell, and says whether it is at a drop in its torque, where it could stay. */
function mayStay(plant: Plant, source: Source, time: number, margin: number): boolean {
  const { profile, beyond } = source;
  const speed = read(plant.speed, source.a);
  const jump = profile.jumps.find((knot) => Math.abs(speed - knot) <= margin);
  if (jump !== undefined) {
    profile.select(time, jump, true);
    beyond.select(time, jump);
    source.target = jump;
    source.applied = profile.value(time, jump);
    plant.dropOf(source, time);
    if (source.low < 0) return true;
  }
  profile.select(time, speed);
  return false;
}

/** How each joint begins to slip, 0 if it holds; nothing if no torques can do. */
function directionsOf(
  plant: Plant,
  candidates: readonly Joint[],
  time: number,
): Float64Array | undefined {
  const { torque, setup } = plant;
  const guides = plant.cast.guides.filter(({ locked }) => locked);
  const mode = plant.modeWith(guides);
  const forced = carried(
    mode,
    guides.map(({ targetRate }) => targetRate),
    torque.length,
  );
  const loads = plant.spare;
  for (let link = 0; link < loads.length; link++)
    loads[link] = read(torque, link) - read(setup.inertias, link) * read(forced, link);
  const start = reduced(mode, loads);
  const items = candidates.map((joint) => ({
    column: columnOf(mode, joint),
    target: read(forced, joint.b) - read(forced, joint.a),
    low: Math.min(joint.low, 0),
    high: Math.max(joint.high, 0),
  }));
  /** Takes a clutch's static peak away, if it has one. */
  const weaken = (joint: Joint, index: number): boolean => {
    const item = at(items, index);
    const sliding = Math.max(joint.capacity, 0);
    if (!(joint instanceof Coupler) || item.high <= sliding) return false;
    [item.low, item.high] = [-sliding, sliding];
    return true;
  };
  candidates.forEach((joint, index) => {
    if (joint instanceof Coupler && time - joint.brokeAt <= 1e-12 * setup.duration)
      weaken(joint, index);
  });
  for (;;) {
    const slips = settle(start, items)?.slips;
    const weakened = candidates.filter((joint, index) => slips?.[index] && weaken(joint, index));
    if (!weakened.length) return slips;
  }
}

/** A joint that the other locks hold still cannot slip, so a slip that was found for it is rounding. */
function dropRounding(plant: Plant, candidates: readonly Joint[], slips: Float64Array): void {
  if (slips.every(Boolean) || !slips.some(Boolean)) return;
  const locks = plant.joints.filter(
    (joint) => joint.locked || slips[candidates.indexOf(joint)] === 0,
  );
  const mode = plant.modeWith(locks);
  const forced = carried(
    mode,
    locks.map(({ targetRate }) => targetRate),
    plant.speed.length,
  );
  candidates.forEach((joint, index) => {
    const free = columnOf(mode, joint).some(Boolean);
    if (!free && read(forced, joint.a) === read(forced, joint.b)) slips[index] = 0;
  });
}

/**
 * Chooses the mode that follows, and enters it. A slip within `margin` counts as none. It fails only
 * if prescribed speeds cannot be met.
 */
export function switchMode(
  plant: Plant,
  time: number,
  state: Float64Array,
  margin: number,
): boolean {
  const { couplers, sources } = plant.cast;
  const candidates: (Source | Coupler)[] = [];
  for (const source of sources) if (mayStay(plant, source, time, margin)) candidates.push(source);
  for (const one of couplers) if (mayLock(plant, one, time, margin)) candidates.push(one);
  for (const joint of sources) joint.locked = false;
  for (const joint of couplers) joint.locked = false;
  if (candidates.length) {
    const directionsAt = (when: number): Float64Array | undefined => {
      plant.load(when, state, plant.rate);
      for (const joint of when > time ? candidates : []) {
        if (joint instanceof Source) plant.dropOf(joint, when);
        else plant.gripOf(joint, when);
      }
      return plant.broken ? undefined : directionsOf(plant, candidates, time);
    };
    const now = directionsAt(time);
    // A clutch with no capacity yet holds only no load. Whether it goes on to is seen a moment later.
    const doubtful = candidates.some(
      (joint, i) =>
        joint instanceof Coupler &&
        now?.[i] === 0 &&
        joint.capacity <= (joint.profile?.rounding() ?? 0),
    );
    const directions = doubtful ? directionsAt(soonAfter(plant, time)) : now;
    if (!directions) return false;
    dropRounding(plant, candidates, directions);
    candidates.forEach((joint, index) => {
      const direction = Math.sign(read(directions, index));
      joint.locked = !direction;
      if (joint instanceof Source) joint.profile.select(time, joint.target, direction <= 0);
      else if (direction && joint.profile) [joint.sliding, joint.brokeAt] = [direction, time];
    });
  }
  plant.enter(
    plant.joints.filter(({ locked }) => locked),
    time,
    state,
  );
  return true;
}
