/* The flags with which `simulate` takes torques from CSV files. */
import { Option, type Command } from 'commander';
import { parseCurve, type CurveOptions, type Scenario } from '../dynamics/index.js';
import type { Train } from '../model/document.js';
import { EpicyclicError, fail, show } from '../model/errors.js';
import { linkNamed } from '../model/lookup.js';
import { modelOf } from '../model/parse.js';
import { isRecord } from '../model/validation.js';
import { loadText, within } from './files.js';
import { assigned, collectAssignment, type Assignment } from './request.js';
import { printable, type Terminal } from './terminal.js';

/** What the command line says of curves. */
export interface CurveFlags extends Pick<CurveOptions, 'decimal'> {
  readonly torqueCurve?: readonly Assignment[];
  readonly loadCurve?: readonly Assignment[];
  readonly column?: readonly Assignment[];
  readonly unit?: readonly Assignment[];
  readonly encoding?: string;
}

interface CurveFile {
  readonly shaft: string;
  readonly link: number;
  readonly file: string;
  readonly load: boolean;
}

/** A file's name or a header may hold `=` itself. */
function collectNamed(text: string, earlier: readonly Assignment[] = []): Assignment[] {
  const split = text.indexOf('=');
  const last = collectAssignment(text.slice(0, split + 1), earlier).at(-1);
  return [...earlier, { shaft: last?.shaft, value: text.slice(split + 1) }];
}

/** Adds the flags. */
export function withCurves(command: Command): Command {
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
      'which column is the speed, time or torque (repeatable)',
      collectNamed,
    )
    .option(
      '--unit <role=unit>',
      'its unit, where a file gives none: speed=rpm (repeatable)',
      collectNamed,
    )
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark, where a file leaves it open').choices([
        '.',
        ',',
      ]),
    );
}

/** The files that the flags name. */
export function curveFiles({ torqueCurve = [], loadCurve = [] }: CurveFlags): string[] {
  return [...torqueCurve, ...loadCurve].map(({ value }) => value);
}

function byRole(flag: string, assignments: readonly Assignment[] = []): Record<string, string> {
  return Object.fromEntries(
    assignments.map(({ shaft: role = '', value }) =>
      ['speed', 'time', 'torque'].includes(role)
        ? [role, value]
        : fail('invalid-argument', [], `${flag}: begin it with speed=, time= or torque=`),
    ),
  );
}

/** The scenario with each curve in place of its shaft's own torque. */
export async function withCurveTorques(
  train: Train,
  scenario: Scenario,
  flags: CurveFlags,
  terminal: Terminal,
): Promise<Scenario> {
  // Torques of the wrong shape are refused when the scenario is run.
  if (!curveFiles(flags).length || !isRecord(scenario.torques ?? {})) return scenario;
  const model = modelOf(train);
  const options = {
    columns: byRole('--column', flags.column),
    units: byRole('--unit', flags.unit),
    decimal: flags.decimal,
  };
  const files = (
    flag: string,
    given: CurveFlags['loadCurve'],
    end: 'input' | 'output',
  ): CurveFile[] =>
    Object.entries(assigned(flag, given, scenario[end] ?? train[end]) ?? {}).map(
      ([shaft, file]) => ({
        ...{ shaft, file, load: end === 'output' },
        link: linkNamed(model, shaft, [flag]),
      }),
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
  for (const { shaft, file, load } of curves) {
    const curve = await within(file, async () => {
      const text = await loadText(file, flags.encoding, terminal);
      try {
        return parseCurve(text, { ...options, load });
      } catch (error) {
        if (error instanceof EpicyclicError)
          error.message = error.message.replace(/"(column|unit|decimal)s?"$/, '--$1');
        throw error;
      }
    });
    const earlier = torques.get(shaft);
    torques.set(shaft, earlier ? { type: 'sum', of: [earlier, curve] } : curve);
  }
  return { ...scenario, torques: Object.fromEntries(torques) };
}
