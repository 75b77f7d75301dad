/* Published figures beside computed ones: the rows of the validation page. */
import {
  fixedPair,
  linkedTrain,
  parseTrain,
  solveDrive,
  solveEfficiency,
  solveRatio,
  solveSpeeds,
} from '@gears/epicyclic';
import { simulate } from '@gears/epicyclic/dynamics';
import { bearingReactions, gearPair, solveForces } from '@gears/epicyclic/geometry';
import { searchLayouts, toothTriples, twoSetLayouts } from '@gears/epicyclic/synthesis';
import { readFileSync } from 'node:fs';
import { casesWith, published, trains } from '../published/index.js';
import { transients } from '../published/transients.js';

const placesOf = (printed) => /\.(\d+)/.exec(printed)?.[1].length ?? 0;

/** A published figure and the computed one, which must agree in its last digit, rounded or cut off. */
export function beside(printed, value, slack = 0) {
  const places = placesOf(printed);
  const unit = 10 ** (Number(/e(.+)/.exec(printed)?.[1] ?? 0) - places);
  if (!(Math.abs(value - printed) < Math.max(unit, slack))) {
    throw new Error(`${value} is not the published ${printed}`);
  }
  return [
    printed,
    printed.includes('e') ? value.toExponential(places + 1) : value.toFixed(places + 1),
  ];
}

const nameOf = ({ state, held, input, output }) =>
  [
    state,
    input && `in at ${input}`,
    output && `out at ${output}`,
    held && `${held.join(', ')} held`,
  ]
    .filter(Boolean)
    .join(', ') || 'as built';

export function ratios() {
  // That train is a textbook classic, but its figures here are from no print.
  const cases = casesWith('printed').filter(({ train }) => train !== trains.twoSunReducer);
  return Object.entries(published).flatMap(([id, { source, caveat, document }]) => {
    const rows = cases
      .filter(({ train }) => train === trains[id])
      .map(({ train, conditions, printed }) => {
        const ratio = solveRatio(train, conditions);
        const inverse = printed.startsWith('1/') ? '1/' : '';
        const figures = beside(printed.slice(inverse.length), +(inverse ? ratio.inverse() : ratio));
        return [nameOf(conditions), ...figures.map((one) => inverse + one), ratio.toFraction()];
      });
    return rows.length ? [{ name: document.name, source, caveat, rows }] : [];
  });
}

export const efficiencies = () =>
  casesWith('printedEfficiency').map(({ train, conditions, printedEfficiency }) => {
    const meshEfficiency = { external: 0.98, internal: 1 };
    const { value } = solveEfficiency(train, { ...conditions, meshEfficiency });
    return [train.name, nameOf(conditions), ...beside(printedEfficiency, value)];
  });

export function pairs() {
  const spur = gearPair({
    teeth: [12, 24],
    normalModule: '3 mm',
    profileShift: [0.6, 0.36],
    shortenTips: true,
  });
  const helical = gearPair({
    teeth: [12, 60],
    normalModule: '3 mm',
    helixAngle: '30 deg',
    profileShift: [0.09809, 0],
    faceWidth: '20 mm',
  });
  const stage = gearPair({ teeth: [19, 17], normalModule: '45 mm', profileShift: [0.617, 0.802] });
  const ring = gearPair({
    teeth: [17, 56],
    normalModule: '45 mm',
    profileShift: [0.802, 0.501],
    internal: true,
  });
  return [
    ['spur 12/24: centre distance, mm', ...beside('56.50', 1000 * spur.centerDistance)],
    ['its pinion’s tip diameter, mm', ...beside('44.84', 1000 * spur.tipDiameters[0])],
    ['its contact ratio', ...beside('1.202', spur.contactRatio)],
    [
      'helical 12/60: working pressure angle, °',
      ...beside('23.1126', (180 / Math.PI) * helical.workingPressureAngle),
    ],
    ['its overlap ratio', ...beside('1.061', helical.overlapRatio)],
    [
      'NREL 5 MW, sun and planet: centre distance, mm',
      ...beside('863', 1000 * stage.centerDistance),
    ],
    ['planet and ring: centre distance, mm', ...beside('863', 1000 * ring.centerDistance)],
  ];
}

