import { EpicyclicError, type Path } from '@gears/epicyclic';

/** A refusal of the library's, as data that can leave a worker. */
export interface Problem {
  readonly message: string;
  readonly path?: Path;
}

/** A result, or why there is none. A run that stopped on the way has both. */
export interface Outcome<T> {
  readonly value?: T;
  readonly problem?: Problem;
}

/** The library's refusal as data. Any other error is a fault, and is thrown on. */
export function problemOf(error: unknown): Problem {
  if (!(error instanceof EpicyclicError)) throw error;
  return { message: error.message, path: error.path };
}

/** Calls the library. */
export function attempt<T>(solve: () => T): Outcome<T> {
  try {
    return { value: solve() };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}
