import { prius, simpson } from '@gears/epicyclic/catalog';
import * as diagrams from '@gears/epicyclic/diagrams';
import { simulate } from '@gears/epicyclic/dynamics';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { epicyclic } from './command.js';

const folder = mkdtempSync(join(tmpdir(), 'epicyclic-'));
afterAll(() => rmSync(folder, { recursive: true }));

const draw = (line, ...more) => epicyclic(['draw', ...line.split(' '), ...more]);

describe('draw', () => {
  it.each([
    ['lever simpson', 'leverDiagram', {}],
    ['lever simpson --state 2 --speed 900', 'leverDiagram', { state: '2', known: { input: 900 } }],
    ['stick simpson --engaged E1 --engaged F2', 'stickDiagram', { engaged: ['E1', 'F2'] }],
    ['graph simpson --form canonical', 'graphDiagram', { form: 'canonical' }],
    ['dot simpson --state R', 'graphDot', { state: 'R' }],
    [
      'block simpson --engaged E1 --held suns --torque 80',
      'blockDiagram',
      { engaged: ['E1'], held: ['suns'], torques: { input: 80 } },
    ],
    [
      'power simpson --state 1 --mesh-efficiency 0.9',
      'powerFlowDiagram',
      { state: '1', meshEfficiency: 0.9 },
    ],
    [
      'front simpson --part rear --state 1 --period 4',
      'frontView',
      { part: 'rear', state: '1', period: 4 },
    ],
    [
      'shifts simpson --input output --output input',
      'shiftChart',
      { input: 'output', output: 'input' },
    ],
    [
      'lever simpson --state 2 --input output --speed 5',
      'leverDiagram',
      { state: '2', input: 'output', known: { output: 5 } },
    ],
  ])('%s', async (line, name, options) => {
    expect(await draw(line)).toEqual({ code: 0, err: '', out: diagrams[name](simpson(), options) });
  });

  it('takes a second speed and a second load', async () => {
    const train = prius();
    const { out } = await draw(
      'power prius --speed 200 --speed ring=150 --torque 100 --loaded mg1',
    );
    const options = {
      known: { [train.input]: 200, ring: 150 },
      torques: { [train.input]: 100 },
      loaded: ['mg1'],
    };
    expect(out).toBe(diagrams.powerFlowDiagram(train, options));
  });

  it('reads standard input, and writes a file', async () => {
    const file = join(folder, 'stick.svg');
    const result = await epicyclic(
      ['draw', 'stick', '-', '--save', file],
      JSON.stringify(simpson()),
    );
    expect(result).toEqual({ code: 0, out: '', err: '' });
    expect(readFileSync(file, 'utf8')).toBe(diagrams.stickDiagram(simpson()));
  });

  it('does not write over the document', async () => {
    const [file, text] = [join(folder, 'box.json'), JSON.stringify(simpson())];
    writeFileSync(file, text);
    const { code, err } = await draw('lever', file, '--save', file);
    expect([code, err]).toEqual([1, expect.stringContaining('this is an input')]);
    expect(readFileSync(file, 'utf8')).toBe(text);
  });

  it.each([
    ['stick simpson --form canonical', 2, '--form does not apply to stick; it is for graph, dot'],
    ['shifts simpson --state 1', 2, '--state does not apply to shifts'],
    ['block simpson --mesh-efficiency 1', 2, '--mesh-efficiency does not apply to block'],
    ['stick simpson --state 1 --engaged E1', 2, 'cannot be used with'],
    ['sketch simpson', 2, 'lever, stick, graph, dot, block, power, front, shifts'],
    ['stick simpson --state 9', 1, 'no state "9"'],
    ['shifts wolfrom', 1, 'no schedule'],
  ])('refuses %s', async (line, code, message) => {
    expect(await draw(line)).toEqual({ code, out: '', err: expect.stringContaining(message) });
  });
});

describe('simulate --plot', () => {
  const scenario = 'examples/scenarios/simpson-upshift.json';
  const run = (...flags) => epicyclic(['simulate', 'simpson', scenario, ...flags]);
  const plot = () =>
    diagrams.simulationPlot(simulate(simpson(), JSON.parse(readFileSync(scenario, 'utf8'))), {
      title: simpson().name,
    });

  it('writes the plot beside the report', async () => {
    const file = join(folder, 'run.svg');
    expect(await run('--plot', file)).toEqual({ ...(await run()), code: 0 });
    expect(readFileSync(file, 'utf8')).toBe(plot());
  });

  it('prints only the plot, and still writes the samples', async () => {
    const file = join(folder, 'run.csv');
    expect((await run('--plot', '-', '--csv', file)).out).toBe(plot());
    expect(readFileSync(file, 'utf8')).toBe((await run('--csv', '-')).out);
  });

  it('refuses one place for both', async () => {
    const { code, err } = await run('--plot', '-', '--csv', '-');
    expect([code, err]).toEqual([1, expect.stringContaining('need different files')]);
  });
});

it('does not save SVG under the name of another format', async () => {
  const { code, err } = await epicyclic([
    'draw',
    'stick',
    'simpson',
    '--save',
    join(folder, 'a.png'),
  ]);
  expect([code, err]).toEqual([2, expect.stringContaining('writes SVG or DOT')]);
});

it.each(['lever', 'stick', 'graph', 'block', 'power', 'front', 'shifts'])(
  '%s takes a title',
  async (kind) => {
    const state = kind === 'shifts' ? [] : ['--state', '1'];
    const { out } = await draw(`${kind} simpson`, ...state, '--title', 'Mine <1>');
    expect(out).toMatch(/<title>Mine (&lt;|&#60;)1/);
  },
);
