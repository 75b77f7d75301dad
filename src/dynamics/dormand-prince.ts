/* The Runge–Kutta pair of orders 5 and 4 by Dormand and Prince, with its dense output of order 4. */
import { read, vectors } from '../math/floats.js';
import { at } from '../math/lists.js';
import { hermite, type Equations, type Stepper } from './stepper.js';

type Vector = Float64Array;
type Slopes = [Vector, Vector, Vector, Vector, Vector, Vector, Vector];

/** The adaptive stepper. */
export class DormandPrince implements Stepper {
  private readonly slopes: Slopes;
  private readonly before: Float64Array;
  private readonly after: Float64Array;
  /** The quartic term of the dense output. */
  private readonly bulge: Float64Array;
  private start = 0;
  private end = 0;
  private fresh = true;

  constructor(
    private readonly equations: Equations,
    private readonly tolerance: number,
    private step: number,
  ) {
    const all = vectors(10, equations.floor.length);
    this.slopes = all.slice(0, 7) as Slopes;
    [this.before, this.after, this.bulge] = [at(all, 7), at(all, 8), at(all, 9)];
  }

  restart(time: number, state: Float64Array): void {
    this.end = time;
    this.after.set(state);
    this.fresh = true;
  }

  advance(limit: number): number {
    const { slopes, before, after } = this;
    const start = (this.start = this.end);
    before.set(after);
    if (this.fresh) this.equations.derivative(start, before, slopes[0]);
    else slopes[0].set(slopes[6]);
    this.fresh = false;
    for (let most = 10; ; most = 1) {
      const cut = start + 1.01 * this.step >= limit;
      const end = cut ? limit : start + this.step;
      if (!(end > start) || this.step < 1e-200) return NaN;
      const error = this.attempt(start, end);
      const factor = Math.min(most, Math.max(0.2, 0.9 * error ** -0.2 || 0));
      // A step that a corner cuts short says little about the next.
      const next = (end - start) * factor;
      this.step = cut && error <= 1 && factor >= 1 ? Math.max(next, this.step) : next;
      if (error <= 1) return (this.end = end);
      if (end - start <= 4 * Number.EPSILON * Math.abs(start)) return NaN;
    }
  }

  /** Takes the stages, and returns the error as a share of what is allowed. Written out, for speed. */
  private attempt(start: number, end: number): number {
    const { before, after, bulge, equations } = this;
    const [k1, k2, k3, k4, k5, k6, k7] = this.slopes;
    const { length } = after;
    const h = end - start;
    for (let i = 0; i < length; i++) after[i] = read(before, i) + h * (1 / 5) * read(k1, i);
    equations.derivative(start + h / 5, after, k2);
    for (let i = 0; i < length; i++)
      after[i] = read(before, i) + h * ((3 / 40) * read(k1, i) + (9 / 40) * read(k2, i));
    equations.derivative(start + (3 / 10) * h, after, k3);
    for (let i = 0; i < length; i++) {
      const slope = (44 / 45) * read(k1, i) - (56 / 15) * read(k2, i) + (32 / 9) * read(k3, i);
      after[i] = read(before, i) + h * slope;
    }
    equations.derivative(start + (4 / 5) * h, after, k4);
    for (let i = 0; i < length; i++) {
      const early = (19372 / 6561) * read(k1, i) - (25360 / 2187) * read(k2, i);
      const late = (64448 / 6561) * read(k3, i) - (212 / 729) * read(k4, i);
      after[i] = read(before, i) + h * (early + late);
    }
    equations.derivative(start + (8 / 9) * h, after, k5);
    for (let i = 0; i < length; i++) {
      const early = (9017 / 3168) * read(k1, i) - (355 / 33) * read(k2, i);
      const late = (46732 / 5247) * read(k3, i) + (49 / 176) * read(k4, i);
      after[i] = read(before, i) + h * (early + late - (5103 / 18656) * read(k5, i));
    }
    equations.derivative(end, after, k6);
    for (let i = 0; i < length; i++) {
      const early = (35 / 384) * read(k1, i) + (500 / 1113) * read(k3, i);
      const late = (125 / 192) * read(k4, i) - (2187 / 6784) * read(k5, i);
      after[i] = read(before, i) + h * (early + late + (11 / 84) * read(k6, i));
    }
    equations.derivative(end, after, k7);
    let error = 0;
    for (let i = 0; i < length; i++) {
      const size = Math.max(Math.abs(read(before, i)), Math.abs(read(after, i)));
      if (size === Infinity) return NaN;
      // The second slope has no weight, but must not hide that it is not finite.
      const miss =
        0 * read(k2, i) +
        (71 / 57600) * read(k1, i) -
        (71 / 16695) * read(k3, i) +
        (71 / 1920) * read(k4, i) -
        (17253 / 339200) * read(k5, i) +
        (22 / 525) * read(k6, i) -
        (1 / 40) * read(k7, i);
      error = Math.max(error, Math.abs(h * miss) / Math.max(size, read(equations.floor, i)));
      const quartic =
        (-12715105075 / 11282082432) * read(k1, i) +
        (87487479700 / 32700410799) * read(k3, i) -
        (10690763975 / 1880347072) * read(k4, i) +
        (701980252875 / 199316789632) * read(k5, i) -
        (1453857185 / 822651844) * read(k6, i) +
        (69997945 / 29380423) * read(k7, i);
      bulge[i] = h * quartic;
    }
    return error / this.tolerance;
  }

  dense(time: number, state: Float64Array): void {
    const { before, after, slopes, bulge } = this;
    if (time === this.end) state.set(after);
    else
      hermite(
        time - this.start,
        this.end - this.start,
        before,
        after,
        slopes[0],
        slopes[6],
        state,
        bulge,
      );
  }
}
