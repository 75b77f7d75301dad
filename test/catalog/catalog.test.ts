import { parseTrain, solveRatio, solveSpeeds, solveTorques, withTeeth } from '@gears/epicyclic';
import * as entries from '@gears/epicyclic/catalog';
import { describe, expect, it } from 'vitest';
import { compileErrors } from '../compiler.js';
import { expectRefusal, spelt } from '../expectations.js';
import { published } from '../published/index.js';

const { catalog, simpson } = entries;
const ratios = (train) =>
  (train.schedule.length ? train.schedule : [{}]).map(({ name }) =>
    solveRatio(train, { state: name }),
  );

it('lists every entry, each with a source, as a document that opens', () => {
  const functions = Object.values(entries).filter((value) => typeof value === 'function');
  expect(new Set(catalog.values())).toEqual(new Set(functions));
  for (const make of catalog.values()) {
    const { name, meta } = parseTrain(JSON.stringify(make()));
    expect(name).toMatch(/\w/);
    expect(meta).toEqual({ source: expect.stringMatching(/\w/), caveats: expect.any(Array) });
  }
});

it.each([
  ...[
    'simpson',
    'thm440',
    'ravigneaux',
    'fordModelT',
    'gm8l90',
    'ford10r80',
    'rohloff',
    'winch',
    'humpage',
  ].map((id) => [id, id]),
  ['wilsonStudy', 'wilsonStudy'],
  ['lepelletier', 'zf6hp26'],
  ['wilsonFourSpeed', 'wilsonKrstich'],
])('%s has the published ratios', (id, source) => {
  const train = entries[id]();
  const cases = published[source].cases.filter((c) => c.ratio && !c.input && !c.output && !c.held);
  expect(spelt(ratios(train))).toEqual(cases.map(({ ratio }) => ratio));
});

it.each([
  ['simpsonOverdrive', ['2.857', '1.517', '1.000', '0.703', '-2.590']],
  ['wilsonThreeSpeed', ['4.286', '2.426', '1.000', '-5.982']],
  ['wolfrom', ['58.500']],
  ['nrel5mw', [((19 / 75) * (18 / 111)).toFixed(3)]],
  [
    'manualFiveSpeed',
    [39 / 17, 33 / 23, 27 / 29, 23 / 33, 19 / 37, -37 / 15].map((r) => ((r * 33) / 23).toFixed(3)),
  ],
])('%s has the ratios %j', (id, expected) => {
  expect(ratios(entries[id]()).map((ratio) => ratio.valueOf().toFixed(3))).toEqual(expected);
});

it("the differential gives equal torques, and one wheel twice the case's speed", () => {
  const axle = entries.differential();
  const { left, right } = solveTorques(axle, { loaded: ['right'] }).external;
  expect(spelt([left, right])).toEqual(['-41/22', '-41/22']);
  expect(spelt(solveRatio(axle, { input: 'case', held: ['right'] }))).toBe('1/2');
});

it("the chariot's pointer undoes the chariot's turn", () => {
  const known = { leftWheel: 3, rightWheel: 10 };
  // Wheels of radius r, 2r apart, turn the chariot left by r (10 − 3) / 2r.
  expect(solveSpeeds(entries.southPointingChariot(), { known }).pointer.valueOf()).toBe(-3.5);
});

it('the Prius obeys its published speed equation', () => {
  const { mg1 } = solveSpeeds(entries.prius(), { known: { engine: 5, mg2: -145 } });
  expect(mg1.valueOf()).toBe(3.6 * 5 - 143);
});

describe('other teeth', () => {
  it('change nothing where they are those that it has', () => {
    const entry = catalog.get('nrel-5mw');
    expect(entry({ 'P1.sun': 19 })).toEqual(entry());
    // The planet still fits the same sun and ring.
    expect(entry({ 'P1.sun': 19, 'P1.planet': 18 }).parts.P1).toMatchObject({ planet: 18 });
  });

  it('replace those of any entry, and the caveats say so', () => {
    const train = simpson({ 'front.sun': 30, 'front.ring': 70 });
    expect(train.parts.front).toEqual({ type: 'simple', sun: 30, ring: 70 });
    expect(train.meta.caveats.join()).toContain('replaced');
    expect(spelt(solveRatio(entries.wolfrom({ 'W.sun': 10 })))).toBe('1170/17');
    expect(simpson().parts.front.sun).toBe(36);
  });

  it('keep planets that are given, and reach pulleys', () => {
    expect(simpson({ 'rear.sun': 31, 'rear.planet': 23 }).parts.rear.planet).toBe(23);
    const belt = { type: 'belt', driver: 1, driven: 2, pulleys: { fan: { size: 3 } } };
    const changed = withTeeth(parseTrain({ version: 1, parts: { belt } }), { 'belt.fan': 4 });
    expect(changed.parts.belt.pulleys.fan.size).toBe(4);
  });

  it('are checked', () => {
    expectRefusal(() => simpson({ 'front.snu': 30 }), 'unknown-name', 'did you mean "sun"?');
    expectRefusal(() => simpson({ front: { sun: 30 } }), 'unknown-name', 'has no gear');
    expectRefusal(() => simpson({ 'front.sun': 70 }), 'invalid-document', 'larger than its sun');
  });
});

it("an entry's names, and a belt's pulleys, are checked by the compiler", () => {
  const head = `import { beltDrive, linkedTrain, solveRatio } from '@gears/epicyclic';
    import { simpson } from '@gears/epicyclic/catalog';
    import type { NamesOf } from '@gears/epicyclic';
    import { roadLoad, simulate, type Scenario, type Signal } from '@gears/epicyclic/dynamics';
    type Own = Scenario<NamesOf<ReturnType<typeof simpson>>>;
    const belt = linkedTrain().part('b', beltDrive({ driver: 1, driven: 2, pulleys: { fan: { size: 3 } } }))
      .part('c', beltDrive({ driver: 1, driven: 2 }));`;
  const errors = compileErrors(
    [
      "solveRatio(simpson(), { state: 'R' }); belt.shaft('s', 'b.fan', 'c.driven');",
      "solveRatio(simpson(), { state: '4' });",
      "belt.shaft('s', 'b.fna');",
      "belt.shaft('s', 'c.fan');",
      'const own: Own = { duration: 1, inertias: { input: 1 } }; simulate(simpson(), own);',
      'const own: Own = { duration: 1, controller: { interval: 1, update: (t, { inptu }) => inptu } };',
      'simulate(simpson(), { duration: 1, torques: { input: (t, { input }) => 200 - input } });',
      'simulate(simpson(), { duration: 1, torques: { input: (t, { inptu }) => 200 - inptu } });',
      `const load = roadLoad({ mass: 1, wheelRadius: 1 }).torque;
       const any: Signal = (t, speeds) => speeds.input ?? 0;
       simulate(simpson(), { duration: 1, torques: { output: { type: 'sum', of: [load, any, (t, w) => w.suns] } } });`,
    ].map((line) => head + line),
  );
  expect(errors.map(({ length }) => length)).toEqual([0, 1, 1, 1, 0, 1, 0, 1, 0]);
});
