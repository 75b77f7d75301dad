import { catalog } from '@gears/epicyclic/catalog';
import { expect, it } from 'vitest';
import { epicyclic, tableUnder } from './command.js';

const report = async (...args) => (await epicyclic(['analyze', ...args])).out;

it.each([...catalog.keys()])('%s is listed, printed and analysed', async (name) => {
  expect((await epicyclic(['catalog'])).out).toContain(`\n${name} `);
  const document = (await epicyclic(['catalog', name])).out;
  const { out, code, err } = await epicyclic(['analyze', name]);
  expect([code, err]).toEqual([0, '']);
  expect(out).not.toMatch(/NaN|undefined|^warning|: error/m);
  expect((await epicyclic(['analyze'], document)).out).toBe(out);
});

it('shows formulas, steps, efficiency, loops and every combination', async () => {
  const out = await report('lepelletier', '--mesh-efficiency', '0.98,1', '--combinations');
  expect(out).toContain('gear 3: (P1.sun + P1.ring) / P1.ring');
  expect(tableUnder('Efficiency', out)[3][1]).toBe(((71 + 37 * 0.98) / 108).toFixed(4));
  expect(tableUnder('Ratios', out)[2].at(-1)).toBe((4.1708 / 2.3397).toFixed(4));
  expect(out).toMatch(/Circulating power\n\ngear 5: 0\.2\d+ × input/);
  expect(tableUnder('Combinations', out)).toHaveLength(1 + 32);
  const latex = await report('simpson', '--state', 'R', '--latex', '--symbols', 'basic-ratios');
  expect(latex).toContain('gear R: i_{\\text{rear}}');
});

it('shows a whole drive', async () => {
  const flags = ['--power', '5.5 kW', '--speed', '1740 rpm'];
  const out = await report('examples/trains/belt-and-gears.json', ...flags);
  const row = tableUnder('Drive: 5500.0 W in, 4971.6 W out, efficiency 0.9039', out).at(-1);
  expect([row[0], row[1], row[4], row[5]]).toEqual(['III', '160.18', '296.38', '4971.6']);
});

it('shows what it can where a worm has no efficiency, and takes rpm beside a rack', async () => {
  const parts = {
    w: { type: 'worm', driver: 1, driven: 30 },
    r: { type: 'rack', diameter: '20 mm' },
  };
  const document = {
    version: 1,
    parts,
    shafts: { s: ['w.driven', 'r.driver'] },
    input: 'w.driver',
    output: 'r.driven',
  };
  const { out, code } = await epicyclic(
    ['analyze', '--speed', '1800 rpm'],
    JSON.stringify(document),
  );
  expect(code).toBe(0);
  expect(tableUnder('Shaft speeds (rad/s)', out)[1].at(-1)).toBe((0.02 * Math.PI).toFixed(4));
  expect(out).toContain('warning: parts.w: a worm keeps');
});

it('shows the assembly findings', async () => {
  expect(await report('wilson-study')).toContain('P1: warning [unequal-spacing]');
  expect(await report('nrel-5mw')).toContain('Assembly\n\neach part passes its checks');
});
