/* The flags with which `simulate` takes torques from CSV files. */
import type { Command } from 'commander';
import { ROLES } from '../dynamics/csv-labels.js';
import type { Scenario, Signal } from '../dynamics/index.js';
import { readCurve, type CurveOptions } from '../dynamics/parse-curve.js';
import type { Train } from '../model/document.js';
import { EpicyclicError, fail, show } from '../model/errors.js';
import { linkNamed } from '../model/lookup.js';
import { modelOf } from '../model/parse.js';
import { convert } from '../model/units.js';
import { isRecord } from '../model/validation.js';
import { loadText, within } from './files.js';
import { assigned, type Assignment } from './request.js';
import { printable, type Terminal } from './terminal.js';

/** A flag's value, and its place among the others. */
interface Placed extends Assignment {
  readonly place: number;
}

/** What the command line says of curves. */
export interface CurveFlags {
  readonly torqueCurve?: readonly Placed[];
  readonly loadCurve?: readonly Placed[];
  readonly column?: readonly Placed[];
  readonly unit?: readonly Placed[];
  readonly decimal?: readonly Placed[];
  readonly encoding?: string;
}

interface CurveFile {
  readonly shaft: string;
  readonly link: number;
  readonly file: string;
  readonly options: CurveOptions;
}

/** Adds the flags. */
export function withCurves(command: Command): Command {
  let places = 0;
  // A file's name or a header may hold `=` itself.
  const collectNamed = (text: string, earlier: readonly Placed[] = []): Placed[] => {
    const split = text.indexOf('=');
    const shaft = split < 0 ? undefined : text.slice(0, split);
    return [...earlier, { shaft, value: text.slice(split + 1), place: places++ }];
  };
  return command
    .option(
      '--torque-curve <[shaft=]file>',
      "a torque over speed or time from CSV, by default the input's (repeatable)",
      collectNamed,
    )
    .option(
      '--load-curve <[shaft=]file>',
      "a load over speed that resists either way, by default the output's (repeatable)",
      collectNamed,
    )
    .option(
      '--column <role=header>',
      'which column of the curve before this flag is the speed, time or torque',
      collectNamed,
    )
    .option('--unit <role=unit>', 'a unit, where that curve gives none: speed=rpm', collectNamed)
    .option('--decimal <mark>', 'its decimal mark, where it leaves that open', collectNamed);
}

/** The files that the flags name. */
export function curveFiles({ torqueCurve = [], loadCurve = [] }: CurveFlags): string[] {
  return [...torqueCurve, ...loadCurve].map(({ value }) => value);
}

function byRole(flag: string, assignments: readonly Assignment[] = []): Record<string, string> {
  return Object.fromEntries(
    assignments.map(({ shaft: role = '', value }) =>
      ROLES.some((one) => one === role)
        ? [role, value]
        : fail('invalid-argument', [], `${flag}: begin it with speed=, time= or torque=`),
    ),
  );
}

/** The options of one curve: the flags that follow it, over those that come before every curve. */
function optionsAt(flags: CurveFlags, place: number): CurveOptions {
  const places = [...(flags.torqueCurve ?? []), ...(flags.loadCurve ?? [])].map((one) => one.place);
  const own = (given: readonly Placed[] = []): Placed[] =>
    given.filter((one) =>
      [-1, place].includes(Math.max(-1, ...places.filter((p) => p < one.place))),
    );
  return {
    columns: byRole('--column', own(flags.column)),
    units: byRole('--unit', own(flags.unit)),
    decimal: own(flags.decimal).at(-1)?.value as CurveOptions['decimal'],
  };
}

/** Reads a curve, and says what it took, so that a wrong column or unit is seen. */
function signalIn(text: string, { file, options }: CurveFile, terminal: Terminal): Signal {
  try {
    const { header, points, signal } = readCurve(text, options);
    const span = (field: 'over' | 'torque', unit: string): string => {
      const values = points.map((point) => point[field]).sort((a, b) => a - b);
      const ends = [0, -1].map((end) => Number(convert(values.at(end) ?? 0, unit).toPrecision(6)));
      return `${show(header[field].label)}, ${ends.join(' to ')} ${unit}`;
    };
    const over = span('over', header.over.role === 'speed' ? 'rpm' : 's');
    const note = `${file}: ${points.length} points of ${span('torque', 'N·m')}, over ${over}`;
    terminal.warn(`note: ${printable(note)}\n`);
    return signal;
  } catch (error) {
    if (error instanceof EpicyclicError)
      error.message = error.message.replace(/"(column|unit|decimal)s?"$/, '--$1');
    throw error;
  }
}

/** The scenario with each curve in place of its shaft's own torque. */
export async function withCurveTorques(
  train: Train,
  scenario: Scenario,
  flags: CurveFlags,
  terminal: Terminal,
): Promise<Scenario> {
  // Fields of the wrong shape are refused when the scenario is run.
  const named = [scenario.input, scenario.output].every((end) => typeof (end ?? '') === 'string');
  if (!curveFiles(flags).length || !named || !isRecord(scenario.torques ?? {})) return scenario;
  const model = modelOf(train);
  const files = (
    flag: string,
    given: readonly Placed[] = [],
    end: 'input' | 'output',
  ): CurveFile[] =>
    given.flatMap((one) =>
      Object.entries(assigned(flag, [one], scenario[end] ?? train[end]) ?? {}).map(
        ([shaft, file]) => ({
          shaft,
          file,
          link: linkNamed(model, shaft, [flag]),
          options: { ...optionsAt(flags, one.place), load: end === 'output' },
        }),
      ),
    );
  const curves = [
    ...files('--torque-curve', flags.torqueCurve, 'input'),
    ...files('--load-curve', flags.loadCurve, 'output'),
  ];
  const torques = new Map(Object.entries(scenario.torques ?? {}));
  for (const name of torques.keys()) {
    if (!curves.some(({ link }) => link === model.linkByName.get(name))) continue;
    terminal.warn(`note: a curve replaces the scenario's torque on ${printable(show(name))}\n`);
    torques.delete(name);
  }
  for (const one of curves) {
    const { shaft, file, link } = one;
    if (model.links[link]?.linear)
      fail(
        'invalid-argument',
        [],
        `${show(shaft)} is a rack, and a curve holds torques; give its forces in the scenario`,
      );
    const curve = await within(file, async () =>
      signalIn(await loadText(file, flags.encoding, terminal), one, terminal),
    );
    const earlier = torques.get(shaft);
    torques.set(shaft, earlier ? { type: 'sum', of: [earlier, curve] } : curve);
  }
  return { ...scenario, torques: Object.fromEntries(torques) };
}
