/**
 * Why a call failed. `locked`, `output-held` and `neutral` are the kind of state that stood in the
 * way of a ratio. Later releases may add codes.
 */
export type ErrorCode =
  | 'invalid-document'
  | 'invalid-argument'
  | 'unknown-name'
  | 'conflicting-speeds'
  | 'conflicting-torques'
  | 'underdetermined'
  | 'limit-exceeded'
  | 'massless'
  | 'simulation-failed'
  | 'aborted'
  | 'locked'
  | 'output-held'
  | 'neutral';

/** A place in a document or an argument, as keys and indices: `['shafts', 'output', 1]`. */
export type Path = readonly (string | number)[];

/**
 * The one error that the library throws. Its message gives the place, the cause and the remedy.
 *
 * @example
 * ```ts
 * import { EpicyclicError, solveRatio } from '@gears/epicyclic';
 * import { simpson } from '@gears/epicyclic/catalog';
 *
 * try {
 *   solveRatio(simpson(), { engaged: ['E1'] });
 * } catch (error) {
 *   if (!(error instanceof EpicyclicError)) throw error;
 *   error.code; // → "neutral"
 * }
 * ```
 */
export class EpicyclicError extends Error {
  /** Tells this error apart where `instanceof` cannot, as across workers. */
  override readonly name = 'EpicyclicError';
  /** The kind of failure, for programs to act on. */
  declare readonly code: ErrorCode;
  /** Where the fault lies; empty if it has no one place. */
  declare readonly path: Path;

  constructor(code: ErrorCode, path: Path, cause: string) {
    super(path.length ? `${spellPath(path)}: ${cause}` : cause);
    this.code = code;
    this.path = path;
  }
}

/** Throws an {@link EpicyclicError}; usable as an expression. */
export function fail(code: ErrorCode, path: Path, cause: string): never {
  throw new EpicyclicError(code, path, cause);
}

/** Refuses a document. */
export function invalid(path: Path, cause: string): never {
  return fail('invalid-document', path, cause);
}

function spellPath(path: Path): string {
  return path
    .map((key, index) =>
      typeof key === 'string' && /^[\p{L}\p{N}_$-]{1,60}$/u.test(key)
        ? (index ? '.' : '') + key
        : `[${show(key)}]`,
    )
    .join('');
}

/** A short spelling of any value, for a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value instanceof Promise) return 'a promise';
  if (typeof value === 'function') return 'a function';
  return value && typeof value === 'object' ? 'an object' : String(value);
}

/** The first few names, quoted, for a message. */
export function showAll(names: readonly string[]): string {
  return names.slice(0, 12).map(show).join(', ') + (names.length > 12 ? ', …' : '');
}
