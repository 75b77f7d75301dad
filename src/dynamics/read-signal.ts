import { isFraction } from '../math/fraction.js';
import { fail, type Path } from '../model/errors.js';
import { atMost } from '../model/limits.js';
import { angleSI } from '../model/plain-numbers.js';
import { FREQUENCY, SPEED, TIME, toSI, type Units } from '../model/units.js';
import {
  anything,
  checkArgument,
  fields,
  isRecord,
  list,
  once,
  tagged,
  two,
} from '../model/validation.js';
import { isStraight, nonNegativeSI, numbers } from './read-values.js';
import type { Signal, SignalFunction } from './signal.js';

const MAX_DEPTH = 32;
/** Counted as they are read, since one object may stand in many places. */
const [MAX_TERMS, MAX_POINTS] = [10_000, 2_000_000];

const shape = /* @__PURE__ */ once(() => {
  const any = (...names: string[]): Record<string, typeof anything> =>
    Object.fromEntries(names.map((name) => [name, anything]));
  const combined = fields({ type: anything, of: list(anything) });
  return tagged('a type of signal', {
    table: fields(any('type', 'time', 'value')),
    sine: fields(any('type', 'amplitude', 'frequency'), any('phase', 'offset')),
    'cosine-ramp': fields(any('type', 'start', 'duration', 'from', 'to')),
    'speed-curve': fields(any('type', 'speed', 'value')),
    'speed-polynomial': fields(any('type', 'coefficients'), { range: two('speeds', anything) }),
    sum: combined,
    product: combined,
  });
});

function rising(values: unknown, units: Units, path: Path): number[] {
  const read = numbers(values, units, path);
  if (!read.length) fail('invalid-argument', path, 'give at least one point');
  const fall = read.findIndex((value, index) => value < (read[index - 1] ?? value));
  return fall < 0
    ? read
    : fail('invalid-argument', [...path, fall], 'this is below the one before; sort the points');
}

function matching(over: readonly number[], values: unknown, units: Units, path: Path): number[] {
  const read = numbers(values, units, path);
  return read.length === over.length
    ? read
    : fail(
        'invalid-argument',
        path,
        `expected ${over.length} values, one a point, got ${read.length}`,
      );
}

/** Validates a signal whose values are in `units`, and its own speed in `speeds`; returns it in SI. */
export function readSignal(
  given: unknown,
  units: Units,
  path: Path,
  speeds = SPEED,
): Signal<number> {
  return readTerm(given, [units, speeds], path, 0, { terms: 0, points: 0 });
}

function readTerm(
  given: unknown,
  [units, speeds]: readonly [Units, Units],
  path: Path,
  depth: number,
  seen: { terms: number; points: number },
): Signal<number> {
  const whole = path.slice(0, path.length - 2 * depth);
  atMost(MAX_TERMS, ++seen.terms, 'terms in a signal', whole);
  if (typeof given === 'function') return given as SignalFunction;
  if (!isRecord(given) || isFraction(given)) return toSI(given, units, path);
  checkArgument(shape(), given, ...path);
  for (const one of Object.values(given))
    if (typeof one === 'object') seen.points += Number((one as unknown[] | null)?.length) || 0;
  atMost(MAX_POINTS, seen.points, 'values in a signal', whole);
  const signal = given as unknown as Extract<Signal<unknown[]>, { type: string }>;
  const place = (field: string): Path => [...path, field];
  const field = (name: string, of = units): number => toSI(given[name] ?? 0, of, place(name));
  const { type } = signal;
  switch (type) {
    case 'table': {
      const time = rising(signal.time, TIME, place('time'));
      return { type, time, value: matching(time, signal.value, units, place('value')) };
    }
    case 'speed-curve': {
      const speed = rising(signal.speed, speeds, place('speed'));
      return { type, speed, value: matching(speed, signal.value, units, place('value')) };
    }
    case 'sine': {
      const [amplitude, offset] = [field('amplitude'), field('offset')];
      const frequency = field('frequency', FREQUENCY);
      return {
        type,
        amplitude,
        offset,
        frequency,
        phase: angleSI(given.phase ?? 0, place('phase')),
      };
    }
    case 'cosine-ramp': {
      const duration = nonNegativeSI(signal.duration, TIME, place('duration'));
      return { type, start: field('start', TIME), duration, from: field('from'), to: field('to') };
    }
    case 'speed-polynomial': {
      const range =
        signal.range && (rising(signal.range, speeds, place('range')) as [number, number]);
      return { type, coefficients: numbers(signal.coefficients, {}, place('coefficients')), range };
    }
    default:
      if (depth >= MAX_DEPTH) {
        fail('limit-exceeded', path.slice(0, 2), `circular, or nested more than ${MAX_DEPTH} deep`);
      }
      if (!signal.of.length) fail('invalid-argument', place('of'), 'give at least one signal');
      return {
        type,
        of: Array.from(signal.of, (one, i) =>
          readTerm(one, [units, speeds], [...path, 'of', i], depth + 1, seen),
        ),
      };
  }
}

/** Where a signal is not smooth. */
export interface Features {
  /** Times. */
  readonly corners: number[];
  /** Speeds, and those among them at which it jumps. */
  readonly knots: number[];
  readonly jumps: number[];
  overSpeed: boolean;
  /** Whether it holds a function, whose corners cannot be seen. */
  opaque: boolean;
}

/** Finds a signal's features, or adds them to those of others. */
export function featuresOf(
  signal: Signal<number>,
  found: Features = { corners: [], knots: [], jumps: [], overSpeed: false, opaque: false },
): Features {
  if (typeof signal === 'function') found.opaque = true;
  if (typeof signal !== 'object') return found;
  if ('of' in signal) for (const one of signal.of) featuresOf(one, found);
  if (signal.type === 'table') for (const time of signal.time) found.corners.push(time);
  if (signal.type === 'cosine-ramp')
    found.corners.push(signal.start, signal.start + signal.duration);
  if (signal.type === 'speed-polynomial') found.knots.push(...(signal.range ?? []));
  if (signal.type === 'speed-curve') {
    signal.speed.forEach((speed, index) => {
      if (speed === signal.speed[index - 1]) found.jumps.push(speed);
      if (!isStraight(signal.speed, signal.value, index)) found.knots.push(speed);
    });
  }
  found.overSpeed ||= signal.type.startsWith('speed');
  return found;
}
