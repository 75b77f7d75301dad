import type { Train } from '../model/document.js';
import { modelOf } from '../model/parse.js';
import type { ElementDesign, RatioDesign, SearchResult } from '../synthesis/index.js';
import { paragraph } from './state-table.js';
import { decimal, table } from './table.js';

function teethOf(train: Train): string {
  const parts = [...modelOf(train).parts.values()].map(
    ({ name, wheels }) =>
      `${name}: ${wheels.map(({ name: gear, size }) => `${gear} ${size.valueOf()}`).join(', ')}`,
  );
  return parts.join('; ');
}

function shaftsOf({ shafts }: Train): string {
  return Object.entries(shafts)
    .map(([name, members]) => `${name}: ${members.join(' + ')}`)
    .join('; ');
}

function elementsOf({ elements, schedule }: Train): string[] {
  const places = Object.entries(elements).map(
    ([name, one]) => `${name}: ${one.type === 'brake' ? one.on : one.between.join(' to ')}`,
  );
  return [
    places.join('; '),
    schedule.map(({ name, engaged }) => `${name}: ${engaged.join(' ')}`).join('; '),
  ];
}

function ratiosOf(design: RatioDesign | ElementDesign): string {
  if ('ratio' in design && design.ratio) return `ratio ${decimal(design.ratio)}`;
  const gears = design.train.schedule.flatMap(({ name }) => {
    const ratio = design.ratios[name];
    return ratio ? [`${name}: ${decimal(ratio)}`] : [];
  });
  return `ratios ${gears.join('; ')}`;
}

/** The library quotes its options, which the command has as flags. */
function withFlags(message: string): string {
  return message.replace(
    /"(\w+)"/g,
    (_, option: string) =>
      ({ gears: '--gear', backDrivable: '--self-locking or --back-drivable' })[option] ??
      `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
  );
}

/** A search's result as text. `layouts` says whether its trains differ in their shafts. */
export function searchText(
  result: SearchResult<RatioDesign | ElementDesign>,
  layouts: boolean,
): string {
  const { designs, space, covered, proven, reason } = result;
  const count = (value: number): string =>
    value < 1e15 ? value.toLocaleString('en') : value.toExponential(2);
  const verdict = proven
    ? `Covered all ${count(space)} candidates: nothing better exists.`
    : `Out of time after ${count(covered)} of ${count(space)} candidates: these are not proven best.`;
  const [first] = designs;
  if (!first) return paragraph([`No design: ${withFlags(reason?.message ?? '')}.`]).join('');
  const own = 'error' in first ? ['error', 'size'] : ['score', 'spread', 'torque', 'slip'];
  const rows = designs.map((design, index) => [
    String(index + 1),
    ...('error' in design
      ? [design.error.toExponential(2), String(design.size)]
      : [design.score, design.spread, design.maxTorque, design.maxSlip].map(decimal)),
    decimal(design.efficiency),
    design.backDrivable ? 'no' : 'yes',
  ]);
  const details = designs.flatMap((design, index) => {
    const { train } = design;
    const made =
      'error' in design
        ? [teethOf(train), ...(layouts ? [shaftsOf(train)] : [])]
        : elementsOf(train);
    return [`${index + 1}. ${ratiosOf(design)}`, ...made.map((line) => `   ${line}`)];
  });
  const unchecked =
    'error' in first ? [] : ['Whether each element can be reached physically is not checked.'];
  return [
    table('Designs', ['', ...own, 'efficiency', 'self-locking'], rows),
    ...paragraph(details),
    ...paragraph([verdict, ...unchecked]),
  ].join('\n');
}
