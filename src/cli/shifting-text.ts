import type { ScheduledGear } from '../shifting/gear.js';
import type { Analysis } from './analysis.js';
import type { StateAnalysis } from './state-analysis.js';
import { byState, cellText, paragraph, prefix } from './state-table.js';
import { decimal, table } from './table.js';

/** The shift table's row for a state. */
export function gearIn({ shiftTable }: Analysis, state: StateAnalysis): ScheduledGear | undefined {
  return shiftTable?.gears.find(({ name }) => name === state.name);
}

/** The open elements' slip speeds. */
export function slipSpeeds(analysis: Analysis): string[] {
  const heading = 'Slip speeds of open elements (input = 1)';
  return byState(heading, analysis.states, analysis.elements, (state, element) => {
    const gear = gearIn(analysis, state);
    const open = gear && gear.kind !== 'locked' && !gear.engaged.includes(element);
    return open ? (gear.slipSpeeds[element] ?? 'free') : undefined;
  });
}

/** What is true of the schedule as a whole. */
export function schedule({ shiftTable }: Analysis): string[] {
  if (!shiftTable) return [];
  const { spread, fastestPlanet: fastest, unsizedPlanets, shifts, gears, unused } = shiftTable;
  const swaps = gears.flatMap(({ name }) => {
    const others = shifts
      .filter(({ singleSwap, from, to }) => singleSwap && [from, to].includes(name))
      .map(({ from, to }) => (from === name ? to : from));
    return gears.length > 1 ? [`  from ${name} to ${others.join(', ') || 'none'}`] : [];
  });
  const lines = [
    ...(spread ? [`spread: ${decimal(spread)}`] : []),
    ...(fastest
      ? [
          `fastest planet: ${fastest.planet}, ${decimal(fastest.speed)} × input in gear ${fastest.state}`,
        ]
      : []),
    ...(unsizedPlanets.length ? [`planets of unknown speed: ${unsizedPlanets.join(', ')}`] : []),
    ...(swaps.length ? ['shifts that swap one element:', ...swaps] : []),
  ];
  const rows = unused.map(({ ratio, combinations }) => [
    combinations.map((engaged) => engaged.join(' ')).join('; '),
    ratio.toFraction(),
    decimal(ratio),
  ]);
  return [
    ...paragraph(lines, 'Schedule'),
    ...(rows.length ? [table('Unused gears', ['engaged', 'exact', 'decimal'], rows)] : []),
  ];
}

/** Every combination, where they are asked for. */
export function combinations({ shiftTable }: Analysis): string[] {
  const rows = shiftTable?.combinations?.map(({ engaged, kind, ratio }) => [
    engaged.join(' ') || '(none)',
    kind,
    ratio?.toFraction() ?? '',
    cellText(ratio),
  ]);
  return rows ? [table('Combinations', ['engaged', 'kind', 'exact', 'decimal'], rows, 2)] : [];
}

/** What the one-way clutches do to a state. */
export function oneWayWarnings(analysis: Analysis, state: StateAnalysis): string[] {
  const gear = gearIn(analysis, state);
  const say = (elements: readonly string[] = [], what = ''): string[] =>
    elements.map((element) => `${prefix(state)}one-way clutch ${element} ${what}`);
  return [
    ...say(state.torques?.wrongWay, 'is loaded the wrong way, and would freewheel'),
    ...say(gear?.freewheelsOnCoast, 'freewheels on coast'),
    ...say(gear?.wouldLock, 'is not listed, but would lock'),
  ];
}
