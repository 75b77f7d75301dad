import iconv from 'iconv-lite';
import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { published } from '../published/index.js';
import { epicyclic, tableUnder } from './command.js';

const simpson = JSON.stringify(published.simpson.document);
const singleSet = JSON.stringify(published.singleSet.document);

describe('tables', () => {
  it('give each gear its exact ratio', async () => {
    const { out, err, code } = await epicyclic(['analyze'], simpson);
    expect([code, err]).toEqual([0, '']);
    // 1 + 36/68 and −76/32
    expect(tableUnder('Ratios', out).map((row) => row.slice(0, 4))).toEqual(
      expect.arrayContaining([
        ['2', 'E1 F2', '26/17', '1.5294'],
        ['R', 'E2 F1', '-19/8', '-2.3750'],
      ]),
    );
  });

  it('scale to a given speed and torque, in their units', async () => {
    const flags = ['--state', 'R', '--speed', '1900 rpm', '--torque', '80 N·m'];
    const { out } = await epicyclic(['analyze', '-', ...flags], simpson);
    const [header, row] = tableUnder('Shaft speeds (rpm)', out);
    expect(row[header.indexOf('output')]).toBe('-800.00');
    expect(tableUnder('Element torques, on the first shaft (N·m)', out)[1]).toEqual([
      'R',
      '-80.0000',
      '-270.00',
    ]);
  });

  it('name the kind of a state that has no ratio', async () => {
    const { out, code } = await epicyclic(['analyze', '--engaged', 'E1'], simpson);
    expect(code).toBe(0);
    expect(tableUnder('Ratios', out)[1]).toEqual(['-', 'E1', 'neutral']);
  });

  it('spell out control characters in names', async () => {
    const { out } = await epicyclic(['analyze'], JSON.stringify({ version: 1, name: '\x1b[2J' }));
    expect(out).toContain('\\u001b[2J');
    expect(out).not.toContain('\x1b');
  });
});

it('--json holds exact fractions', async () => {
  const flags = ['--input', 'set.ring', '--output', 'set.carrier', '--held', 'set.sun', '--json'];
  const [state] = JSON.parse((await epicyclic(['analyze', ...flags], singleSet)).out).states;
  expect(state).toMatchObject({
    kind: 'drive',
    ratio: '5/3',
    speeds: { 'set.carrier': '3/5' },
    torques: { external: { 'set.sun': '2/3' } },
  });
});

it('takes the speeds of several shafts', async () => {
  const flags = ['--speed', 'set.sun=100', '--speed', 'set.ring=-50', '--json'];
  const [state] = JSON.parse((await epicyclic(['analyze', ...flags], singleSet)).out).states;
  expect(state.speeds['set.carrier']).toBe('10');
});

describe('files as people save them', () => {
  const text = '{\r\n"version": 1,\r\n"name": "Câmbio de três marchas"\r\n}';

  it.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['utf-32le', true],
  ])('%s, marked: %s', async (encoding, addBOM) => {
    const { out, err } = await epicyclic(['analyze'], iconv.encode(text, encoding, { addBOM }));
    expect([out.split('\n')[0], err]).toEqual(['Câmbio de três marchas', '']);
  });

  it('a code page is assumed aloud, or named', async () => {
    const bytes = iconv.encode('{"version": 1, "name": "Převodovka"}', 'windows-1250');
    expect((await epicyclic(['analyze'], bytes)).err).toContain('pass --encoding');
    const named = await epicyclic(['analyze', '--encoding', 'windows-1250'], bytes);
    expect([named.out.split('\n')[0], named.err]).toEqual(['Převodovka', '']);
    // A UTF-8 train often comes with a curve in a code page.
    const unicode = await epicyclic(['analyze', '--encoding', 'windows-1250'], text);
    expect(unicode.out.split('\n')[0]).toBe('Câmbio de três marchas');
  });
});

describe('exit codes', () => {
  it.each([
    [['analyze', 'missing.json'], undefined, 'missing.json: cannot be read: no such file'],
    [['analyze'], undefined, 'name a file, or pipe one in'],
    [['analyze'], ' ', 'standard input: it is empty'],
    [['analyze'], '{\n"version": 1,\n}', 'line 3, column 1'],
    [['analyze', '--held', 'set.rign'], singleSet, 'did you mean "ring"? [unknown-name]'],
    [['analyze', '--speed', '3 rpm'], singleSet, 'write --speed SHAFT=3 rpm'],
    [['analyze', 'simpsn'], undefined, 'no file or gearbox "simpsn"; did you mean "simpson"?'],
    [['analyze', 'simpson', '--mesh-efficiency', '98'], undefined, 'for 98 %, write 0.98'],
    [['analyze', 'simpson', '--power', '5 kW'], undefined, "need the input's --speed"],
    [['catalog', 'wolfram'], undefined, 'did you mean "wolfrom"?'],
    [['analyze', '--encoding', 'runes'], singleSet, 'unknown encoding "runes"'],
  ])('1 for bad input: %j', async (args, input, message) => {
    const { out, err, code } = await epicyclic(args, input);
    expect(err).toContain(message);
    expect([code, out]).toEqual([1, '']);
  });

  it.each([[[]], [['analyze', '--jsno']], [['analyze', '--state', '1', '--engaged', 'E1']]])(
    '2 for bad usage: %j',
    async (args) => {
      const { out, err, code } = await epicyclic(args, simpson);
      expect(err).toMatch(/usage/i);
      expect([code, out]).toEqual([2, '']);
    },
  );

  it.each([[['--help']], [['analyze', '--help']]])('0 for %j', async (args) => {
    const { out, code } = await epicyclic(args);
    expect(out).toContain('Usage: epicyclic');
    expect(code).toBe(0);
  });

  it('reach the shell', () => {
    const args = ['--import', 'tsx', 'src/cli/main.ts', 'analyze'];
    const good = spawnSync(process.execPath, args, { input: simpson, encoding: 'utf8' });
    expect([good.status, good.stdout.includes('379/136')]).toEqual([0, true]);
    expect(spawnSync(process.execPath, args, { input: '[]' }).status).toBe(1);
  });
});
