import type { Simulation } from '../dynamics/result.js';
import { simulationRule } from '../dynamics/result-rule.js';
import type { SweepRun } from '../dynamics/sweep.js';
import { isFraction } from '../math/fraction.js';
import { at, distinct, groupBy } from '../math/lists.js';
import { spellWithUnit } from '../math/unit-fraction.js';
import { nameRule } from '../model/conditions.js';
import { fail } from '../model/errors.js';
import { lookUp } from '../model/lookup.js';
import type { ByName } from '../model/names.js';
import { convert } from '../model/units.js';
import { checkArgument, fields, list, oneOf, rule, type Schema } from '../model/validation.js';
import { Canvas, COLOURS, spreadOut, textWidth } from './canvas.js';
import { drawPanel, PANEL_HEIGHT, timeScale, type Trace } from './panel.js';
import type { DiagramOptions } from './subject.js';

const [PITCH, MAX_LABELS] = [PANEL_HEIGHT + 66, 8];

/** What all plots take. */
export interface PlotOptions extends DiagramOptions {
  /** `rpm` by default. A rack's speed is in m/s either way. */
  readonly speedUnit?: 'rpm' | 'rad/s';
}

/** What to show of a transient. */
export interface SimulationPlotOptions extends PlotOptions {
  /** Shafts or members whose speeds are drawn; by default every named shaft. */
  readonly shafts?: readonly string[];
}

/** What to show of a sweep. */
export interface SweepPlotOptions extends PlotOptions {
  /** The shaft or member whose speed is drawn for each run. */
  readonly shaft?: string;
  /** The element whose torque is drawn for each run. */
  readonly element?: string;
  /** What was varied, with its unit, such as `capacity of F2, N·m`. Curves are named by its values. */
  readonly parameter?: string;
}

function plotRules(): Record<keyof PlotOptions, Schema> {
  return { title: nameRule(), speedUnit: oneOf('a unit', ['rpm', 'rad/s']) };
}

function seriesNamed(what: string, all: ByName<Float64Array>, name: string): Float64Array {
  return lookUp(what, new Map(Object.entries(all as Record<string, Float64Array>)), name, [what]);
}

/** A curve, and the quantity and unit of the panel that it belongs in. */
type Measured = readonly [quantity: string, unit: string, trace: Trace];

function speedTrace(
  { time, speeds, linear }: Simulation,
  shaft: string,
  name: string,
  unit: string,
): Measured {
  const values = seriesNamed('shaft', speeds, shaft);
  if (linear.shafts.includes(shaft)) return ['speed', 'm/s', { name, time, values }];
  const factor = convert(1, unit);
  return ['speed', unit, { name, time, values: values.map((speed) => factor * speed) }];
}

function torqueTrace(trace: Trace, linear: boolean): Measured {
  return linear ? ['force', 'N', trace] : ['torque', 'N·m', trace];
}

/** One panel for each unit. `of` says whose curves they all are. */
function panelsOf(curves: readonly Measured[], of = ''): [heading: string, traces: Trace[]][] {
  return [...groupBy(curves, ([quantity, unit]) => `${quantity}${of}, ${unit}`)].map(
    ([heading, own]) => [heading, own.map(([, , trace]) => trace)],
  );
}

/** A swept value as text, if it is a single one. */
function nameOf(value: unknown): string | undefined {
  if (isFraction(value)) return spellWithUnit(value);
  return typeof value === 'number' || typeof value === 'string' ? String(value) : undefined;
}

/** The ratio runs to infinity as the output stops, so it is cut at five times its usual size. */
function ratioTrace({ time, transfer }: Simulation): Trace[] {
  if (!transfer) return [];
  const sizes = Float64Array.from(transfer.ratio, (ratio) => Math.abs(ratio ?? 0)).sort();
  const most = 5 * (sizes[Math.floor(0.75 * sizes.length)] ?? 0);
  return [
    {
      name: 'ratio',
      time,
      values: transfer.ratio.map((ratio) => (Math.abs(ratio ?? 0) > most ? null : ratio)),
    },
  ];
}

/**
 * An SVG of speeds, torques and the ratio against time, with the events marked. A long run keeps
 * its peaks.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { simulationPlot } from '@gears/epicyclic/diagrams';
 * import { simulate } from '@gears/epicyclic/dynamics';
 *
 * const braking = simulate(simpson(), {
 *   duration: 5,
 *   inertias: { input: 1, output: 0.5, suns: 0.5 },
 *   initialState: '3',
 *   initialSpeeds: { input: 10 },
 *   capacities: { E1: 99, E2: 99, F2: 5 },
 * });
 * const svg = simulationPlot(braking, { shafts: ['output'] });
 * // 5 N·m stops 2 kg·m² from 10 rad/s in 4 s.
 * svg.includes('F2 locks'); // → true
 * ```
 */
