/*
 * The equations of a train between two events. Its state is
 *
 *     [speeds of the free links | twist of each spring | work of each source | heat of each element | heat of the dampers],
 *
 * so the energies are integrated beside the motion, and not derived from it.
 */
import { meshMotion } from '../kinematics/motion.js';
import { dot, read, vectors } from '../math/floats.js';
import { at, distinct } from '../math/lists.js';
import type { Path } from '../model/errors.js';
import { GROUND } from '../model/model.js';
import type { Cast } from './cast.js';
import { Coupler, Source, type Guide, type Joint } from './joints.js';
import { lockingOf, type Locking } from './locking.js';
import { modeOf, type Mode } from './mode.js';
import type { Setup } from './read-scenario.js';
import { Response } from './response.js';
import { shareLoad } from './sharing.js';

/** A train under its loads, in one mode at a time. */
export class Plant {
  /** By link, as last evaluated. `torque` is that of all but the locks. */
  readonly speed: Float64Array;
  readonly acceleration: Float64Array;
  readonly torque: Float64Array;
  /** Room for a value on each link. */
  readonly spare: Float64Array;
  /** Locks come before stays, so that a redundant stay cannot give a lock a slip of rounding. */
  readonly joints: readonly Joint[];
  /** All links; those that carry a torque; and those whose motion the equations and guards read. */
  readonly links: readonly number[];
  private readonly loaded: readonly number[];
  readonly needed: readonly number[];
  /** The free speeds and then the slips of the locks; their rates; and how many are not zero. */
  private readonly coordinates: Float64Array;
  private readonly rates: Float64Array;
  private count = 0;
  /** Where each section of the state begins, and its length. */
  readonly twists: number;
  readonly works: number;
  readonly heats: number;
  readonly size: number;
  readonly rate: Float64Array;
  mode: Mode;
  locks: readonly Joint[] = [];
  /** The last signal that was not a finite number. */
  broken: Path | undefined;
  private response: Response;
  private readonly modes = new Map<Locking, Mode>();

  constructor(
    readonly setup: Setup,
    readonly cast: Cast,
    speed: Float64Array,
  ) {
    const { model } = setup.setting;
    const { sources, couplers, guides } = cast;
    this.speed = speed;
    this.joints = [...guides, ...couplers, ...sources];
    this.links = [...model.links.keys()];
    this.loaded = distinct(
      [...sources, ...couplers, ...setup.springs].flatMap(({ a, b }) => [a, b]),
    );
    this.needed = cast.opaque
      ? this.links
      : distinct([...this.loaded, setup.setting.output?.link ?? GROUND]).filter(Boolean);
    const scratch = vectors(3, speed.length);
    [this.acceleration, this.torque, this.spare] = [at(scratch, 0), at(scratch, 1), at(scratch, 2)];
    this.twists = model.links.length - 1 - meshMotion(model).rank;
    this.works = this.twists + setup.springs.length;
    this.heats = this.works + cast.sources.length;
    this.size = this.heats + cast.couplers.length + Number(setup.springs.length > 0);
    this.rate = new Float64Array(this.size);
    const most = this.twists + this.joints.length;
    this.coordinates = new Float64Array(most);
    this.rates = new Float64Array(most);
    this.mode = { locking: lockingOf(model, []), q: [], gain: [] };
    this.response = new Response(this.mode, setup.inertias, this.loaded);
  }

  /** The mode in which these joints are locked. */
  modeWith(locks: readonly Joint[]): Mode {
    const locking = lockingOf(this.setup.setting.model, locks);
    let mode = this.modes.get(locking);
    if (!mode) {
      if (this.modes.size > 1000) this.modes.clear();
      this.modes.set(locking, (mode = modeOf(locking, this.setup.inertias)));
    }
    return mode;
  }

  /** Locks these joints, and writes the state nearest to the present speeds that they allow. */
  enter(locks: readonly Joint[], time: number, state: Float64Array): void {
    const { speed, spare: unbalance } = this;
    const mode = this.modeWith(locks);
    if (mode !== this.mode) this.response = new Response(mode, this.setup.inertias, this.loaded);
    this.mode = mode;
    this.locks = locks;
    const { free } = mode.locking;
    const moving = locks.some((lock) => lock.target || 'prescribed' in lock);
    this.count = free.length + (moving ? locks.length : 0);
    for (let i = 0; i < this.twists; i++)
      state[i] = i < free.length ? read(speed, free[i] as number) : 0;
    // An event is located only within rounding, and what is left of the slip goes by momentum.
    unbalance.set(speed);
    this.move(time, state, this.links);
    for (let link = 0; link < speed.length; link++)
      unbalance[link] =
        (read(unbalance, link) - read(speed, link)) * read(this.setup.inertias, link);
    for (let i = 0; i < free.length; i++)
      state[i] = read(state, i) + dot(mode.gain[i] as Float64Array, unbalance);
    this.move(time, state, this.links);
  }

