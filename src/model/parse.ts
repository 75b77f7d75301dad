import { compile } from './compile.js';
import { documentSchema } from './document-schema.js';
import type { Train } from './document.js';
import { fail, invalid, show } from './errors.js';
import { readJson } from './json-text.js';
import { jsonCopy } from './json.js';
import { atMost, MAX_ENTRIES } from './limits.js';
import type { Model } from './model.js';
import { isRecord, once } from './validation.js';

const schema = /* @__PURE__ */ once(documentSchema);
/** A train holds its model unseen. In a WeakMap, short-lived trains would burden the collector. */
const MODEL = /* @__PURE__ */ Symbol();

/**
 * Reads and validates a train document.
 *
 * @param document - The document as an object or as JSON text. It is copied, never changed.
 * @returns An immutable train; `JSON.stringify(train)` is its document.
 * @example
 * ```ts
 * import { parseTrain, solveRatio } from '@gears/epicyclic';
 *
 * const train = parseTrain({
 *   version: 1,
 *   parts: { set: { type: 'simple', sun: 11, ring: 46 } },
 *   shafts: { ground: ['set.ring'] },
 *   input: 'set.sun',
 *   output: 'set.carrier',
 * });
 * // 1 + ring/sun
 * solveRatio(train).toFraction(); // → "57/11"
 * ```
 */
export function parseTrain(document: unknown): Train {
  const data = typeof document === 'string' ? readJson(document) : document;
  if (ArrayBuffer.isView(data)) invalid([], 'expected text, got bytes; decode them first');
  if (!isRecord(data)) invalid([], `expected a train document, got ${show(data)}`);
  // Before anything else: a later format will have fields that this release does not know.
  if (typeof data.version === 'number' && data.version >= 2) {
    invalid(
      ['version'],
      `format ${data.version} is newer than this release reads (1); upgrade @gears/epicyclic`,
    );
  }
  const copy = jsonCopy(data) as Record<string, unknown>;
  schema()(copy, [], 'invalid-document');
  for (const section of ['parts', 'shafts', 'elements', 'schedule']) {
    // Not enumerable, so that the document stays as it was written.
    const value = Object.freeze(section === 'schedule' ? [] : {});
    if (!copy[section]) Object.defineProperty(copy, section, { value });
    atMost(MAX_ENTRIES, Object.keys(copy[section] as object).length, 'entries', [section]);
  }
  const train = copy as unknown as Train;
  return Object.freeze(Object.defineProperty(train, MODEL, { value: compile(train) }));
}

/** A train's compiled model. A train that has crossed to a worker is only data, and is read again. */
export function modelOf(train: Train): Model {
  if (!isRecord(train)) {
    fail('invalid-argument', ['train'], `expected a train from parseTrain, got ${show(train)}`);
  }
  if ('build' in train) fail('invalid-argument', ['train'], 'this is a builder; call its build()');
  const model = (train as { [MODEL]?: Model })[MODEL];
  return model?.train === train ? model : modelOf(parseTrain(train));
}
