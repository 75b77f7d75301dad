/* Runs an example as its reader would, and tells which cell printed what. */
import { build } from 'esbuild';
import { execFile } from 'node:child_process';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

const CELL = /^\/\/ %%(.*)\n/gm;
const END_OF_CELL = '\f';
const SAVED = /^Saved figures\/(.+)\.svg\n/m;

/** What a cell has printed or drawn. */
export type Output = { readonly text: string } | { readonly figure: string; readonly svg: string };

/** Prose, or code with its outputs in order. */
export type Cell =
  { readonly prose: string } | { readonly code: string; readonly outputs: readonly Output[] };

/** The numbered scripts in `examples/`. */
export async function exampleFiles(): Promise<string[]> {
  return (await readdir('examples')).filter((file) => /^\d.*\.ts$/.test(file)).sort();
}

async function outputsOf(printed: string, folder: string): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const [index, piece] of printed.split(SAVED).entries()) {
    if (index % 2) {
      const svg = await readFile(join(folder, 'figures', `${piece}.svg`), 'utf8');
      outputs.push({ figure: piece, svg });
    } else if (piece.trim()) outputs.push({ text: piece.replace(/^\n+|\n+$/g, '') });
  }
  return outputs;
}

/** Runs an example in a process and a folder of its own. It fails if the example does. */
export async function runExample(file: string): Promise<Cell[]> {
  const source = (await readFile(join('examples', file), 'utf8')).replaceAll('\r\n', '\n');
  const folder = await mkdtemp(join(tmpdir(), 'epicyclic-example-'));
  try {
    const marked = source.replace(CELL, `process.stdout.write(${JSON.stringify(END_OF_CELL)});\n`);
    await build({
      stdin: { contents: marked, loader: 'ts', resolveDir: resolve('examples'), sourcefile: file },
      outfile: join(folder, 'example.mjs'),
      bundle: true,
      format: 'esm',
      platform: 'node',
    });
    const { stdout } = await promisify(execFile)(process.execPath, ['example.mjs'], {
      cwd: folder,
    });
    const printed = stdout.split(END_OF_CELL).slice(1);
    const pieces = source.split(CELL).slice(1);
    return await Promise.all(
      printed.map(async (output, index): Promise<Cell> => {
        const [kind = '', body = ''] = pieces.slice(2 * index);
        return kind.includes('[markdown]')
          ? { prose: body.replace(/^\/\/ ?/gm, '').trim() }
          : { code: body.trim(), outputs: await outputsOf(output, folder) };
      }),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
