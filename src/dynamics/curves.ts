/*
 * Signals, ready to be evaluated. Between two corners a curve keeps to one smooth piece, and carries
 * it on past its ends: a step never sees a corner, and an event is located on smooth values.
 */
import { countUpTo } from '../math/floats.js';
import { insideOf, isStraight, type Segment } from './read-values.js';
import type { Signal, SignalFunction, Speeds } from './signal.js';

/** A signal on one of its smooth pieces. */
export interface Curve {
  /** Chooses the piece that begins at or before this time and speed; returns how fast it swings, in rad/s. */
  select(time: number, speed: number): number;
  value(time: number, speed: number): number;
  /** The derivative in time. */
  rate(time: number): number;
}

/** What a function signal needs of its run. */
export interface Surroundings {
  readonly segment: Segment;
  readonly duration: number;
  readonly speeds: () => Speeds;
}

class Lines implements Curve {
  private origin = 0;
  private level = 0;
  private slope = 0;
  private next = 0;
  /** The ends of the piece that are no corners. No event marks them, so it moves on by itself. */
  private low = -Infinity;
  private high = Infinity;

  constructor(
    private readonly points: readonly number[],
    private readonly values: readonly number[],
    private readonly overSpeed = false,
  ) {}

  select(time: number, speed: number): number {
    this.enter(countUpTo(this.points, this.overSpeed ? speed : time));
    return 0;
  }

  private enter(next: number): void {
    const { points, values, overSpeed } = this;
    const last = Math.max(0, next - 1);
    this.next = next;
    this.origin = points[last] ?? 0;
    this.level = values[last] ?? 0;
    const end = points[next] ?? this.origin;
    const run = end - this.origin;
    this.slope = run && ((values[next] ?? 0) - this.level) / run;
    this.low = overSpeed && isStraight(points, values, next - 1) ? this.origin : -Infinity;
    this.high = overSpeed && isStraight(points, values, next) ? end : Infinity;
  }

  value(time: number, speed: number): number {
    while (speed > this.high || speed < this.low)
      this.enter(this.next + (speed < this.low ? -1 : 1));
    return this.level + this.slope * ((this.overSpeed ? speed : time) - this.origin);
  }

  rate(): number {
    return this.slope;
  }
}

/** offset + amplitude · sin(pace · t + phase). A ramp counts t from its start, and is level outside. */
class Wave implements Curve {
  private swing = 0;
  private mean = 0;

  constructor(
    private readonly offset: number,
    private readonly amplitude: number,
    private readonly pace: number,
    private readonly phase: number,
    private readonly ramp?: { start: number; duration: number; from: number; to: number },
  ) {}

  select(time: number): number {
    const { ramp } = this;
    const level =
      ramp &&
      (time < ramp.start ? ramp.from : time < ramp.start + ramp.duration ? undefined : ramp.to);
    this.mean = level ?? this.offset;
    this.swing = level === undefined ? this.amplitude : 0;
    return this.swing && Math.abs(this.pace);
  }

  private angle(time: number): number {
    return this.pace * (time - (this.ramp?.start ?? 0)) + this.phase;
  }

  value(time: number): number {
    return this.mean + (this.swing && this.swing * Math.sin(this.angle(time)));
  }

  rate(time: number): number {
    return this.swing && this.swing * this.pace * Math.cos(this.angle(time));
  }
}

class Polynomial implements Curve {
  private edge: number | undefined;

  constructor(
    private readonly coefficients: readonly number[],
    private readonly range: readonly [number, number] = [-Infinity, Infinity],
  ) {}

  select(_: number, speed: number): number {
    const [low, high] = this.range;
    this.edge = speed < low ? low : speed >= high ? high : undefined;
    return 0;
  }

  value(_: number, speed: number): number {
    const x = this.edge ?? speed;
    let sum = 0;
    for (let i = this.coefficients.length; i--;) sum = sum * x + (this.coefficients[i] as number);
    return sum;
  }

  rate(): number {
    return 0;
  }
}

class Combination implements Curve {
  constructor(
    private readonly curves: readonly Curve[],
    private readonly product: boolean,
  ) {}

  select(time: number, speed: number): number {
    const paces = this.curves.map((curve) => curve.select(time, speed));
    return paces.reduce((all, pace) => (this.product ? all + pace : Math.max(all, pace)));
  }

  value(time: number, speed: number): number {
    let all = this.product ? 1 : 0;
    for (const curve of this.curves) {
      const value = curve.value(time, speed);
      all = this.product ? all * value : all + value;
    }
    return all;
  }

  rate(time: number): number {
    let all = 1;
    let rate = 0;
    for (const curve of this.curves) {
      const factor = this.product ? curve.value(time, 0) : 1;
      rate = rate * factor + all * curve.rate(time);
      all *= factor;
    }
    return rate;
  }
}

class Call implements Curve {
  constructor(
    private readonly signal: SignalFunction,
    private readonly run: Surroundings,
  ) {}

  select(): number {
    return 0;
  }

  value(time: number): number {
    const value: unknown = this.signal(insideOf(this.run.segment, time), this.run.speeds());
    return typeof value === 'number' ? value : NaN;
  }

  /** The slope of a parabola through three points, none of them beyond a corner. */
  rate(time: number): number {
    const { from, until } = this.run.segment;
    const gap = Math.min(1e-6 * Math.min(this.run.duration, 1), (until - from) / 2);
    const middle = Math.min(Math.max(time, from + gap), until - gap);
    const [before, after] = [this.value(middle - gap), this.value(middle + gap)];
    const bend = middle === time ? 0 : (before - 2 * this.value(middle) + after) / gap ** 2;
    return (after - before) / (2 * gap) + bend * (time - middle);
  }
}

/** A curve of its own for a signal that has been read. */
export function curveOf(signal: Signal<number>, run: Surroundings): Curve {
  if (typeof signal === 'number') return new Lines([0], [signal]);
  if (typeof signal === 'function') return new Call(signal, run);
  switch (signal.type) {
    case 'table':
      return new Lines(signal.time, signal.value);
    case 'speed-curve':
      return new Lines(signal.speed, signal.value, true);
    case 'sine':
      return new Wave(
        signal.offset ?? 0,
        signal.amplitude,
        2 * Math.PI * signal.frequency,
        signal.phase ?? 0,
      );
    case 'cosine-ramp': {
      const { from, to, duration } = signal;
      return new Wave((from + to) / 2, (to - from) / 2, Math.PI / duration, -Math.PI / 2, signal);
    }
    case 'speed-polynomial':
      return new Polynomial(signal.coefficients, signal.range);
    default:
      return new Combination(
        signal.of.map((one) => curveOf(one, run)),
        signal.type === 'product',
      );
  }
}
