/*
 * Checks of shape. A schema library would take an eighth of the root entry's size budget, and the
 * common ones pass over keys such as `constructor`, which are names like any other here.
 */
import { fail, show, type ErrorCode, type Path } from './errors.js';
import { suggest } from './names.js';

/** Throws an error of `code` for the first fault in a value that stands at `path`. */
export type Schema = (value: unknown, path: Path, code: ErrorCode) => void;

/** Whether a value is an object of fields, and not a list, a map, a promise or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** A single value. `hint` may add to the message for a value that fails. */
export function rule(
  what: string,
  accepts: (value: unknown) => unknown,
  hint?: (value: unknown) => string,
): Schema {
  return (value, path, code) => {
    if (!accepts(value)) {
      fail(code, path, `expected ${what}, got ${show(value)}${hint?.(value) ?? ''}`);
    }
  };
}

/** Any value, for a field that is checked where it is read. */
export const anything: Schema = () => undefined;

/** One of a few words. */
export function oneOf(what: string, words: readonly string[]): Schema {
  return rule(
    what,
    (value) => words.includes(value as string),
    (value) => suggest(value, words),
  );
}

/** A list of values of one kind. */
export function list(item: Schema, whole = rule('a list', Array.isArray)): Schema {
  return (value, path, code) => {
    whole(value, path, code);
    let index = 0;
    for (const entry of value as unknown[]) item(entry, [...path, index++], code);
  };
}

/** A list of exactly two values, which are `what`. */
export function two(what: string, item: Schema): Schema {
  return list(
    item,
    rule(`a list of two ${what}`, (value) => Array.isArray(value) && value.length === 2),
  );
}

function recordAt(
  value: unknown,
  path: Path,
  code: ErrorCode,
  what = 'an object',
): Record<string, unknown> {
  rule(what, isRecord)(value, path, code);
  return value as Record<string, unknown>;
}

/** An object with these fields and no others. */
export function fields(
  required: Record<string, Schema>,
  optional: Record<string, Schema> = {},
): Schema {
  const all = new Map(Object.entries({ ...required, ...optional }));
  return (value, path, code) => {
    const record = recordAt(value, path, code);
    // A misspelt field also leaves a required one missing, and the misspelling is the cause.
    for (const key of Object.keys(record)) {
      const place = [...path, key];
      const schema = all.get(key) ?? fail(code, place, `unknown field${suggest(key, all.keys())}`);
      if (record[key] !== undefined) schema(record[key], place, code);
    }
    for (const key in required) {
      if (record[key] === undefined) fail(code, [...path, key], 'this field is required');
    }
  };
}

/** An object of name → value. */
export function named(key: Schema, item: Schema): Schema {
  return (value, path, code) => {
    for (const [name, entry] of Object.entries(recordAt(value, path, code, 'an object of names'))) {
      key(name, [...path, name], code);
      item(entry, [...path, name], code);
    }
  };
}

/** An object whose `type` field chooses its schema. */
export function tagged(what: string, variants: Record<string, Schema>): Schema {
  const tag = oneOf(what, Object.keys(variants));
  return (value, path, code) => {
    const { type } = recordAt(value, path, code);
    tag(type, [...path, 'type'], code);
    variants[type as string]?.(value, path, code);
  };
}

/** Refuses an argument that does not fit its schema. */
export function checkArgument(schema: Schema, value: unknown, ...path: Path): void {
  schema(value, path, 'invalid-argument');
}

/** Refuses an argument that lacks a required field or has an unknown one. Both are lists of words. */
export function checkFields(
  value: unknown,
  required: string,
  optional: string,
  path: Path = [],
): void {
  const any = (words: string): Record<string, Schema> =>
    Object.fromEntries((words.match(/\S+/g) ?? []).map((word) => [word, anything]));
  checkArgument(fields(any(required), any(optional)), value, ...path);
}

/** Defers building a value until it is first used, so that a bundler can drop it. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** The rule for `true` or `false`. */
export function flagRule(): Schema {
  return rule('true or false', (value) => typeof value === 'boolean');
}

/** The rule for a function of the caller's. */
export function callableRule(): Schema {
  return rule('a function', (value) => typeof value === 'function');
}
