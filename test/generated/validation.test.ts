/* Writes docs/validation.md by running the library, and fails where that is out of date. */
import { format } from 'prettier';
import { expect, it } from 'vitest';
import * as compared from './comparisons.js';

const table = (header, rows) =>
  [header, header.map(() => '-'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

const ratioSection = ({ name, source, caveat, rows }) => `### ${name}

Source: ${source}. ${caveat ?? ''}

${table(['gear', 'published', 'computed', 'exact'], rows)}`;

const page = async ({ carrier, coefficient, winch }) => `# Validation

Every computed figure here comes from running the library. \`npm run generate\` writes this page, and the
tests fail if it is out of date, or if a figure misses a published one by a unit in its last digit.
Sources round some figures and cut others off.

## Where the sources err

The library follows the physics, so it departs from print here.

${table(
  ['source', 'it says', 'what holds'],
  [
    [
      'Sardá, after Martin',
      'a differential with sides at -10 and 24 has its carrier at 6',
      `their mean, ${carrier}`,
    ],
    [
      'the same',
      'in its train of two inputs and two suns, the second input’s coefficient is positive',
      `it is ${coefficient}, which gives the source’s own result`,
    ],
    ['Becker', 'the winch’s ratio is -70.47283', `${winch}; the source rounds the basic ratios`],
    [
      'the same',
      'a four-speed Simpson is the Hydra-Matic 3L80',
      'the 3L80 is a three-speed with other ratios',
    ],
    [
      'the same',
      'the THM 440’s torques, to four decimals',
      'they differ in the fourth, from rounding',
    ],
    [
      'the helical reducer, after Shigley',
      'pitch-line speed is the diameter times the angular speed',
      'it is the radius times that, so every force is twice the printed one',
    ],
    [
      'the same',
      'bearing reactions without the couples of the axial forces',
      'the couples count, and change the radial reactions',
    ],
    ['the same', 'the largest gear has a negative number of teeth', 'there is no limit'],
    [
      'Olivio Filho',
      'two pulleys on one belt carry 126.41 and 112.36 N·m',
      'only if each takes all the power; they share it',
    ],
    ['Morais', 'the planets of the Wilson set PA have 43 teeth', '38 fit its sun and ring'],
    [
      'the same',
      'shift times',
      'they cannot be matched: its program integrates rpm as rad/s, clamps speeds without a torque balance, ignores the planets’ spin, and uses third gear’s inertia in fourth',
    ],
    [
      'the same',
      'a brake of 50 N·m holds a load of 1000 N·m',
      'it slips; [the Wilson studies](../examples/08-wilson-studies.ts) find the capacity that holds',
    ],
  ],
)}

## Efficiency

From the Wikipedia articles on the Ford–GM ten-speed and the GM 8L, for external meshes of 0.98 and
lossless internal ones. The ten-speed’s connections are not checked against a source, and the eight-speed’s
are inferred.

${table(['gearbox', 'gear', 'published', 'computed'], compared.efficiencies())}

## Transients

These references are not from print. They were solved apart from this library, by time stepping at 1 µs,
and are good to about 5e-6 of the peak speed; lock times must agree to 5e-6 s. The first two are the
Modelica Standard Library’s examples CoupledClutches and SimpleGearShift, and the Wilson ones follow
Morais (UNICAMP, 2004).

${table(['transient', 'last lock, s: reference', 'computed', 'speed error / peak speed'], compared.shifts())}

## Gear pairs

Profile-shifted pairs, from the tables of Utilities for Alibre (bolsover.com) and from Nejad et al. 2016,
table V.

${table(['figure', 'published', 'computed'], compared.pairs())}

## Forces and bearings

A two-stage helical reducer for 20 kW at 550 rpm, after Shigley. The reference is the worked example with
the mistakes above corrected.

${table(['figure', 'reference', 'computed'], compared.reducer())}

## A whole drive

A V-belt and two gear pairs behind a motor of 5.5 kW at 1740 rpm, after Olivio Filho.

${table(['figure', 'worked example', 'computed'], compared.drive())}

## The design space

Simple sets of 12 to 250 teeth, after Becker and Amaral (2000).

${table(['figure', 'reference', 'computed'], await compared.designSpace())}

## Ratios

A ratio written as 1/x is one whose source prints output speed over input speed. The winch’s figure is
cut to the digits that the source’s rounding leaves right.

${compared.ratios().map(ratioSection).join('\n\n')}
`;

it('the validation page is what the library gives', async () => {
  const markdown = await format(await page(compared.corrected), { parser: 'markdown' });
  await expect(markdown).toMatchFileSnapshot('../../docs/validation.md');
});

it('would refuse a figure that misses the published one', () => {
  expect(compared.beside('2.78', 2.7868)).toEqual(['2.78', '2.787']);
  expect(() => compared.beside('2.77', 2.7868)).toThrow('is not the published');
  expect(() => compared.beside('4.7156e-8', 4.7158e-8)).toThrow('is not the published');
});
