import iconv from 'iconv-lite';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { stringify } from 'yaml';
import { epicyclic } from '../cli/command.js';

const disk = vi.hoisted(() => ({ full: false }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const open = async (...args) => {
    const handle = await real.open(...args);
    if (disk.full) {
      handle.writeFile = async (text) => {
        await handle.write(text.slice(0, 10));
        throw new Error('no space left');
      };
    }
    return handle;
  };
  return { ...real, open };
});

const folder = fs.mkdtempSync(join(tmpdir(), 'epicyclic-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));
function saved(name, content) {
  fs.writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const train = { version: 1, name: 'Rotor à frein', shafts: { é: [] }, input: 'é' };
const scenario = { duration: 2, inertias: { é: '4 kg·m²' }, torques: { é: '6 N·m' } };
const rotor = saved('rotor.json', JSON.stringify(train));
const spin = saved('spin.json', JSON.stringify(scenario));
async function finalSpeed(...args) {
  const { out, err } = await epicyclic(['simulate', ...args, '--json']);
  return out ? JSON.parse(out).summary.finalSpeeds.é : err;
}

describe.each([
  ['json', (data) => JSON.stringify(data, null, 2)],
  ['yaml', stringify],
  ['txt', stringify],
])('.%s', (extension, write) => {
  it.each([
    ['utf-8', true, '\n'],
    ['utf-16le', true, '\r\n'],
    ['utf-16be', true, '\r'],
    ['utf-16le', false, '\n'],
    ['windows-1252', false, '\r\n'],
  ])('in %s, with mark %s and line ends %j', async (encoding, addBOM, end) => {
    const files = [train, scenario].map((data, i) =>
      saved(
        `${i}.${extension}`,
        iconv.encode(write(data).replaceAll('\n', end), encoding, { addBOM }),
      ),
    );
    // T t / J
    expect(await finalSpeed(...files)).toBeCloseTo(3, 9);
  });
});

describe('YAML', () => {
  it.each([
    ['version: 1\nparts:\n  a: [1, 2\nname: x', /line 4, column 1: not valid YAML/],
    ['version: 1\nparts:\n\ta: 1', /line 3, column 1: not valid YAML: Tabs/],
    ['version: 1\r\nshafts:\r\n  a: []\r\n  a: []', /line 4, column 3: "a" is given twice/],
    ['version: 1\nshafts: { 1: [], "1": [] }', /line 2, column 18: "1" is given twice/],
    ['version: 1\n---\nversion: 1', /line 2, column 1: .*second document/],
    ['version: 1\nname: *other', /line 2, column 7: no anchor "other"/],
    ['version: 1\nname: !!js/function x', /line 2, column 7: not valid YAML/],
    ['version: 1\nmeta: { a: [0, 0,5, 7] }', /line 2, column 17: is this a decimal comma/],
    ['just words', /expected fields in JSON or YAML/],
  ])('refuses %j', async (text, message) => {
    const { code, err } = await epicyclic(['analyze', saved('bad.yml', text)]);
    expect(err).toMatch(message);
    expect(err).toContain('bad.yml: ');
    expect(code).toBe(1);
  });

  it('takes a number as a name, merges, and comes from a pipe', async () => {
    const text = `%YAML 1.1
---
version: 1
parts:
  a: &set { type: simple, sun: 020, ring: 60 }
  b: { <<: *set, ring: 80 }
shafts: { ground: [a.ring], 3: [b.ring], middle: [a.carrier, b.sun] }
elements: { 7: { type: brake, on: 3 } }
input: a.sun
output: b.carrier
schedule: [{ name: 01, engaged: [7] }]`;
    const { out } = await epicyclic(['analyze', '--json', '--state', '01'], text);
    expect(JSON.parse(out).states[0].ratio).toBe('20');
  });
});

describe('curves', () => {
  const rising = saved('a=b.csv', iconv.encode('Zeit [s];Moment [N·m]\r\n0;0\r\n2;12,5', 'utf-16'));
  const drag = saved('drag.csv', 'rad/s,Nm\n0,0\n10,20');

  it('replace the scenario’s torque, and say so', async () => {
    const flags = ['--torque-curve', `é=${rising}`];
    // The area under the curve, over J.
    expect(await finalSpeed(rotor, spin, ...flags)).toBeCloseTo(12.5 / 4, 9);
    expect((await epicyclic(['simulate', rotor, spin, ...flags])).err).toContain('replaces');
  });

  it('add up on one shaft', async () => {
    const level = saved('level.csv', 'rpm,Nm\n0,6\n9000,6');
    // 4 ω′ = 6 − 2 ω
    expect(
      await finalSpeed(rotor, spin, '--torque-curve', level, '--load-curve', `é=${drag}`),
    ).toBeCloseTo(3 * (1 - Math.exp(-1)), 7);
  });

  it('each take the flags that follow them, and say what was read', async () => {
    const two = saved('two.csv', 'rpm,Gross (Nm),Net (Nm)\n0,9,6\n9000,9,6');
    const args = [
      rotor,
      spin,
      '--torque-curve',
      two,
      '--column',
      'torque=Net',
      '--load-curve',
      `é=${drag}`,
    ];
    expect(await finalSpeed(...args)).toBeCloseTo(3 * (1 - Math.exp(-1)), 7);
    expect((await epicyclic(['simulate', ...args])).err).toContain(
      '2 points of "Net (Nm)", 6 to 6 N·m, over "rpm", 0 to 9000 rpm',
    );
  });

  it('leave a scenario of the wrong shape to be refused', async () => {
    const odd = saved('odd.json', JSON.stringify({ ...scenario, input: { toString: 1 } }));
    expect(await finalSpeed(rotor, odd, '--torque-curve', drag)).toContain(
      'input: expected a name',
    );
  });

  it('name the file and the flag that settles it', async () => {
    const args = [
      rotor,
      spin,
      '--torque-curve',
      saved('bare.csv', 'time;torque\n0;1,000\n2;1,000'),
    ];
    expect(await finalSpeed(...args)).toMatch(/bare.csv: line 2: .* with --decimal/);
    args.push('--decimal', ',');
    expect(await finalSpeed(...args)).toMatch(/no unit .* --unit/);
    args.push('--unit', 'time=s', '--unit', 'torque=Nm');
    expect(await finalSpeed(...args)).toBeCloseTo(0.5, 9);
  });
});

/** Runs a line in which "$@" is the command, and $FILE holds the scenario. */
function inShell(line) {
  const env = {
    ...process.env,
    TSX_DISABLE_CACHE: '1',
    FILE: saved('shell.json', JSON.stringify(scenario)),
  };
  const command = [process.execPath, '--import', 'tsx', 'src/cli/main.ts'];
  return spawnSync('sh', ['-c', line, 'sh', ...command], { env });
}

describe('an output file', () => {
  const write = (file) => epicyclic(['simulate', rotor, spin, '--csv', file]);

  it('is untouched when the disk fills up', async () => {
    const file = saved('old.csv', 'old');
    const before = fs.readdirSync(folder);
    disk.full = true;
    const { code, err } = await write(file).finally(() => (disk.full = false));
    expect([code, err]).toEqual([1, expect.stringContaining('cannot be written: no space left')]);
    expect(fs.readFileSync(file, 'utf8')).toBe('old');
    expect(fs.readdirSync(folder)).toEqual(before);
  });

  it('keeps its mode, and may be a link to nothing yet', async () => {
    const [file, link] = [saved('open.csv', ''), join(folder, 'ahead.csv')];
    fs.chmodSync(file, 0o666);
    fs.symlinkSync('later.csv', link);
    await write(file);
    await write(link);
    expect(fs.statSync(file).mode & 0o777).toBe(0o666);
    expect(fs.readFileSync(join(folder, 'later.csv'), 'utf8')).toMatch(/^"time \(s\)"/);
  });

  it.each([
    ['ulimit -f 1; "$@" catalog rohloff > "$FILE"', 'standard output: cannot be written'],
    [`"$@" simulate "${rotor}" - --csv "$FILE" < "$FILE"`, 'this is an input'],
  ])('is guarded in a shell (%#)', (line, cause) => {
    const { status, stderr } = inShell(line);
    expect([status, String(stderr)]).toEqual([1, expect.stringContaining(cause)]);
  });

  it('may be a standard output that is a log, which is added to', () => {
    const { stdout } = inShell('"$@" draw dot simpson --save /dev/stdout >> "$FILE"; cat "$FILE"');
    expect(String(stdout)).toContain(`${JSON.stringify(scenario)}graph {`);
  });

  it('is written through a link, but never over an input', async () => {
    const [file, link, alias] = [saved('real.csv', ''), join(folder, 'l.csv'), join(folder, 'k')];
    fs.symlinkSync(file, link);
    fs.symlinkSync(spin, alias);
    await write(link);
    expect(fs.readFileSync(file, 'utf8')).toMatch(/^"time \(s\)"/);
    expect((await write(alias)).err).toContain('this is an input');
    expect(JSON.parse(fs.readFileSync(spin, 'utf8'))).toEqual(scenario);
  });
});