export function simulationPlot(
  simulation: Simulation,
  options: SimulationPlotOptions = {},
): string {
  checkArgument(simulationRule(), simulation, 'simulation');
  checkArgument(fields({}, { ...plotRules(), shafts: list(nameRule()) }), options, 'options');
  const { time, speeds, elementTorques, externalTorques, events, linear } = simulation;
  const { title = 'Transient', speedUnit = 'rpm' } = options;
  const names = Object.keys(speeds).filter((name) => name !== 'ground');
  const named = names.filter((name) => !name.includes('.'));
  const shafts = options.shafts ?? (named.length ? named : names);
  const torques = [
    ['train to output', simulation.transfer?.outputTorque, linear.output] as const,
    ...Object.entries(elementTorques).map(
      ([name, values]) => [name, values, linear.elements.includes(name)] as const,
    ),
    ...Object.entries(externalTorques).map(
      ([name, values]) => [`on ${name}`, values, linear.shafts.includes(name)] as const,
    ),
  ];
  const panels = [
    ...panelsOf(shafts.map((shaft) => speedTrace(simulation, shaft, shaft, speedUnit))),
    ...panelsOf(
      torques.flatMap(([name, values, slides]) =>
        values?.some(Boolean) ? [torqueTrace({ name, time, values }, slides)] : [],
      ),
    ),
    ['ratio, input speed / output speed', ratioTrace(simulation)],
  ] as const;
  const shown = panels.filter(([, traces]) => traces.length);

  const canvas = new Canvas();
  const x = timeScale(time.at(-1) ?? 0);
  for (const place of distinct(events.map((event) => Math.round(x(event.time))))) {
    for (const row of shown.keys()) {
      canvas.line(
        [
          [place, PITCH * row],
          [place, PITCH * row + PANEL_HEIGHT],
        ],
        { stroke: COLOURS.faint, 'stroke-dasharray': '3 3', 'data-event': '' },
      );
    }
  }
  shown.forEach(([heading, traces], row) => {
    drawPanel(canvas, PITCH * row, heading, traces, x);
  });
  const labelled = events.length > MAX_LABELS ? [] : events;
  const labels = labelled.map(({ element, type }) => `${element} ${type}s`);
  spreadOut(
    labelled.map((event) => x(event.time)),
    Math.max(0, ...labels.map((label) => textWidth(label, 11))) + 2,
  ).forEach((place, index) => {
    canvas.text([place, -44], at(labels, index), { size: 11 });
    canvas.line(
      [
        [place, -37],
        [x(at(labelled, index).time), -25],
      ],
      { stroke: COLOURS.faint },
    );
  });
  const notes =
    events.length > MAX_LABELS ? [`Dashed lines mark ${events.length} locks and slips.`] : [];
  return canvas.finish(
    title,
    `${shown.map(([heading]) => heading).join('; ')}, against time, with ${events.length} events.`,
    notes,
  );
}

/**
 * An SVG with one curve for each run of a sweep that was made with `keep: 'all'`.
 *
 * @example
 * ```ts
 * import { linkedTrain } from '@gears/epicyclic';
 * import { sweepPlot } from '@gears/epicyclic/diagrams';
 * import { sweep } from '@gears/epicyclic/dynamics';
 *
 * const rotor = linkedTrain().shaft('rotor').brake('B', 'rotor').build();
 * const runs = await sweep(
 *   rotor,
 *   { duration: 5, inertias: { rotor: 2 }, initialSpeeds: { rotor: 10 } },
 *   { vary: ['capacities', 'B'], values: [5, 10], keep: 'all' },
 * );
 * const svg = sweepPlot(runs, { shaft: 'rotor', parameter: 'capacity of B, N·m' });
 * svg.includes('speed of rotor, rpm'); // → true
 * ```
 */
export function sweepPlot(runs: readonly SweepRun[], options: SweepPlotOptions): string {
  checkArgument(rule('the runs of a sweep', Array.isArray), runs, 'runs');
  checkArgument(
    fields({}, { ...plotRules(), shaft: nameRule(), element: nameRule(), parameter: nameRule() }),
    options,
    'options',
  );
  const { title = 'Sweep', speedUnit = 'rpm', shaft, element, parameter } = options;
  if (!runs.length) fail('invalid-argument', ['runs'], 'there are none to plot');
  if (shaft === undefined && element === undefined)
    fail('invalid-argument', ['options'], 'name a "shaft", an "element" or both');
  const whole = runs.map((run, index) => {
    checkArgument(
      simulationRule("a simulation, which keep: 'all' keeps"),
      (run as SweepRun | null)?.simulation,
      'runs',
      index,
      'simulation',
    );
    return {
      name: nameOf(run.value) ?? `run ${index + 1}`,
      simulation: run.simulation as Simulation,
    };
  });
  const x = timeScale(Math.max(0, ...whole.map(({ simulation }) => simulation.time.at(-1) ?? 0)));
  const canvas = new Canvas();
  const torqueOf = (
    name: string,
    { time, elementTorques, linear }: Simulation,
    of: string,
  ): Measured =>
    torqueTrace(
      { name, time, values: seriesNamed('element', elementTorques, of) },
      linear.elements.includes(of),
    );
  const panels = [
    ...(shaft === undefined
      ? []
      : panelsOf(
          whole.map(({ name, simulation }) => speedTrace(simulation, shaft, name, speedUnit)),
          ` of ${shaft}`,
        )),
    ...(element === undefined
      ? []
      : panelsOf(
          whole.map(({ name, simulation }) => torqueOf(name, simulation, element)),
          ` of ${element}`,
        )),
  ];
  panels.forEach(([heading, traces], row) => {
    drawPanel(canvas, PITCH * row, heading, traces, x);
  });
  return canvas.finish(title, `${whole.length} runs against time.`, [
    `Curves are named by ${parameter ?? 'the value that was varied'}.`,
  ]);
}
