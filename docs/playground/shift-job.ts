/* A shift between two gears of any gearbox, from a few figures. */
import {
  convert,
  EpicyclicError,
  meshGraph,
  solveRatio,
  solveTorques,
  StoppedError,
  type Train,
} from '@gears/epicyclic';
import { simulationPlot } from '@gears/epicyclic/diagrams';
import {
  shiftCapacities,
  simulate,
  toCsv,
  type Scenario,
  type Simulation,
} from '@gears/epicyclic/dynamics';
import { attempt, problemOf, type Outcome } from './outcome.js';
import { shaftsOf } from './state.js';

/** The inertia of every shaft but the two ends, in kg·m². */
const INNER_INERTIA = 0.01;
const START = 0.1;
/** How far an element that holds is above its static torque. */
const RESERVE = 3;

/** The form's answers. */
export type ShiftAnswers = Record<
  | 'from'
  | 'to'
  | 'speed'
  | 'torque'
  | 'inputInertia'
  | 'outputInertia'
  | 'applyTime'
  | 'margin'
  | 'duration',
  string
>;

/** What the page shows of a shift. */
export interface ShiftResult extends Pick<Simulation, 'summary' | 'events' | 'warnings'> {
  readonly svg: string;
  readonly csv: string;
  readonly scenario: Scenario;
}

function scenarioOf(train: Train, answers: ShiftAnswers): Scenario {
  const { from, to } = answers;
  const answer = (key: keyof ShiftAnswers, unit?: string): number => {
    const { value = 0, problem } = attempt(() =>
      unit ? convert(answers[key], unit) : Number(answers[key]),
    );
    // The library would take 3000 for rad/s, in a field that showed rpm.
    if (unit && !problem && !isNaN(+answers[key]))
      throw new EpicyclicError('invalid-argument', [key], 'add its unit');
    if ((key === 'torque' ? value : value > 0) && value < Infinity) return value;
    const cause =
      problem?.message.replace(/^quantity: /, '') ??
      `expected a number ${key === 'torque' ? 'other than' : 'above'} 0`;
    throw new EpicyclicError('invalid-argument', [key], cause);
  };
  const signed = answer('torque', 'N·m');
  const torque = Math.abs(signed);
  const margin = answer('margin');
  const [before, after] = [from, to].map((state) => {
    solveRatio(train, { state });
    const { elements } = solveTorques(train, { state });
    return (name: string): number => Math.abs(elements[name]?.valueOf() ?? 0) * torque;
  });
  const kept = train.schedule.find(({ name }) => name === from)?.engaged ?? [];
  const capacity = Object.entries(train.elements).flatMap(([name, { type }]) => {
    const [held = 0, needed = 0] = [before?.(name), after?.(name)];
    const staying = train.schedule.some((row) => row.name === to && row.engaged.includes(name));
    // An element without load in either gear still has to hold against inertia.
    const full =
      kept.includes(name) && staying
        ? RESERVE * Math.max(held, needed, torque)
        : margin * (held || needed || torque);
    return type === 'one-way' ? [] : [[name, Number(full.toPrecision(4))] as const];
  });
  const { input = '', output = '' } = train;
  const inner = meshGraph(train).links.filter(({ name, members }) =>
    [input, output].every((end) => end !== name && !members.includes(end)),
  );
  const applyTime = answer('applyTime', 's');
  const duration = answer('duration', 's');
  if (duration <= START + applyTime) {
    const cause = `the cross-fade lasts until ${Number((START + applyTime).toPrecision(6))} s; run longer`;
    throw new EpicyclicError('invalid-argument', ['duration'], cause);
  }
  return {
    ...{ version: 1, input, output, duration },
    inertias: {
      ...Object.fromEntries(shaftsOf(inner).map((shaft) => [shaft, INNER_INERTIA])),
      [input]: answer('inputInertia', 'kg·m²'),
      [output]: answer('outputInertia', 'kg·m²'),
    },
    initialState: from,
    initialSpeeds: { [input]: answer('speed', 'rad/s') },
    torques: { [input]: signed },
    capacities: shiftCapacities(train, {
      ...{ from, to, start: START, applyTime },
      capacity: Object.fromEntries(capacity),
    }),
  };
}

/** Runs a shift. One that stops on the way gives what there is of it, and the cause. */
export function runShift(train: Train, answers: ShiftAnswers): Outcome<ShiftResult> {
  let scenario: Scenario | undefined;
  const resultOf = (simulation: Simulation): ShiftResult | undefined => {
    const { summary, events, warnings } = simulation;
    const svg = simulationPlot(simulation, { title: `${answers.from} to ${answers.to}` });
    return scenario && { summary, events, warnings, scenario, svg, csv: toCsv(simulation) };
  };
  try {
    scenario = scenarioOf(train, answers);
    return { value: resultOf(simulate(train, scenario)) };
  } catch (error) {
    const value = error instanceof StoppedError ? resultOf(error.partial as Simulation) : undefined;
    return { value, problem: problemOf(error) };
  }
}