export function reducer() {
  const normalModule = '4 mm';
  const train = linkedTrain()
    .part('I', fixedPair({ driver: 20, driven: 50, normalModule, helixAngle: -0.5 }))
    .part('II', fixedPair({ driver: 25, driven: 50, normalModule, helixAngle: 0.35 }))
    .shaft('middle', 'I.driven', 'II.driver')
    .build({ input: 'I.driver', output: 'II.driven' });
  const [first, second] = solveForces(train, {
    known: { 'I.driver': '550 rpm' },
    torques: { 'I.driver': 20_000 / ((550 * Math.PI) / 30) },
  }).meshes;
  const loads = [
    { ...second.on.driver, position: 0.125, angle: Math.PI },
    { ...first.on.driven, position: 0.425, angle: Math.PI },
  ];
  const [a, b] = bearingReactions({ bearings: [0, 0.325], thrust: 'second', loads }).bearings;
  return [
    ['stage I: pitch-line speed, m/s', ...beside('2.6252', first.pitchLineSpeed)],
    ['stage I: tangential force, N', ...beside('7618.5', first.tangential)],
    ['stage II: tangential force, N', ...beside('16309.7', second.tangential)],
    ['stage II: axial force, N', ...beside('5953.5', second.axial)],
    ['bearing A: y, N', ...beside('-2432.4', a.y)],
    ['bearing A: z, N', ...beside('12380.9', a.z)],
    ['bearing B: x, N', ...beside('1791.5', b.x)],
    ['bearing B: y, N', ...beside('-7046.6', b.y)],
  ];
}

export function drive() {
  const train = parseTrain(readFileSync('examples/trains/belt-and-gears.json', 'utf8'));
  const { shafts, efficiency } = solveDrive(train, { power: '5.5 kW', speed: '1740 rpm' });
  return [
    ['last shaft: speed, rpm', ...beside('160.18', shafts.III.rpm)],
    ['last shaft: useful power, W', ...beside('4971.6', shafts.III.usefulPower)],
    ['last shaft: torque, N·m', ...beside('296.38', shafts.III.torque)],
    ['overall efficiency', ...beside('0.9039', efficiency)],
  ];
}

export async function designSpace() {
  const nearest = async (target) =>
    (await searchLayouts({ sets: 2, target, limit: 1 })).designs[0].error;
  return [
    ['tooth triples of one set', ...beside('11664', toothTriples().length)],
    ['layouts of two sets', ...beside('864', twoSetLayouts().length)],
    ['least error for 31.41592654', ...beside('4.7156e-8', await nearest(31.41592654))],
    ['least error for −70.47283', ...beside('9.2291e-7', await nearest(-70.47283))],
  ];
}

/** The next power of ten above an error, so that the page does not hang on the last bits of a run. */
const below = (error) => `below 1e${Math.max(-9, Math.ceil(Math.log10(error)))}`;

export const shifts = () =>
  Object.entries(transients).map(([name, { train, scenario, locks, speeds }]) => {
    const run = simulate(train, { ...scenario, sampleInterval: scenario.duration / 10 });
    const errors = Object.entries(speeds).flatMap(([shaft, expected]) =>
      expected.map((value, i) => Math.abs(run.speeds[shaft][i + 1] - value)),
    );
    const peak = Math.max(...Object.values(speeds).flat().map(Math.abs));
    const time = run.events.findLast(({ type }) => type === 'lock')?.time;
    const lock = locks.length
      ? beside(locks.at(-1)[1].toFixed(6), time, 5e-6)
      : ['none', time ?? 'none'];
    return [name, ...lock, below(Math.max(...errors) / peak)];
  });

export const corrected = {
  carrier: solveSpeeds(trains.differential, { known: { 'diff.left': -10, 'diff.right': 24 } })[
    'diff.carrier'
  ].toFraction(),
  coefficient: solveRatio(trains.twoInputsSun, { input: 'input2', held: ['input1'] })
    .inverse()
    .toFraction(),
  winch: solveRatio(trains.winch).valueOf().toFixed(5),
};
