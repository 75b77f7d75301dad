/*
 * In a snippet of the manual or of a doc comment, a line `expression; // → value` is an assertion.
 * The value is JSON or `undefined`, and a number that ends in `…` may be rounded.
 */
import ts from 'typescript';
import { expect } from 'vitest';
import { spelt } from './expectations.js';

function expectPrinted(value, printed) {
  const rounded = /^(-?\d+(?:\.(\d+))?)…$/.exec(printed);
  if (rounded) expect(Number(value).toFixed(rounded[2]?.length ?? 0)).toBe(rounded[1]);
  else if (printed === 'undefined') expect(value).toBeUndefined();
  else expect(spelt(value)).toEqual(JSON.parse(printed));
}

/** Runs a snippet, and returns how many assertions it reached. */
export async function runProgram(program) {
  const checked = program.replace(
    /^(.+); \/\/ → (.+)$/gm,
    (_, expression, printed) => `expectPrinted(${expression}, ${JSON.stringify(printed)});`,
  );
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(checked, { compilerOptions });
  const modules = {};
  for (const [, name] of outputText.matchAll(/require\("(.+?)"\)/g)) {
    modules[name] = await import(name);
  }
  let reached = 0;
  const AsyncFunction = runProgram.constructor;
  await new AsyncFunction('require', 'exports', 'expectPrinted', 'console', outputText)(
    (name) => modules[name],
    {},
    (value, printed) => {
      reached++;
      expectPrinted(value, printed);
    },
    { log: () => undefined },
  );
  return reached;
}
