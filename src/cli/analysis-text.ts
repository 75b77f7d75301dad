import { distinct } from '../math/lists.js';
import type { Analysis } from './analysis.js';
import { drives, efficiencies, powers, powerWarnings } from './power-text.js';
import { combinations, gearIn, oneWayWarnings, schedule, slipSpeeds } from './shifting-text.js';
import { byState, cellText, label, paragraph, prefix } from './state-table.js';
import { table } from './table.js';

function summary(analysis: Analysis): string[] {
  const { name, input, output, held, shafts, racks, degreesOfFreedom } = analysis;
  const { source, caveats } = analysis.meta ?? {};
  const texts = (what: string, values: unknown): string[] =>
    [values].flat().flatMap((value) => (typeof value === 'string' ? [`${what}: ${value}`] : []));
  const facts = [
    ...texts('source', source),
    ...texts('caveat', caveats),
    ...texts('input', input),
    ...texts('output', output),
    ...(held.length ? [`held: ${held.join(', ')}`] : []),
    `shafts: ${shafts.join(', ') || 'none'}`,
    ...(racks.length ? [`racks, in m/s and N: ${racks.join(', ')}`] : []),
    `degrees of freedom with nothing engaged or held: ${degreesOfFreedom}`,
  ];
  return paragraph([name ?? 'Gear train', ...facts.map((fact) => `  ${fact}`)]);
}

function ratios(analysis: Analysis): string[] {
  const { states } = analysis;
  if (!states.some(({ kind }) => kind)) {
    const hint =
      'For a ratio, name both ends with --input and --output, and hold shafts with --held.\n';
    return states.some(({ speeds, torques }) => speeds ?? torques) ? [] : [hint];
  }
  const stepped = states.some((state) => gearIn(analysis, state)?.step);
  const rows = states.map((state) => [
    label(state),
    state.engaged.join(' '),
    state.ratio?.toFraction() ?? state.kind ?? '',
    cellText(state.ratio),
    cellText(gearIn(analysis, state)?.step),
  ]);
  const header = ['gear', 'engaged', 'exact', 'decimal', ...(stepped ? ['step'] : [])];
  const open = states.every(({ kind, torques }) => kind === 'neutral' && !torques);
  const hint =
    'Hold a shaft with --held, or give more speeds with --speed SHAFT=VALUE and add --loaded SHAFT.';
  return [
    table('Ratios (input speed / output speed)', header, rows, 2),
    ...paragraph(open ? [hint] : []),
  ];
}

function formulas({ states }: Analysis, latex: boolean): string[] {
  const lines = states.flatMap((state) => {
    if (!state.formula) return [];
    const note = state.formula.conditional ? '  (while redundant paths have matching teeth)' : '';
    return [prefix(state) + state.formula[latex ? 'latex' : 'text'] + note];
  });
  return paragraph(lines, 'Formulas');
}

function speeds({ states, shafts, speedUnit }: Analysis): string[] {
  const unit = speedUnit ?? 'input = 1';
  const planets = distinct(states.flatMap(({ planetSpeeds }) => Object.keys(planetSpeeds ?? {})));
  return [
    ...byState(`Shaft speeds (${unit})`, states, shafts, ({ speeds }, shaft) =>
      speeds ? (speeds[shaft] ?? 'free') : undefined,
    ),
    ...byState(
      `Planet speeds on their carriers (${unit})`,
      states,
      planets,
      ({ planetSpeeds }, planet) =>
        planetSpeeds ? (planetSpeeds[planet]?.relative ?? 'free') : undefined,
    ),
  ];
}

function torques({ states, elements, torqueUnit, crossedAxes }: Analysis): string[] {
  const unit = torqueUnit ?? 'input = 1';
  const loaded = distinct(
    states.flatMap(({ torques }) =>
      torques ? [...Object.keys(torques.external), ...torques.indeterminate.external] : [],
    ),
  );
  const housing = '(housing)';
  return [
    ...byState(
      `Element torques, on the first shaft (${unit})`,
      states,
      elements,
      (state, element) =>
        state.torques && state.engaged.includes(element)
          ? (state.torques.elements[element] ?? 'indeterminate')
          : undefined,
    ),
    ...byState(
      `Lossless torques applied to the train (${unit})`,
      states,
      [...loaded, ...(crossedAxes ? [] : [housing])],
      ({ torques }, shaft) =>
        torques &&
        ((loaded.includes(shaft) ? torques.external[shaft] : torques.housing) ?? 'indeterminate'),
    ),
  ];
}

function assembly({ findings }: Analysis): string[] {
  const lines = findings.map(
    ({ part, code, severity, message }) => `${part}: ${severity} [${code}]: ${message}`,
  );
  return paragraph(
    lines.length ? lines : ['each part passes its checks; how parts fit each other is not checked'],
    'Assembly',
  );
}

function warnings(analysis: Analysis): string[] {
  const lines = analysis.states.flatMap((state) => [
    ...state.problems,
    ...oneWayWarnings(analysis, state),
    ...powerWarnings(state),
  ]);
  return paragraph(distinct([...analysis.problems, ...lines]).map((line) => `warning: ${line}`));
}

/** An analysis as tables for a terminal. */
export function analysisText(analysis: Analysis, latex = false): string {
  const sections = [
    ...[summary, ratios, () => formulas(analysis, latex), speeds, slipSpeeds, torques],
    ...[efficiencies, powers, drives, schedule, combinations, assembly, warnings],
  ];
  return sections.flatMap((section) => section(analysis)).join('\n');
}
