import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { exampleFiles, runExample } from '../docs/generator/notebook.js';
import { epicyclic } from './cli/command.js';

/** Figures from the examples' sources or from closed forms, which each must print. */
const FIGURES = {
  '01-first-set.ts': ['5/2', '-3/2', '5/3'],
  '02-two-inputs.ts': ['50 rpm', '5/3 first + 5/12 second', '300 0 600', 'right -205 N·m'],
  '03-shift-table.ts': ['4.560', '-3.818', '7.00'],
  '04-winch.ts': ['-3876/55', 's1 55 -264 209', 'drum 3876 N·m', '93.2 %'],
  '05-self-locking.ts': ['394.7', '45 %', 'self-locking'],
  '06-power-split.ts': ['3300 rpm', 'circulates'],
  '07-motor-to-bearings.ts': [
    'fast 550 20.00',
    '7618.5 3159.7 4162.0',
    '-2432.4 12380.9',
    '1791.5 -7046.6 -3689.6',
  ],
  '08-wilson-studies.ts': ['1 0.576 ', 'R 1.587 ', '2 slips 552 ', '6. Real', '7. Real'],
  '09-shift-control.ts': ['up to gear 8', 'final ratio 0.6515'],
  '10-design-a-reducer.ts': ['4.7156e-8', 'proven', 'A: "sun" is undercut'],
  '11-design-an-eight-speed.ts': ['the production layout is number 3', 'proven'],
};

it('covers every example, and so does the manual', async () => {
  const files = await exampleFiles();
  expect(files).toEqual(Object.keys(FIGURES));
  expect(readFileSync('docs/examples.md', 'utf8').match(/(?<=\(..\/examples\/)[^)]+/g)).toEqual(
    files,
  );
});

const runs = {};
async function outputsOf(file) {
  const cells = await (runs[file] ??= runExample(file));
  return cells.flatMap((cell) => cell.outputs ?? []);
}
const textOf = async (file) =>
  (await outputsOf(file)).map(({ text = '' }) => text.replace(/ +/g, ' ')).join('\n');

it.each(Object.entries(FIGURES))('%s', async (file, figures) => {
  const output = await textOf(file);
  for (const figure of figures) expect(output).toContain(figure);
  expect(output).not.toMatch(/NaN|undefined/);
  expect((await outputsOf(file)).some(({ svg }) => svg?.includes('</svg>'))).toBe(true);
});

it('tells which cell printed what', async () => {
  const cells = await (runs['05-self-locking.ts'] ??= runExample('05-self-locking.ts'));
  expect(cells[0].prose).toMatch(/^# Why does a split-ring reducer lock itself\?\nThree/);
  expect(cells[1].outputs.map(({ text, figure }) => figure ?? text)).toEqual([
    'ratio 394.7\nefficiency 45 %',
    'split-ring',
  ]);
  expect(cells.at(-1).outputs).toEqual([{ text: 'self-locking' }]);
});

it('under load, 50 N·m slips in every Wilson gear and the capacity found holds', async () => {
  const rows = (await textOf('08-wilson-studies.ts')).match(/ slips \d+ \d+ holds below 1e-6/g);
  expect(rows).toHaveLength(10);
});

it('the closed-loop shift has less jerk than the open-loop one, and is no slower', async () => {
  const output = await textOf('09-shift-control.ts');
  const [open, closed] = [...output.matchAll(/loop: (\S+) s, jerk (\d+)/g)];
  expect(+closed[2]).toBeLessThan(open[2] / 2);
  expect(+closed[1]).toBeLessThanOrEqual(+open[1]);
});

it.each(readdirSync('examples/trains'))('trains/%s opens', async (file) => {
  const { code, err } = await epicyclic(['analyze', `examples/trains/${file}`]);
  expect([code, err]).toEqual([0, '']);
});