  /** Notes a signal that is not finite. */
  checked(value: number, path: Path): number {
    if (!Number.isFinite(value)) this.broken = path;
    return value;
  }

  /** Brings a prescribed speed up to date. */
  steer(guide: Guide, time: number): void {
    guide.target = this.checked(guide.curve.value(time, 0), guide.path);
    guide.targetRate = this.checked(guide.curve.rate(time), guide.path);
  }

  /** Sets the speeds of these links from a state. */
  move(time: number, state: Float64Array, links: readonly number[]): void {
    const { coordinates, locks, count } = this;
    const free = this.mode.gain.length;
    for (let i = 0; i < free; i++) coordinates[i] = read(state, i);
    const { guides } = this.cast;
    for (let j = 0; j < guides.length; j++)
      if ((guides[j] as Guide).locked) this.steer(guides[j] as Guide, time);
    for (let i = free; i < count; i++) {
      coordinates[i] = (locks[i - free] as Joint).target;
      this.rates[i] = (locks[i - free] as Joint).targetRate;
    }
    this.response.spread(coordinates, count, links, this.speed);
  }

  /** A joint's speed difference. */
  slipOf({ a, b }: Joint): number {
    return read(this.speed, a) - read(this.speed, b);
  }

  private apply(a: number, b: number, torque: number): void {
    this.torque[a] = read(this.torque, a) + torque;
    this.torque[b] = read(this.torque, b) - torque;
  }

  /** Sets the torques of the sources, the sliding elements and the springs, and their rates. */
  load(time: number, state: Float64Array, rate: Float64Array): void {
    const { speed, torque, loaded } = this;
    const { sources, couplers } = this.cast;
    for (let i = 0; i < loaded.length; i++) torque[loaded[i] as number] = 0;
    for (let j = 0; j < sources.length; j++) {
      const source = sources[j] as Source;
      const { profile, a } = source;
      torque[a] = source.applied = this.checked(profile.value(time, read(speed, a)), profile.path);
    }
    for (let j = 0; j < couplers.length; j++) {
      const coupler = couplers[j] as Coupler;
      const { sliding, profile } = coupler;
      coupler.torque = rate[this.heats + j] = 0;
      if (!sliding || !profile) continue;
      const slip = sliding * this.slipOf(coupler);
      coupler.capacity = this.checked(profile.value(time, slip), profile.path);
      coupler.torque = -sliding * coupler.capacity;
      rate[this.heats + j] = coupler.capacity * slip;
      this.apply(coupler.a, coupler.b, coupler.torque);
    }
    if (this.twists === this.works) return;
    let index = this.twists;
    let damped = 0;
    for (const { a, b, stiffness, damping } of this.setup.springs) {
      const slip = (rate[index] = read(speed, a) - read(speed, b));
      this.apply(a, b, -stiffness * read(state, index++) - damping * slip);
      rate[this.size - 1] = damped += damping * slip * slip;
    }
  }

  /** Writes the state's rate, and sets the speeds of these links and the torques of the locks. */
  evaluate(time: number, state: Float64Array, rate: Float64Array, links: readonly number[]): void {
    const { response, torque, rates, count } = this;
    const free = this.mode.gain.length;
    this.move(time, state, links);
    this.load(time, state, rate);
    response.accelerate(torque, rates, count);
    response.react(torque, rates, count, this.locks);
    for (let i = 0; i < this.twists; i++) rate[i] = i < free ? read(rates, i) : 0;
    const { sources } = this.cast;
    for (let j = 0; j < sources.length; j++) {
      const source = sources[j] as Source;
      rate[this.works + j] = source.total() * read(this.speed, source.a);
    }
  }

  /** Sets the bounds of a clutch or brake that has no slip. */
  gripOf(coupler: Coupler, time: number): void {
    const { profile } = coupler;
    if (!profile) return;
    coupler.capacity = this.checked(profile.value(time, 0), profile.path);
    coupler.high = coupler.staticFactor * coupler.capacity;
    coupler.low = -coupler.high;
  }

  /** Sets the bounds of a source that stays at a drop in its torque. `applied` must be current. */
  dropOf(source: Source, time: number): void {
    source.low =
      this.checked(source.beyond.value(time, source.target), source.beyond.path) - source.applied;
    source.capacity = -source.low;
  }

  /** As `evaluate`, with the accelerations and the bounds of the locks. */
  observe(time: number, state: Float64Array, links = this.links): void {
    const { locks } = this;
    this.evaluate(time, state, this.rate, links);
    this.response.spread(this.rates, this.count, links, this.acceleration);
    for (let j = 0; j < locks.length; j++) {
      const lock = locks[j];
      if (lock instanceof Coupler) this.gripOf(lock, time);
      else if (lock instanceof Source) this.dropOf(lock, time);
    }
  }

  /** As `observe`, with the load shared among redundant locks. */
  sample(time: number, state: Float64Array): void {
    const { loops } = this.mode.locking;
    this.observe(time, state);
    if (loops.length) shareLoad(this.locks, loops);
  }
}
