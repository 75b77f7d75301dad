import { read } from '../math/floats.js';
import { at } from '../math/lists.js';
import { fail } from '../model/errors.js';
import type { Coupler, Source } from './joints.js';
import type { March } from './march.js';
import type { Plant } from './plant.js';

const MAX_VALUES = 50_000_000;

/** The samples of a run, by link, element or source. */
export interface Samples {
  readonly time: Float64Array;
  readonly speeds: readonly Float64Array[];
  /** Of the links that are free when nothing is locked; the rest follow from them. */
  readonly accelerations: readonly Float64Array[];
  readonly couplers: readonly Float64Array[];
  readonly sources: readonly Float64Array[];
  readonly twists: readonly Float64Array[];
}

/** Room for `count` samples of as many series of each kind as `widths` says, in one buffer. */
function allocate(widths: readonly number[], count: number): Samples {
  const buffer = new ArrayBuffer(8 * count * widths.reduce((sum, one) => sum + one));
  let made = 0;
  const take = (index: number): Float64Array[] => {
    const series = [];
    while (series.length < at(widths, index))
      series.push(new Float64Array(buffer, 8 * count * made++, count));
    return series;
  };
  return {
    time: at(take(0), 0),
    speeds: take(1),
    accelerations: take(2),
    couplers: take(3),
    sources: take(4),
    twists: take(5),
  };
}

/** Takes the samples off the steps' dense output. */
export class Recorder {
  private readonly all: Samples;
  private readonly widths: readonly number[];
  private taken = 0;
  private readonly scratch: Float64Array;

  constructor(
    private readonly plant: Plant,
    private readonly free: readonly number[],
  ) {
    const { duration, sampleInterval, springs, setting } = plant.setup;
    const { couplers, sources } = plant.cast;
    const count = Math.max(1, Math.ceil(duration / sampleInterval - 1e-6)) + 1;
    const widths = [
      1,
      plant.speed.length,
      free.length,
      couplers.length,
      sources.length,
      springs.length,
    ];
    const width = widths.reduce((sum, one) => sum + one);
    const most = Math.floor(MAX_VALUES / (width + setting.model.elements.size - couplers.length));
    if (count > most) {
      const cause = `it makes ${count} samples, and this train has room for ${most}; lengthen it`;
      fail('limit-exceeded', ['sampleInterval'], cause);
    }
    this.widths = widths;
    this.all = allocate(widths, count);
    const { time } = this.all;
    for (let i = 0; i < count; i++) time[i] = i < count - 1 ? i * sampleInterval : duration;
    this.scratch = new Float64Array(plant.size);
  }

  /** Records what falls in the last step. A sample on an event shows what follows it. */
  addStep({ from, time: end, stepper }: March): void {
    const { plant, scratch, all, free } = this;
    const { duration } = plant.setup;
    const until = end < duration ? end - 1e-13 * duration : Infinity;
    for (let i = this.taken; i < all.time.length && read(all.time, i) < until; this.taken = ++i) {
      const time = Math.max(from, read(all.time, i));
      stepper.dense(time, scratch);
      plant.sample(time, scratch);
      const { couplers, sources } = plant.cast;
      for (let j = 0; j < plant.speed.length; j++)
        (all.speeds[j] as Float64Array)[i] = read(plant.speed, j);
      for (let j = 0; j < free.length; j++)
        (all.accelerations[j] as Float64Array)[i] = read(plant.acceleration, free[j] as number);
      for (let j = 0; j < couplers.length; j++)
        (all.couplers[j] as Float64Array)[i] = (couplers[j] as Coupler).torque + 0;
      for (let j = 0; j < sources.length; j++)
        (all.sources[j] as Float64Array)[i] = (sources[j] as Source).total();
      for (let j = 0; j < all.twists.length; j++)
        (all.twists[j] as Float64Array)[i] = read(scratch, plant.twists + j);
    }
  }

  /** The samples taken so far. */
  samples(): Samples {
    const { all, taken } = this;
    if (taken === all.time.length) return all;
    const cut = allocate(this.widths, taken);
    const flat = (samples: Samples): Float64Array[] => Object.values({ ...samples }).flat();
    const whole = flat(all);
    flat(cut).forEach((series, i) => {
      series.set(at(whole, i).subarray(0, taken));
    });
    return cut;
  }
}
