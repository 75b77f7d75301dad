/* Whatever is done to a valid file, the outcome is a result of finite numbers or the library's own error. */
import * as core from '@gears/epicyclic';
import { catalog, simpson } from '@gears/epicyclic/catalog';
import * as diagrams from '@gears/epicyclic/diagrams';
import { gearMasses, parseCurve, simulate, toCsv } from '@gears/epicyclic/dynamics';
import { checkAssembly, partOutlines, solveForces } from '@gears/epicyclic/geometry';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readYaml } from '../../src/cli/yaml.js';
import { spelt } from '../expectations.js';

const read = (file) => readFileSync(file, 'utf8');
const JUNK = [
  ...[null, undefined, true, 0, -1, 1, 2, 0.5, 1e-300, 1e300, 2 ** 53, NaN, -Infinity, 10n],
  ...['', ' ', '0', '1/0', '1e999', '3 rpm', 'ground', 'a.b', '__proto__', 'constructor', '<&>'],
  ...[[], [[]], [null], [0, 0], ['ground', 'ground'], {}, { type: 'sum' }, { length: 3 }],
];

function placesIn(holder) {
  return Object.entries(holder).flatMap(([key, value]) => [
    { holder, key, value },
    ...(value && typeof value === 'object' ? placesIn(value) : []),
  ]);
}

/** Most leave a value of the right type, so that many mutants get past the checks of shape. */
const MUTATIONS = [
  ({ holder, key }, pick) => (holder[key] = structuredClone(pick(JUNK))),
  ({ holder, key }) =>
    Array.isArray(holder) ? holder.splice(key, 1) : Reflect.deleteProperty(holder, key),
  ({ holder, value }, pick, all) =>
    Object.defineProperty(
      holder,
      Array.isArray(holder) ? holder.length : pick([pick(all).key, '__proto__']),
      {
        ...{ value: structuredClone(value), enumerable: true, writable: true, configurable: true },
      },
    ),
  ({ holder, key, value }, pick, all) => {
    const alike = all.filter((other) => typeof other.value === typeof value);
    holder[key] = structuredClone(pick(alike).value);
  },
  (_, pick, all) => {
    const { holder, key, value } = pick(all.filter((one) => typeof one.value === 'number')) ?? _;
    holder[key] = pick([-1, 0, 2, 10, 1e3, 1e-9, 1e200]) * Number(value) + pick([0, 0, 1]);
  },
];

const picks = fc.infiniteStream(fc.noBias(fc.nat(99_999)));

function mutants(originals) {
  return picks.map((stream) => {
    const pick = (list) => list[stream.next().value % list.length];
    const { data, ...rest } = pick(originals);
    const mutant = spelt(data);
    for (let count = pick([1, 1, 2, 3]); count--;) {
      const all = placesIn(mutant);
      pick(MUTATIONS)(pick(all), pick, all);
    }
    return { mutant, ...rest };
  });
}

function outcome(action) {
  let result;
  try {
    result = action();
  } catch (error) {
    if (!(error instanceof core.EpicyclicError)) throw error;
    return undefined;
  }
  if (typeof result === 'string') expect(result).not.toMatch(/NaN|Infinity/);
  JSON.stringify(result, (key, value) => {
    if (Number.isNaN(value)) throw new Error(`${key} is NaN in the result of ${action}`);
    return value;
  });
  return result;
}

const DOCUMENTS = [
  ...[...catalog.values()]
    .map((entry) => entry())
    .filter(({ parts }) => Object.keys(parts).length < 4),
  ...Array(6).fill(JSON.parse(read('test/fixtures/v1/train.json'))),
  JSON.parse(read('examples/trains/belt-and-gears.json')),
].map((data) => ({ data }));

it('a mutated document', () => {
  let opened = 0;
  const runs = 3 * fc.readConfigureGlobal().numRuns;
  fc.assert(
    fc.property(mutants(DOCUMENTS), fc.nat(), ({ mutant }, turn) => {
      const train = outcome(() => core.parseTrain(mutant));
      if (!train) return;
      opened++;
      const state = train.schedule[turn % train.schedule.length]?.name;
      const known = { [train.input]: 1 };
      const drawings = ['leverDiagram', 'stickDiagram', 'graphDot', 'blockDiagram', 'frontView'];
      for (const action of [
        () => core.solveRatio(train, { state }),
        () => core.solveSpeeds(train, { state, known }),
        () => core.solveTorques(train, { state }),
        () => core.solvePowerFlow(train, { state }),
        () => core.solveEfficiency(train, { state }),
        () => core.solveDrive(train, { state, speed: 100, power: 1000 }),
        () => core.ratioFormula(train, { state }).latex,
        () => core.tabularMethod(train, { state }),
        () => core.shiftTable(train),
        () => checkAssembly(train),
        () => solveForces(train, { state }),
        () => partOutlines(train, { flankPoints: 2 }).length,
        () => gearMasses(train, { normalModule: 0.002, faceWidth: 0.02 }),
        () => diagrams[drawings[turn % drawings.length]](train, { state }),
      ])
        outcome(action);
    }),
    { numRuns: runs },
  );
  expect(opened).toBeGreaterThan(runs / 10);
});

const SCENARIOS = [
  [core.parseTrain(readYaml(read('test/fixtures/v1/rig.yaml'))), 'test/fixtures/v1/scenario.json'],
  [simpson(), 'examples/scenarios/simpson-upshift.json'],
].map(([train, file]) => ({ train, data: JSON.parse(read(file)) }));

it('a mutated scenario', () => {
  let ran = 0;
  const runs = 3 * fc.readConfigureGlobal().numRuns;
  fc.assert(
    fc.property(mutants(SCENARIOS), ({ mutant, train }) => {
      // Fewer steps and samples keep a valid but very long run quick.
      const sampleInterval = mutant.duration > 10 ? undefined : mutant.sampleInterval;
      const result = outcome(() => simulate(train, { ...mutant, maxSteps: 2000, sampleInterval }));
      if (result) ran += Number(!!outcome(() => toCsv(result)));
    }),
    { numRuns: runs },
  );
  expect(ran).toBeGreaterThan(runs / 10);
});

it.each([
  ['examples/trains/simpson.json', core.parseTrain],
  ['examples/trains/reducer.yaml', (text) => core.parseTrain(readYaml(text))],
  ['examples/curves/engine.csv', parseCurve],
])('the damaged text of %s', (file, reader) => {
  const marks = [
    '',
    ...'{}[]"\':,;.-#&*!|>?%@\\\n\t 1e\0\uFEFF\uD800',
    '<<: ',
    '---\n',
    '*a',
    '&a ',
  ];
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(8), fc.constantFrom(...marks)), {
    maxLength: 4,
  });
  const damage = (text, [at, cut, put]) =>
    text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut);
  let refused = 0;
  fc.assert(
    fc.property(edits, (all) => {
      refused += Number(!outcome(() => reader(all.reduce(damage, read(file)))));
    }),
  );
  expect(refused).toBeGreaterThan(10);
});
