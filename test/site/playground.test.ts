/* The playground's logic. test/browser drives its page. */
import { parseTrain, solveRatio } from '@gears/epicyclic';
import { catalog, simpson } from '@gears/epicyclic/catalog';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromLink, toLink } from '../../docs/playground/link.js';
import { runShift } from '../../docs/playground/shift-job.js';
import { stateOfGearbox } from '../../docs/playground/state.js';
import { typescriptOf } from '../../docs/playground/typescript.js';
import { compileErrors } from '../compiler.js';
import { runProgram } from '../snippets.js';

describe('a link', () => {
  it('holds any state', () => {
    const text = fc.string({ unit: 'grapheme', minLength: 1 });
    const state = fc.record(
      {
        text,
        gearbox: fc.constantFrom(...catalog.keys()),
        input: text,
        engaged: fc.array(text),
        held: fc.array(text),
        search: fc.dictionary(text, text, { minKeys: 1 }),
      },
      { requiredKeys: ['text'] },
    );
    fc.assert(
      fc.property(state, (one) => void expect(fromLink(`#${toLink(one)}`)).toEqual({ state: one })),
    );
  });

  it('names an unchanged gearbox', () => {
    expect(toLink(stateOfGearbox('winch'))).toBe('gearbox=winch');
  });

  it.each([
    ['gearbox=constructor', 'no gearbox "constructor"'],
    ['document=!', 'cut short'],
    [toLink({ text: stateOfGearbox('rohloff').text }).slice(0, 200), 'cut short'],
    [toLink({ text: ' '.repeat(2e6) }), 'too long'],
  ])('says what is wrong with it: case %#', (link, cause) => {
    const { state, problem } = fromLink(link);
    expect([state.gearbox, problem]).toEqual(['simpson', expect.stringContaining(cause)]);
  });
});

it('the TypeScript of a train compiles, and builds that train', async () => {
  const odd = `{ "version": 1, "name": "\\"; throw 1 // \\n\${x}", "meta": { "__proto__": { "a b": [null] } },
    "parts": { "it's": { "type": "belt", "driver": 1, "driven": 2, "pulleys": { "__proto__": { "size": 3 } } } },
    "elements": { "one": { "type": "one-way", "between": ["it's.driver", "ground"] } } }`;
  const documents = [odd, readFileSync('examples/trains/belt-and-gears.json', 'utf8')];
  const trains = [...documents.map(parseTrain), ...[...catalog.values()].map((entry) => entry())];
  const programs = trains.map(typescriptOf);
  expect(compileErrors(programs).flat()).toEqual([]);
  for (const [index, train] of trains.entries()) {
    const document = JSON.stringify({ ...train, $schema: undefined });
    const check = `JSON.parse(JSON.stringify(train)); // → ${document}`;
    expect(await runProgram(programs[index] + check)).toBe(1);
  }
});

describe('a shift', () => {
  const answers = {
    from: '1',
    to: '2',
    speed: '3000 rpm',
    torque: '200 N·m',
    inputInertia: '0.2 kg·m²',
    outputInertia: '12 kg·m²',
    applyTime: '0.3 s',
    margin: '1.5',
    duration: '3 s',
  };
  const gearboxes = [...catalog].filter(([, entry]) => entry().schedule.length > 1);

  it.each(gearboxes)('takes %s from its first gear to its second', (_, entry) => {
    const train = entry();
    const { value, problem } = runShift(train, answers);
    expect([problem, value.warnings]).toEqual([undefined, []]);
    const { input, output } = value.summary.finalSpeeds;
    expect(input / output).toBeCloseTo(+solveRatio(train, { state: '2' }), 9);
  });

  it('blames the field that is at fault', () => {
    expect(runShift(simpson(), { ...answers, speed: '3 kg' }).problem.path).toEqual(['speed']);
    expect(runShift(simpson(), { ...answers, speed: '3000' }).problem.message).toContain('unit');
    expect(runShift(simpson(), { ...answers, margin: '-1' }).problem.path).toEqual(['margin']);
  });
});
