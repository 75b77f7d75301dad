import { asResult, isFraction } from '../math/fraction.js';
import { fail, invalid, show } from './errors.js';
import { atMost, MAX_DEPTH, MAX_VALUES } from './limits.js';
import { isRecord } from './validation.js';

/** A deep copy as JSON data, frozen below its top level. Fractions and bigints become text. */
export function jsonCopy(data: unknown): unknown {
  const path: (string | number)[] = [];
  let count = 0;
  const inner = (item: unknown, key: string | number): unknown => {
    // Counted as they are copied, since one object may stand in many places.
    atMost(MAX_VALUES, ++count, 'values');
    path.push(key);
    const copied = Object.freeze(copy(item));
    path.pop();
    return copied;
  };
  const copy = (value: unknown): unknown => {
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    // JSON has no negative zero.
    if (Number.isFinite(value)) return (value as number) + 0;
    if (typeof value === 'bigint') return String(value);
    if (isFraction(value)) return asResult(value).toFraction();
    if (path.length > MAX_DEPTH) {
      fail('limit-exceeded', path.slice(0, 2), `circular, or nested more than ${MAX_DEPTH} deep`);
    }
    if (Array.isArray(value)) {
      const items = [];
      for (const item of value) items.push(inner(item, items.length));
      return items;
    }
    if (!isRecord(value)) invalid(path, `expected JSON data, got ${show(value)}`);
    const record: Record<string, unknown> = {};
    for (const key of Object.keys(value)) {
      if (value[key] === undefined) continue;
      // Assigning to `__proto__` would not make a field.
      if (key in record) Object.defineProperty(record, key, { enumerable: true, writable: true });
      record[key] = inner(value[key], key);
    }
    return record;
  };
  return copy(data);
}
