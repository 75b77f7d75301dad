import { fail } from '../model/errors.js';
import { checkArgument, fields, list, oneOf } from '../model/validation.js';
import { simulationRule } from './result-rule.js';
import type { Simulation } from './result.js';

/** A string cannot hold many more. */
const MAX_CELLS = 20_000_000;

/** A group of series in a simulation. */
export type SeriesName =
  | 'speeds'
  | 'elementTorques'
  | 'externalTorques'
  | 'slipSpeeds'
  | 'accelerations'
  | 'meshTorques'
  | 'transfer';

/** What goes into a CSV file. */
export interface CsvOptions {
  /** By default `speeds`, `elementTorques`, `externalTorques` and `slipSpeeds`. */
  readonly series?: readonly SeriesName[];
}

type Column = readonly [header: string, values: ArrayLike<number | null>];

const [SPEEDS, TORQUES] = [
  ['rad/s', 'm/s'],
  ['Nm', 'N'],
] as const;

/** Each group's label, what its names are of, and its units for what turns and for a rack. */
const GROUPS = {
  speeds: ['speed', 'shafts', SPEEDS],
  elementTorques: ['element torque', 'elements', TORQUES],
  externalTorques: ['external torque', 'shafts', TORQUES],
  slipSpeeds: ['slip speed', 'elements', SPEEDS],
  accelerations: ['acceleration', 'shafts', ['rad/s^2', 'm/s^2']],
} as const;

/** Units are in ASCII, since a spreadsheet takes a file without a mark for its own code page. */
function withUnit(
  label: string,
  [turning, sliding]: readonly [string, string],
  linear: boolean,
): string {
  return `${label} (${linear ? sliding : turning})`;
}

function columnsOf(simulation: Simulation, series: SeriesName): Column[] {
  const { linear } = simulation;
  if (series === 'transfer') {
    if (!simulation.transfer) return [];
    const { outputTorque, ...quotients } = simulation.transfer;
    return [
      [withUnit('outputTorque', TORQUES, linear.output), outputTorque],
      ...Object.entries(quotients),
    ];
  }
  if (series === 'meshTorques') {
    return simulation.meshTorques.flatMap(({ name, members, torques = [] }) =>
      torques.flatMap((values, side): Column[] => {
        const member = members[side] ?? '';
        const label = withUnit(
          `mesh torque ${name} on ${member}`,
          TORQUES,
          linear.shafts.includes(member),
        );
        return values ? [[label, values]] : [];
      }),
    );
  }
  const [label, kind, units] = GROUPS[series];
  return Object.entries(simulation[series]).flatMap(([name, values]): Column[] =>
    values && (name !== 'ground' || kind === 'elements')
      ? [[withUnit(`${label} ${name}`, units, linear[kind].includes(name)), values]]
      : [],
  );
}

/** A spreadsheet that parts cells by semicolons or tabs would begin one in the middle of a name. */
function headerCell(label: string): string {
  return `"${label.replace(/[;\t\r\n](?=[ "]*[-+=@])/g, "$&'").replaceAll('"', '""')}"`;
}

/**
 * The samples as CSV, at full precision and in the SI units that the headers name. Every header begins with a word of its own
 * and is quoted, so a spreadsheet never takes a name for a formula.
 *
 * @example
 * ```ts
 * import { linkedTrain } from '@gears/epicyclic';
 * import { simulate, toCsv } from '@gears/epicyclic/dynamics';
 *
 * const coasting = simulate(linkedTrain().shaft('rotor').build(), {
 *   duration: 1,
 *   sampleInterval: 0.5,
 *   inertias: { rotor: 2 },
 *   initialSpeeds: { rotor: 10 },
 * });
 * const [header, ...rows] = toCsv(coasting, { series: ['speeds'] })
 *   .trim()
 *   .split('\r\n');
 * header; // → "\"time (s)\",\"speed rotor (rad/s)\""
 * rows; // → ["0,10", "0.5,10", "1,10"]
 * ```
 */
export function toCsv(simulation: Simulation, options: CsvOptions = {}): string {
  checkArgument(simulationRule(), simulation, 'simulation');
  const names = oneOf('a group of series', [...Object.keys(GROUPS), 'meshTorques', 'transfer']);
  checkArgument(fields({}, { series: list(names) }), options, 'options');
  const { series = ['speeds', 'elementTorques', 'externalTorques', 'slipSpeeds'] } = options;
  const columns: Column[] = [
    ['time (s)', simulation.time],
    ...series.flatMap((one) => columnsOf(simulation, one)),
  ];
  if (columns.length * simulation.time.length > MAX_CELLS) {
    fail(
      'limit-exceeded',
      ['series'],
      `that makes over ${MAX_CELLS} cells; take fewer series or samples`,
    );
  }
  const header = columns.map(([label]) => headerCell(label)).join();
  const rows = Array.from(simulation.time, (_, sample) =>
    columns.map(([, values]) => values[sample]).join(),
  );
  return `${[header, ...rows].join('\r\n')}\r\n`;
}
