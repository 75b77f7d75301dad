/* Installs the package as its users would, in a scratch folder, and tries it there. */
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';

const BUDGET = 12_000;
const project = resolve('.');
const scratch = mkdtempSync(join(tmpdir(), 'epicyclic-'));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => manifest.name + path.slice(1));

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });
const tool = (name) => join(project, 'node_modules/.bin', name);
const passed = (what) => console.log(`ok  ${what}`);

const REDUCER = `{ version: 1, parts: { set: { type: 'simple', sun: 11, ring: 46 } },
  shafts: { ground: ['set.ring'] }, input: 'set.sun', output: 'set.carrier' }`;
const APP = `import { parseTrain, solveRatio } from '@gears/epicyclic';
console.log(solveRatio(parseTrain(${REDUCER})).toFraction());`;
const TYPED = `import { EpicyclicError, parseTrain, solveRatio, type Fraction } from '@gears/epicyclic';
${entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}
const ratio: Fraction = solveRatio(parseTrain(${REDUCER}));
// @ts-expect-error If the fraction's type had decayed to any, this would compile.
const wrong: number = ratio.toFraction();
import { simulate } from '@gears/epicyclic/dynamics';
try { simulate(parseTrain('{"version": 1}'), { duration: 0 }); } catch (error) { console.log(wrong, error instanceof EpicyclicError); }`;

function consumer(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', source);
  writeFileSync(join(folder, 'app.mjs'), APP);
  assert.equal(run(folder, process.execPath, 'app.mjs'), '57/11\n');
  const train = join(project, 'examples/trains/simpson.json');
  assert.match(run(folder, 'node_modules/.bin/epicyclic', 'analyze', train), /379\/136/);
  passed(`the library and the command run, installed from a ${name}`);
  return folder;
}

function bundle(folder, contents) {
  const options = { bundle: true, minify: true, write: false, platform: 'browser' };
  return buildSync({ ...options, stdin: { contents, resolveDir: folder } }).outputFiles[0].text;
}

/** A repository of the files as they are now, committed or not. */
function repository() {
  const folder = join(scratch, 'source');
  const listed = (...flags) => run(project, 'git', 'ls-files', '-z', ...flags).split('\0');
  const deleted = listed('--deleted');
  for (const file of listed('--cached', '--others', '--exclude-standard')) {
    if (!deleted.includes(file)) cpSync(file, join(folder, file));
  }
  run(folder, 'git', 'init', '--quiet');
  run(folder, 'git', 'add', '--all');
  run(folder, 'git', '-c', 'user.name=ci', '-c', 'user.email=ci@localhost', 'commit', '-qm', 'ci');
  return `git+${pathToFileURL(folder)}`;
}

try {
  const packed = run(project, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const tarball = join(scratch, packed.trim().split('\n').at(-1));
  run(project, tool('publint'), 'run', '--strict', tarball);
  run(project, tool('attw'), tarball, '--profile', 'node16');
  passed('publint and attw');

  const folder = consumer('tarball', tarball);
  for (const file of ['typed.mts', 'typed.cts']) writeFileSync(join(folder, file), TYPED);
  run(folder, tool('tsc'), '--strict', '--module', 'node16', 'typed.mts', 'typed.cts');
  for (const file of ['typed.mjs', 'typed.cjs']) {
    assert.equal(run(folder, process.execPath, file), '57/11 true\n');
  }
  const schema = `require('${manifest.name}/train.schema.json').required.join()`;
  assert.equal(run(folder, process.execPath, '--print', schema), 'version\n');
  passed('types and code as ESM and as CommonJS; the JSON Schema');

  const small = bundle(folder, APP);
  const everything = entries.map((entry, i) => `import * as e${i} from '${entry}'; keep(e${i});`);
  for (const code of [small, bundle(folder, everything.join('\n') + APP)]) {
    const lines = [];
    runInNewContext(code, { console: { log: (line) => lines.push(line) }, keep: () => undefined });
    assert.deepEqual(lines, ['57/11']);
  }
  passed('browser bundles run without Node');

  const size = gzipSync(small).length;
  assert.ok(size <= BUDGET, `parseTrain and solveRatio take ${size} B gzipped, over ${BUDGET}`);
  passed(`parseTrain and solveRatio take ${size} B gzipped, of ${BUDGET}`);

  const alone = bundle(folder, `import { winch } from '${manifest.name}/catalog'; keep(winch);`);
  assert.ok(alone.includes('winch reducer') && !alone.includes('flatBelt'));
  // Each entry writes this once, and so does `withTeeth`.
  assert.equal(alone.match(/caveats:/g).length, 2);
  passed('a catalogue entry bundles without the others');

  const simulator = bundle(
    folder,
    `import { simulate } from '${manifest.name}/dynamics'; keep(simulate);`,
  );
  assert.ok(
    !simulator.includes('BAD_DELIMITERS') &&
      bundle(folder, everything.join('\n')).includes('BAD_DELIMITERS'),
  );
  passed('the simulator bundles without the CSV library');

  consumer('git URL', repository());
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
