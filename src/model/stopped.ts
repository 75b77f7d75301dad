import { EpicyclicError } from './errors.js';

/**
 * A run that failed or was cancelled on the way. It keeps what it had found.
 *
 * @example
 * ```ts
 * import { StoppedError } from '@gears/epicyclic';
 * import { integrate } from '@gears/epicyclic/dynamics';
 *
 * try {
 *   // y′ = y² from y = 1 is 1 / (1 − t), which has no value at t = 1.
 *   integrate({ derivative: (time, [y = 0]) => [y * y], initial: [1], end: 2 });
 * } catch (error) {
 *   if (!(error instanceof StoppedError)) throw error;
 *   error.code; // → "simulation-failed"
 *   error.time; // → 1.000…
 * }
 * ```
 */
export class StoppedError<Partial = unknown> extends EpicyclicError {
  /** The results so far, in the form of a finished run's. It is not enumerable. */
  declare readonly partial: Partial;
  /** The simulated time that was reached, in s. A sweep or a search has none. */
  declare readonly time: number | undefined;

  constructor(
    code: 'simulation-failed' | 'aborted',
    cause: string,
    partial: Partial,
    time?: number,
  ) {
    super(code, [], time === undefined ? cause : `at ${Number(time.toFixed(9))} s: ${cause}`);
    this.time = time;
    // Hidden, so that an uncaught error does not print every sample.
    Object.defineProperty(this, 'partial', { value: partial });
  }
}
