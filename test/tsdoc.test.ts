/* Every `@example` under src/ is a whole program, with assertions as in snippets.ts. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { compileErrors } from './compiler.js';
import { runProgram } from './snippets.js';

/** A tag that no `ts` block follows gives an empty program, which fails for asserting nothing. */
function examplesIn(path) {
  const text = readFileSync(path, 'utf8');
  return [...text.matchAll(/@example\b(?:\s+\* ```ts\n(.*?)^ *\* ```$)?/gms)].map(
    ({ 1: block = '', index }) => ({
      place: `${path}:${text.slice(0, index).split('\n').length}`,
      program: block.replace(/^ *\* ?/gm, ''),
    }),
  );
}

const examples = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => examplesIn(join('src', file)));

let errors;
beforeAll(() => {
  errors = compileErrors(examples.map(({ program }) => `${program}\nexport {};`));
}, 120_000);

it('finds examples', () => {
  expect(examples.length).toBeGreaterThan(0);
});

it.each(examples)('$place compiles, runs and tells the truth', async (example) => {
  const { program } = example;
  expect(errors[examples.indexOf(example)]).toEqual([]);
  expect(program).not.toMatch(/from '(?!@gears\/epicyclic[/'])/);

  // An assertion that is misspelt, or in a `catch` that is never entered, must not pass unseen.
  const written = program.split('→').length - 1;
  expect(written).toBeGreaterThan(0);
  expect(await runProgram(program)).toBe(written);
});
