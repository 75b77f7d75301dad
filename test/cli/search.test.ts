import { expect, it } from 'vitest';
import { epicyclic, tableUnder } from './command.js';

const search = (line, live) => epicyclic(['search', ...line.split(' ')], undefined, live);

it('shows efficiency and self-locking beside each design, and a bar only on a screen', async () => {
  const { out, err } = await search('layouts --sets 1 --target -4 --limit 2 --back-drivable');
  expect(tableUnder('Designs', out)[1]).toEqual(['1', '0.00e+0', '60', '0.9702', 'no']);
  expect(out).toContain('A: sun 12, planet 18, ring 48');
  expect([out.includes('Covered all 69,984'), err]).toEqual([true, '']);
  expect((await search('layouts --sets 1 --target 4', true)).err).toContain('#] 100 %');
});

it('searches teeth and elements', async () => {
  const { designs } = JSON.parse(
    (await search('teeth simpson --target R=-5/2 --gear rear.sun=32 --limit 1 --json')).out,
  );
  expect(designs).toMatchObject([
    { ratios: { R: '-5/2' }, train: { parts: { rear: { sun: 32, ring: 80 } } } },
  ]);
  expect((await search('elements simpson --count 4 --forward 3')).out).toContain(
    'reached physically is not checked',
  );
});

it('says why there is no design, and refuses bad flags', async () => {
  expect((await search('layouts --sets 1 --target 4 --self-locking')).out).toContain(
    'ease --self-locking',
  );
  expect((await search('layouts --target 4 --teeth 12-50')).code).toBe(2);
  expect((await search('teeth simpson --target 1=2 --gear 30')).code).toBe(2);
});
