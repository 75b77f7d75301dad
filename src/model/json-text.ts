import { invalid, show } from './errors.js';
import { atMost, MAX_DEPTH, MAX_TEXT, MAX_VALUES } from './limits.js';

/** After any space: a single value but a string, or else the next word or character. */
const TOKEN = /[ \t\r\n]*((-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?|true|false|null)|\w+|[^]|)/y;
/** A string is read an escape at a time, since one pattern for all of it could overflow the stack. */
// eslint-disable-next-line no-control-regex -- JSON forbids these in a string.
const PIECE = /[^"\\\0-\x1f]*(?:(")|\\["\\/bfnrt]|\\u[\da-fA-F]{4})/y;

/** The line and column of a place in a text, for a message. */
export function placeIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${(lines.pop() ?? '').length + 1}`;
}

/** Refuses the first fault in a text. `JSON.parse` often does not say where one is. */
function check(text: string): void {
  let [end, token, holders] = [0, '', 0];
  /** Whether the token is a whole value. */
  let single: unknown;
  const advance = (): void => {
    TOKEN.lastIndex = end;
    [, token = '', single] = TOKEN.exec(text) ?? [];
    PIECE.lastIndex = end = TOKEN.lastIndex;
    for (let piece; token === '"' && (piece = PIECE.exec(text));) {
      if (piece[1]) single = token = text.slice(end - 1, (end = PIECE.lastIndex));
    }
  };
  const refuse = (cause: string): never =>
    invalid([], `${placeIn(text, end - token.length)}: ${cause}`);
  const expect = (found: unknown, what: string): void => {
    if (!found) {
      const got =
        token === '"' ? 'unclosed text, or a bad escape' : token ? show(token) : 'the end';
      refuse(`not valid JSON: expected ${what}, got ${got}`);
    }
    advance();
  };
  const value = (depth: number): void => {
    const close = token === '{' ? '}' : token === '[' && ']';
    expect(close || single, 'a value');
    if (!close) return;
    atMost(MAX_DEPTH, depth, 'levels of nesting');
    atMost(MAX_VALUES, ++holders, 'values');
    const keys = new Set<unknown>();
    for (let first = true; !first || token !== close; first = false) {
      if (close === '}') {
        const key: unknown = single && JSON.parse(token);
        if (keys.has(key)) refuse(`${show(key)} is given twice; rename or remove one`);
        keys.add(key);
        expect(typeof key === 'string', 'a key in double quotes');
        expect(token === ':', '":"');
      }
      value(depth + 1);
      if (token !== ',') break;
      advance();
    }
    expect(token === close, `"," or "${close}"`);
  };
  advance();
  value(0);
  expect(!token, 'the end');
}

/** How many keys there are in some data. */
function keysIn(data: unknown): number {
  let count = 0;
  for (const item of data && typeof data === 'object' ? Object.values(data) : [])
    count += keysIn(item) + Number(!Array.isArray(data));
  return count;
}

/** Reads JSON text. A key that is given twice is an error, where `JSON.parse` would drop the first. */
export function readJson(source: string): unknown {
  atMost(MAX_TEXT, source.length, 'characters');
  const text = source.replace(/^\uFEFF/, '');
  // The check is slow, so a short text is spared it unless something is amiss.
  if (text.length < 1e5) {
    try {
      const data: unknown = JSON.parse(text);
      // Every key ends so. If the data has as many, none was dropped.
      if (keysIn(data) === text.split(/"\s*:/).length - 1) return data;
    } catch {
      // The check finds the place of the fault, or that it is nested too deep.
    }
  }
  check(text);
  return JSON.parse(text);
}
