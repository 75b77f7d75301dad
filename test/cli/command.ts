import { run } from '../../src/cli/program.js';

/** Runs the command in this process. `input` is what is piped in. */
export async function epicyclic(args, input, live) {
  const result = { out: '', err: '' };
  const code = await run(args, {
    write: (text) => (result.out += text),
    warn: (text) => (result.err += text),
    live,
    read: input === undefined ? undefined : () => [Buffer.from(input)],
  });
  return { ...result, code };
}

/** The rows of the table under a heading, as lists of cells without the blank ones. */
export function tableUnder(heading, text) {
  const blocks = text.split('\n\n');
  const found = blocks.findIndex((block) => block.startsWith(heading));
  if (found < 0) throw new Error(`no table "${heading}" in:\n${text}`);
  const [header, , ...rows] = blocks[found + 1].trimEnd().split('\n');
  return [header, ...rows].map((row) => row.trim().split(/ {2,}/));
}
