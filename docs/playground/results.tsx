import {
  classifyState,
  meshGraph,
  ratioFormula,
  solveEfficiency,
  type Conditions,
  type Efficiency,
  type StateKind,
  type Train,
} from '@gears/epicyclic';
import { checkAssembly } from '@gears/epicyclic/geometry';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Alert, Table } from './controls.js';
import { Formula } from './formula.js';
import { attempt } from './outcome.js';
import { spellEfficiency, spellRatio } from './spelling.js';

const NO_RATIO: Record<Exclude<StateKind, 'drive'>, string> = {
  locked: 'Locked: the input cannot turn. Release an element or a shaft.',
  'output-held': 'The output is held. Release an element or a shaft.',
  neutral: 'Neutral: the input does not determine the output. Engage an element, or hold a shaft.',
};

const SAME_ENDS = 'Choose two different shafts as the ends.';

interface Props {
  readonly train: Train;
  readonly conditions: Conditions;
}

/** What the library answers, or why it does not. */
function answer(solve: () => ComponentChildren): ComponentChildren {
  const { value, problem } = attempt(solve);
  return problem ? <Alert problem={problem} /> : value;
}

function withDoubts(efficiency: Efficiency): string {
  const { wrongWay, wouldLock, unrated, bestCase } = efficiency;
  if (wouldLock.length) return `none: ${wouldLock.join(', ')} would lock and tie the train up`;
  if (wrongWay.length) return `none: ${wrongWay.join(', ')} freewheels`;
  const without = unrated.length ? `, without the losses of ${unrated.join(', ')}` : '';
  return spellEfficiency(efficiency) + (bestCase ? ' at best' : '') + without;
}

/** A ratio has a unit where one end is a rack. */
function unitOf(train: Train, { input = '', output = '' }: Conditions): string {
  const racks = meshGraph(train).links.filter(({ linear }) => linear);
  const [from, to] = [input, output].map((end) =>
    racks.some(({ name, members }) => name === end || members.includes(end)),
  );
  return from === to ? '' : to ? ' rad/m' : ' m/rad';
}

/** The ratio alone, to stay in view above the sliders of a narrow page. */
export function Glance({ train, conditions }: Props): JSX.Element | null {
  const ratio = attempt(() => classifyState(train, conditions).ratio).value;
  return ratio ? (
    <p class="glance" aria-hidden="true">
      Ratio {spellRatio(ratio) + unitOf(train, conditions)}
    </p>
  ) : null;
}

/** The ratio, formula and efficiency under the chosen conditions. */
export function Figures({ train, conditions }: Props): JSX.Element {
  const figures = (): ComponentChildren => {
    const { kind, ratio } = classifyState(train, conditions);
    if (!ratio) return <p class="headline">{NO_RATIO[kind]}</p>;
    if (conditions.input === conditions.output) return <p>{SAME_ENDS}</p>;
    // The train turns the same way, and its output pushes.
    const coasting = { ...conditions, torques: { [conditions.output ?? '']: ratio.s } };
    return (
      <dl>
        <dt>Ratio</dt>
        <dd class="headline">{spellRatio(ratio) + unitOf(train, conditions)}</dd>
        <dt>Formula</dt>
        <dd>
          {answer(() => (
            <Formula {...ratioFormula(train, conditions)} />
          ))}
        </dd>
        <dt>Efficiency</dt>
        <dd>{answer(() => withDoubts(solveEfficiency(train, conditions)))}</dd>
        <dt>Driven back</dt>
        <dd>{answer(() => withDoubts(solveEfficiency(train, coasting)))}</dd>
      </dl>
    );
  };
  return <div aria-live="polite">{useMemo(() => answer(figures), [train, conditions])}</div>;
}

/** The source and caveats that a catalogue entry keeps in its `meta`. */
export function Provenance({ train: { meta } }: Pick<Props, 'train'>): JSX.Element | null {
  if (typeof meta?.source !== 'string') return null;
  const caveats = [meta.caveats].flat().filter((caveat) => typeof caveat === 'string');
  return (
    <p class="aside">{[`Source: ${meta.source.replace(/\.$/, '')}.`, ...caveats].join(' ')}</p>
  );
}

/** Every row of the schedule, between the chosen ends. */
export function Gears({ train, conditions: { input, output, held } }: Props): JSX.Element {
  const rows = (): ComponentChildren[][] =>
    train.schedule.map(({ name, engaged }) => {
      const conditions = { input, output, held, state: name };
      const { kind, ratio } = classifyState(train, conditions);
      const efficiency = ratio && answer(() => withDoubts(solveEfficiency(train, conditions)));
      return [name, engaged.join(' '), ratio ? spellRatio(ratio) : kind, efficiency];
    });
  const table = (): ComponentChildren =>
    input !== undefined && input === output ? (
      <p>{SAME_ENDS}</p>
    ) : (
      <Table label="Gears" rows={[['Gear', 'Engaged', 'Ratio', 'Efficiency'], ...rows()]} />
    );
  return <>{useMemo(() => answer(table), [train, input, output, JSON.stringify(held)])}</>;
}

/** Whether the parts go together. */
export function Findings({ train }: Pick<Props, 'train'>): JSX.Element {
  const list = (): ComponentChildren => {
    const { findings } = checkAssembly(train);
    if (!findings.length) return <p>Each part passes its checks.</p>;
    return (
      <ul class="findings">
        {findings.map(({ part, severity, message }) => (
          <li data-severity={severity}>
            <strong>
              {part}, {severity}:
            </strong>{' '}
            {message}
          </li>
        ))}
      </ul>
    );
  };
  return (
    <>
      {useMemo(() => answer(list), [train])}
      <p class="aside">
        Not checked: how parts fit each other, such as pairs on one layshaft; and, without a module,
        a ring's tips.
      </p>
    </>
  );
}
