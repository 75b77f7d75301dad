import { read, vector } from '../math/floats.js';
import { at } from '../math/lists.js';
import { SLOWEST, type Guards } from './guards.js';
import { JerkMeter } from './jerk-meter.js';
import type { March } from './march.js';
import type { Plant } from './plant.js';
import type { EnergyBalance } from './result.js';

/** The top of the parabola through three even points, if that lies between them. */
function crest(before: number, middle: number, after: number): number {
  const bend = 2 * middle - before - after;
  return bend > 0 && Math.abs(after - before) < 2 * bend
    ? middle + (after - before) ** 2 / (8 * bend)
    : middle;
}

/** Keeps the energies and the peaks of a run, step by step, whatever is sampled. */
export class Ledger {
  readonly jerk: JerkMeter;
  /** The peak of each watched value. */
  readonly peaks: Float64Array;
  private input = 0;
  private output = 0;
  /** All the change in the energy of each link and spring. */
  private exchanged = 0;
  private readonly initial: number;
  private readonly stores: Float64Array;
  private readonly fastest: Float64Array;
  private readonly latest: Float64Array;
  /** The state as far as its work has been booked, and room for another. */
  private readonly booked: Float64Array;
  private readonly scratch: Float64Array;

  constructor(
    private readonly plant: Plant,
    private readonly guards: Guards,
    private readonly march: March,
  ) {
    const { springs, jerkWindow } = plant.setup;
    this.jerk = new JerkMeter(jerkWindow);
    this.peaks = new Float64Array(guards.watched);
    this.stores = vector(plant.speed.length + springs.length);
    this.fastest = vector(plant.speed.length).fill(SLOWEST);
    this.latest = vector(plant.speed.length);
    this.booked = new Float64Array(plant.size);
    this.scratch = new Float64Array(plant.size);
    this.takeStock();
    this.initial = this.exchanged;
    this.exchanged = 0;
  }

  private store(index: number, energy: number): void {
    this.exchanged += Math.abs(energy - read(this.stores, index));
    this.stores[index] = energy;
  }

  private book(source: number, state: Float64Array): void {
    const index = this.plant.works + source;
    const work = read(state, index) - read(this.booked, index);
    if (work > 0) this.input += work;
    else this.output -= work;
    this.booked[index] = read(state, index);
  }

  private heat(): number {
    let sum = 0;
    for (let i = this.plant.heats; i < this.plant.size; i++) sum += read(this.march.state, i);
    return sum;
  }

  private moved(): number {
    return (this.input + this.output + this.heat() + this.exchanged) / 2;
  }

  /** Books the present state, and lets the sizes so far set the integrator's error scales. */
  takeStock(): void {
    const { plant, fastest } = this;
    const { speed, setup } = plant;
    const { state } = this.march;
    const { floor } = this.guards;
    let least = 0;
    this.latest.set(speed);
    for (let link = 0; link < speed.length; link++) {
      const half = read(setup.inertias, link) / 2;
      this.store(link, half * read(speed, link) ** 2);
      fastest[link] = Math.max(read(fastest, link), Math.abs(read(speed, link)));
      least += half * SLOWEST ** 2 + 1e-6 * read(this.stores, link);
    }
    for (let i = plant.twists; i < plant.works; i++) {
      const { stiffness } = at(setup.springs, i - plant.twists);
      this.store(speed.length + i - plant.twists, (stiffness * read(state, i) ** 2) / 2);
      floor[i] = Math.max(read(floor, i), Math.abs(read(state, i)), 1e-6 * SLOWEST);
    }
    for (let source = 0; source < plant.heats - plant.works; source++) this.book(source, state);
    const { free } = plant.mode.locking;
    for (let i = 0; i < plant.twists; i++)
      floor[i] = i < free.length ? read(fastest, free[i] as number) : 1;
    floor.fill(Math.max(this.moved(), least, 1e-12), plant.works);
  }

  /** Takes in the step that was just made. The plant's speeds must be those at its end. */
  addStep(): void {
    const { finder, stepper, from } = this.march;
    const { count, watched } = this.guards;
    const sources = this.plant.cast.sources.length;
    const gap = (finder.cleared - from) / 4;
    for (let node = 0; node < 5; node++) {
      const values = finder.node(node);
      const before = finder.node(node && node - 1);
      this.jerk.add(node < 4 ? from + node * gap : this.march.time, read(values, count));
      for (let i = 0; i < watched; i++) {
        const value = read(values, count + i);
        const last = read(before, count + i);
        if (i && i <= sources) {
          if (value * last >= 0) continue;
          // Work is stationary where the power turns, so a rough time is enough.
          stepper.dense(from + gap * (node - value / (value - last)), this.scratch);
          this.book(i - 1, this.scratch);
        } else {
          const sign = value < 0 && !i ? -1 : 1;
          const top =
            node % 4
              ? crest(sign * last, sign * value, sign * read(finder.node(node + 1), count + i))
              : 0;
          this.peaks[i] = Math.max(read(this.peaks, i), top, sign * value);
        }
      }
    }
    this.takeStock();
  }

  /** A link's speed when stock was last taken. */
  speedOf(link: number): number {
    return read(this.latest, link);
  }

  /** The balance so far. */
  energy(): EnergyBalance {
    const { input, output, initial, stores } = this;
    let [kinetic, elastic] = [0, 0];
    for (let i = 0; i < stores.length; i++) {
      if (i < this.plant.speed.length) kinetic += read(stores, i);
      else elastic += read(stores, i);
    }
    const heat = this.heat();
    const error = Math.abs(initial + input - output - kinetic - elastic - heat);
    // In a train that only coasts, what moves is rounding.
    const residual = error && error / Math.max(this.moved(), 1e-6 * kinetic);
    return {
      inputWork: input,
      outputWork: output,
      initialKinetic: initial,
      kinetic,
      elastic,
      heat,
      residual,
    };
  }
}
