/* What each entry costs to import in Node, and to bundle for a browser. */
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { duration, figure, median } from './timing.js';

function importTime(entry: string): number {
  const script = `const start = performance.now(); await import('${entry}'); console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script]));
}

function bundled(names: string, entry: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${names} from '${entry}';`, resolveDir: '.' },
    ...{ bundle: true, minify: true, write: false, format: 'esm', tsconfigRaw: {} },
    logLevel: 'error',
  });
  return `${figure(gzipSync(outputFiles[0].contents).length / 1000)} kB gzipped`;
}

export function entries(): void {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of Object.keys(exports).filter((path) => !path.endsWith('.json'))) {
    const entry = name + path.slice(1);
    const time = median(Array.from({ length: 7 }, () => importTime(entry)));
    console.log(`${entry}: imports in ${duration(time)}; all of it ${bundled('*', entry)}`);
  }
  console.log(`parseTrain and solveRatio: ${bundled('{ parseTrain, solveRatio }', name)}`);
  console.log(`simulate: ${bundled('{ simulate }', `${name}/dynamics`)}`);
}
