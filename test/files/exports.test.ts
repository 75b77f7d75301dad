import { linkedTrain, ratioFormula, simpleSet } from '@gears/epicyclic';
import { simulate, toCsv } from '@gears/epicyclic/dynamics';
import katex from 'katex';
import Papa from 'papaparse';
import { expect, it } from 'vitest';

const NAMES = [
  '=1+1',
  '@SUM(A1)',
  '-2',
  'a",=1,"',
  'a;=1',
  'a\t=1',
  'a\r\n=1',
  '\\input{x}',
  '}$%^~#&_',
  'a<b>|c',
];

function trainNamed(name) {
  return linkedTrain()
    .part(name, simpleSet({ sun: 20, ring: 60 }))
    .brake(`${name}!`, `${name}.ring`)
    .build({ input: `${name}.sun`, output: `${name}.carrier` });
}

it.each(NAMES)('no CSV cell begins with the name %j, whatever parts the cells', (name) => {
  const inertias = { [`${name}.sun`]: 1, [`${name}.ring`]: 1 };
  const series = ['speeds', 'elementTorques', 'slipSpeeds', 'accelerations', 'meshTorques'];
  const csv = toCsv(simulate(trainNamed(name), { duration: 1, sampleInterval: 1, inertias }), {
    series,
  });
  const [header, first] = Papa.parse(csv, { delimiter: ',' }).data;
  expect(header).toHaveLength(first.length);
  expect(header.filter((cell) => !/^[a-z]/.test(cell))).toEqual([]);
  // Where cells are parted by semicolons or tabs, a spreadsheet sees the quotes as text.
  expect(csv.split(/[;\t\r\n]/).filter((cell) => /^[=@+]/.test(cell))).toEqual([]);
});

it.each(NAMES)('LaTeX shows the name %j as text', (name) => {
  const { latex } = ratioFormula(trainNamed(name), { engaged: [`${name}!`] });
  expect(latex).not.toMatch(/[<>|]/);
  const shown = katex
    .renderToString(latex, { output: 'mathml' })
    .match(/(?<=<mtext>).*?(?=<\/mtext>)/g)
    .join('')
    .replaceAll('&quot;', '"')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');
  expect(shown.replace(/\s+/g, ' ')).toContain(name.replace(/\s+/g, ' '));
});
