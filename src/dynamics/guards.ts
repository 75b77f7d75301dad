/*
 * A mode lasts while its guards are not negative: no slip changes sign, no capacity passes zero, no
 * speed leaves its cell, and the locks can hold. They can iff for every least way d of giving way,
 *
 *     Σ d_j λ_j ≤ Σ d_j (d_j > 0 ? high_j : low_j),
 *
 * whichever balancing torques λ are taken. For locks that are not redundant, that is their bounds.
 */
import { largest, read } from '../math/floats.js';
import { at } from '../math/lists.js';
import { atMost } from '../model/limits.js';
import { Guide, type Joint, type Profile } from './joints.js';
import type { OverLocks } from './locking.js';
import type { Guarded } from './march.js';
import type { Plant } from './plant.js';

/** A guard fires this far past zero, as a share of the speeds or torques, to stay clear of rounding. */
const MARGIN = 1e-11;

/** Sharing a load takes time with the fourth power of these. */
const MAX_REDUNDANT = 32;

/** Errors in a speed are relative down to this, in rad/s. */
export const SLOWEST = 1e-3;

type Shares = readonly { readonly lock: Joint; readonly share: number }[];

/** The equations of a plant, with their guards and the values that a summary needs. */
export class Guards implements Guarded {
  readonly floor: Float64Array;
  /** How many guards the mode has. The watched values follow them. */
  count = 0;
  /** The output's acceleration, the power of each source, then that lost in each element. */
  readonly watched: number;
  /** Widens the margins where events crowd each other. */
  slack = 1;
  /** What counts as zero, as last measured. */
  speedMargin = 0;
  /** The largest speed so far. */
  speedScale = SLOWEST;
  private releases: Shares[] = [];
  private drifts: readonly Shares[] = [];
  private readonly offsets: number[] = [];
  private next = 0;
  private calibrating = false;

  constructor(private readonly plant: Plant) {
    this.floor = new Float64Array(plant.size);
    this.watched = 1 + plant.cast.sources.length + plant.cast.couplers.length;
  }

  derivative(time: number, state: Float64Array, rate: Float64Array): void {
    this.plant.evaluate(time, state, rate, this.plant.needed);
  }

  /** Sets the guards up for a new mode. One that starts below zero counts from there. */
  arm(time: number, state: Float64Array): void {
    const { locks, mode, cast } = this.plant;
    const shares = (vector: OverLocks, sign = 1): Shares =>
      vector.map(([lock, share]) => ({ lock: at(locks, lock), share: sign * share }));
    atMost(MAX_REDUNDANT, mode.locking.loops.length, 'redundant locks at once', ['capacities']);
    this.plant.observe(time, state);
    this.releases = [];
    for (const release of mode.locking.releases()) {
      for (const all of [shares(release), shares(release, -1)]) {
        if (all.every(({ lock, share }) => Number.isFinite(share > 0 ? lock.high : lock.low)))
          this.releases.push(all);
      }
    }
    this.drifts = cast.guides.length ? mode.locking.loops.map((loop) => shares(loop)) : [];
    this.calibrating = true;
    this.write(time, this.floor);
    this.calibrating = false;
    this.count = this.next;
  }

  observe(time: number, state: Float64Array, values: Float64Array): void {
    const { plant } = this;
    plant.observe(time, state, plant.needed);
    this.write(time, values);
    const { output } = plant.setup.setting;
    values[this.count] = output ? read(plant.acceleration, output.link) : 0;
    for (let i = 1; i < this.watched; i++)
      values[this.count + i] = read(plant.rate, plant.works + i - 1);
  }

  private put(values: Float64Array, guard: number, margin: number): void {
    if (this.calibrating) this.offsets[this.next] = Math.max(0, -guard);
    // A signal that is not a number must stop the run, so it counts as fired.
    else
      values[this.next] = Number.isNaN(guard)
        ? -1
        : guard + margin + (this.offsets[this.next] as number);
    this.next++;
  }

  private putCell(values: Float64Array, { lower, upper }: Profile, speed: number): void {
    if (lower > -Infinity) this.put(values, speed - lower, this.speedMargin);
    if (upper < Infinity) this.put(values, upper - speed, this.speedMargin);
  }

  /** Sets the margin by the plant's present speeds. Those probed past an event are not to be kept. */
  measure(keep: boolean): void {
    const { speed } = this.plant;
    let { speedScale } = this;
    const links = keep ? this.plant.links : this.plant.needed;
    for (let i = 0; i < links.length; i++) {
      const size = Math.abs(read(speed, links[i] as number));
      if (size > speedScale) speedScale = size;
    }
    this.speedMargin = MARGIN * this.slack * speedScale;
    if (keep) this.speedScale = speedScale;
  }

  private write(time: number, values: Float64Array): void {
    const { plant } = this;
    this.measure(false);
    const { speedMargin } = this;
    this.next = 0;
    for (const source of plant.cast.sources) {
      if (!source.locked) this.putCell(values, source.profile, read(plant.speed, source.a));
    }
    for (const coupler of plant.cast.couplers) {
      const { profile, sliding, locked } = coupler;
      const slip = plant.slipOf(coupler);
      if (!locked && (sliding || !profile)) this.put(values, (sliding || 1) * slip, speedMargin);
      if (!profile) continue;
      const size = sliding ? sliding * slip : Math.abs(slip);
      if (!locked) this.putCell(values, profile, size);
      const open = !locked && !sliding;
      const capacity = open
        ? -plant.checked(profile.value(time, size), profile.path)
        : coupler.capacity;
      this.put(values, capacity, profile.rounding());
    }
    const heaviest = this.slack > 1 ? largest(plant.torque) : 0;
    for (const release of this.releases) {
      let reserve = 0;
      let size = 0;
      for (const { lock, share } of release) {
        reserve += share * ((share > 0 ? lock.high : lock.low) - lock.torque);
        size += Math.abs(share) * lock.burden;
      }
      this.put(values, reserve, MARGIN * (this.slack * size + (this.slack - 1) * heaviest));
    }
    // Prescribed speeds may pull a loop of locks apart, whatever the torques.
    for (const loop of this.drifts) {
      // Among prescribed speeds alone nothing can give way, so it is their sum that must stay.
      const rigid = loop.every(({ lock }) => lock instanceof Guide);
      let drift = 0;
      let size = rigid ? 1e3 * speedMargin : speedMargin / plant.setup.duration;
      for (const { lock, share } of loop) {
        const term = share * (rigid ? lock.target : lock.targetRate);
        drift += term;
        size += 1e3 * MARGIN * Math.abs(term);
      }
      this.put(values, drift, size);
      this.put(values, -drift, size);
    }
  }
}
