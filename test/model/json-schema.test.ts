import { parseTrain } from '@gears/epicyclic';
import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { trainJsonSchema } from '../../src/model/json-schema.js';
import { spelt } from '../expectations.js';
import { published } from '../published/index.js';
import { linkedTrains } from '../random/trains.js';

const accepts = new Ajv({ strict: true }).compile(spelt(trainJsonSchema()));

it('is the file that the package ships (npm run generate writes it)', async () => {
  await expect(`${JSON.stringify(trainJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    '../../docs/train.schema.json',
  );
});

it('accepts what parseTrain accepts', () => {
  const random = fc.sample(linkedTrains(), 100);
  const belt = {
    version: 1,
    $schema: 'x',
    meta: { a: 1 },
    parts: { b: { type: 'belt', driver: '4 in', driven: '1/5 m' } },
  };
  for (const { document } of [...Object.values(published), ...random, { document: belt }]) {
    expect(accepts(parseTrain(document)), JSON.stringify(accepts.errors)).toBe(true);
  }
});

it.each([
  {},
  { version: 2 },
  { version: 1, extra: 1 },
  { version: 1, shafts: { 'a.b': [] } },
  { version: 1, shafts: { a: [1] } },
  { version: 1, parts: { a: { type: 'simple', sun: 1.5, ring: 9 } } },
  { version: 1, parts: { a: { type: 'simple', sun: 3 } } },
  { version: 1, parts: { a: { type: 'pair', sun: 3, ring: 9 } } },
  { version: 1, parts: { a: { type: 'belt', driver: '3 kg', driven: 9 } } },
  { version: 1, parts: { a: { type: 'custom', gears: { g: { teeth: 0 } }, meshes: [] } } },
  { version: 1, elements: { a: { type: 'clutch', between: ['ground'] } } },
  { version: 1, schedule: [{ name: '1' }] },
])('refuses %j, as parseTrain does', (document) => {
  expect(accepts(document)).toBe(false);
  expect(() => parseTrain(document)).toThrow();
});
