import { EpicyclicError, parseTrain } from '@gears/epicyclic';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readJson } from '../../src/model/json-text.js';
import { errorOf, expectRefusal } from '../expectations.js';

it.each([
  ['{\n  "version": 1,\n}', 'line 3, column 1', 'expected a key in double quotes, got "}"'],
  ['{\r\n  "version" 1\r\n}', 'line 2, column 13', 'expected ":"'],
  ['{\r  "version": 1\r  "name": "a"\r}', 'line 3, column 3', 'expected "," or "}"'],
  ['{ "version": 1, "name": "open }', 'line 1, column 25', 'unclosed text'],
  ['{ "version": 1, "name": "a\\qb" }', 'line 1, column 25', 'a bad escape'],
  ["{ 'version': 1 }", 'line 1, column 3', 'double quotes'],
  ['{ "version": NaN }', 'line 1, column 14', 'got "NaN"'],
  ['{ "version": 1 } x', 'line 1, column 18', 'expected the end'],
  ['{ "version": 1', 'line 1, column 15', 'got the end'],
  ['\uFEFF{ "version": 1,\n "version": 1 }', 'line 2, column 2', '"version" is given twice'],
  ['{ "meta": { "a": 1, "\\u0061": 2 } }', 'line 1, column 21', '"a" is given twice'],
])('places the fault in %j', (text, place, cause) => {
  expectRefusal(() => parseTrain(text), 'invalid-document', `${place}: `, cause);
});

it('lets two objects use one key', () => {
  expect(readJson('[{"a":{"a":1}},{"a":2}]')).toEqual([{ a: { a: 1 } }, { a: 2 }]);
});

it('accepts and refuses what JSON.parse does, but for repeated keys', () => {
  const damage = fc.constantFrom('', ...'{}[]",:\\ \n\t-+.eE01ua\0');
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), damage, (json, at, cut, put) => {
      expect(readJson(json)).toEqual(JSON.parse(json));
      const place = at % json.length;
      const text = json.slice(0, place) + put + json.slice(place + cut);
      let expected;
      try {
        expected = JSON.parse(text);
      } catch {
        expect(errorOf(() => readJson(text)).message).toMatch(/^line \d+, column \d+: /);
        return;
      }
      try {
        expect(readJson(text)).toEqual(expected);
      } catch (error) {
        if (!(error instanceof EpicyclicError && error.message.includes('twice'))) throw error;
      }
    }),
    { numRuns: 1000 },
  );
});

it.each([
  ['plain', 'x'.repeat(9_000_000)],
  ['escaped', '\n'.repeat(4_900_000)],
])('reads a very long %s text', (_, note) => {
  expect(parseTrain(JSON.stringify({ version: 1, meta: { note } })).meta.note === note).toBe(true);
});
