import type { Command } from 'commander';
import { resolve } from 'node:path';
import { simulationPlot } from '../diagrams/index.js';
import { simulate, toCsv, type Scenario, type Simulation } from '../dynamics/index.js';
import { fail } from '../model/errors.js';
import { StoppedError } from '../model/stopped.js';
import { convert } from '../model/units.js';
import { curveFiles, withCurves, withCurveTorques, type CurveFlags } from './curves.js';
import { loadData, save, STANDARD_INPUT, within } from './files.js';
import { paragraph } from './state-table.js';
import { decimal, table } from './table.js';
import { asJson, printable, type Terminal } from './terminal.js';
import { loadTrain } from './train-source.js';
import { meshGraph } from '../kinematics/mesh-graph.js';
import type { Train } from '../model/document.js';

interface Flags extends CurveFlags {
  readonly json?: boolean;
  readonly csv?: string;
  readonly plot?: string;
}

function report(
  train: Train,
  { events, limitEvents, summary, energy, linear: racks }: Simulation,
): string {
  const travel = racks.output ? 'm' : 'rad';
  const happenings = [
    ...events.map(({ time, element, type }) => ({ time, cells: [element, type] })),
    ...limitEvents.map(({ time, shaft, type }) => ({ time, cells: [shaft, `speed ${type}`] })),
  ].sort((a, b) => a.time - b.time);
  const line = (what: string, value: number | undefined, unit: string): string[] =>
    value === undefined ? [] : [`${what}: ${decimal(value)} ${unit}`];
  const duties = Object.entries(summary.elements).flatMap(([name, duty]) =>
    duty?.heat ? [[name, decimal(duty.heat), decimal(duty.peakPower)]] : [],
  );
  const speeds = meshGraph(train).links.flatMap(({ name, kind, linear }) => {
    const speed = summary.finalSpeeds[name] ?? 0;
    return kind === 'shaft'
      ? [[name, decimal(speed), linear ? '(m/s)' : decimal(convert(speed, 'rpm'))]]
      : [];
  });
  const still = summary.slipSpans.length && summary.shiftTime === undefined;
  return [
    happenings.length
      ? table(
          'Events',
          ['time, s', 'where', 'what'],
          happenings.map(({ time, cells }) => [time.toFixed(6), ...cells]),
          3,
        )
      : 'No events.\n',
    ...paragraph(
      [
        ...(still
          ? ['an element still slides at the end']
          : line('shift time', summary.shiftTime, 's')),
        ...line('peak output acceleration', summary.peakAcceleration, `${travel}/s²`),
        ...line('peak output jerk', summary.peakJerk, `${travel}/s³`),
        `steps: ${summary.steps}`,
      ],
      'Summary',
    ),
    ...(duties.length ? [table('Friction', ['element', 'heat, J', 'peak power, W'], duties)] : []),
    table('Final speeds', ['shaft', 'rad/s', 'rpm'], speeds),
    ...paragraph(
      [
        ...line('kinetic at the start', energy.initialKinetic, 'J'),
        ...line('put in', energy.inputWork, 'J'),
        ...line('taken out', energy.outputWork, 'J'),
        ...line('kinetic', energy.kinetic, 'J'),
        ...line('elastic', energy.elastic, 'J'),
        ...line('heat', energy.heat, 'J'),
        `residual: ${energy.residual.toExponential(1)}`,
      ],
      'Energy',
    ),
  ].join('\n');
}

/** Adds `epicyclic simulate`. */
export function addSimulate(program: Command, terminal: Terminal): void {
  const command = program
    .command('simulate')
    .description('run a transient, and print its events and summary')
    .argument('<train>', 'a document, or a name from the catalogue')
    .argument('<scenario>', `a scenario; either file may be ${STANDARD_INPUT}, standard input`)
    .option('--json', 'print the events, the summary and the energy as JSON')
    .option('--csv <file>', 'write the samples to a file, or with - print only them')
    .option('--plot <file>', 'write the plot to a file as SVG, or with - print only it');
  withCurves(command)
    .option('--encoding <name>', 'the code page of files that are not Unicode')
    .action(async (source: string, file: string, flags: Flags) => {
      const inputs = [source, file, ...curveFiles(flags)];
      if (inputs.filter((one) => one === STANDARD_INPUT).length > 1) {
        fail('invalid-argument', [], 'only one of the files can be standard input');
      }
      const { csv, plot } = flags;
      if (csv !== undefined && plot !== undefined && resolve(csv) === resolve(plot)) {
        fail('invalid-argument', [], '--csv and --plot need different files');
      }
      const train = await loadTrain(source, flags.encoding, terminal);
      const deliver = async (simulation: Simulation): Promise<void> => {
        const { events, limitEvents, summary, energy } = simulation;
        for (const { message } of simulation.warnings)
          terminal.warn(`warning: ${printable(message)}\n`);
        if (csv !== STANDARD_INPUT && plot !== STANDARD_INPUT) {
          terminal.write(
            flags.json
              ? asJson({ events, limitEvents, summary, energy })
              : report(train, simulation),
          );
        }
        const put = async (target: string, text: string): Promise<void> => {
          if (target === STANDARD_INPUT) terminal.write(text);
          else await save(target, text, inputs);
        };
        if (csv !== undefined) await put(csv, toCsv(simulation));
        if (plot !== undefined) await put(plot, simulationPlot(simulation, { title: train.name }));
      };
      const saved = await within(file, () => loadData(file, flags.encoding, terminal));
      const scenario = await withCurveTorques(train, saved as Scenario, flags, terminal);
      try {
        await deliver(await within(file, () => simulate(train, scenario)));
      } catch (error) {
        if (error instanceof StoppedError) await deliver(error.partial as Simulation);
        throw error;
      }
    });
}
