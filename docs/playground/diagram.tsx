import type { Conditions, Train } from '@gears/epicyclic';
import {
  blockDiagram,
  frontView,
  graphDiagram,
  leverDiagram,
  powerFlowDiagram,
  shiftChart,
  stickDiagram,
} from '@gears/epicyclic/diagrams';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Alert, Choice, Download, Picture } from './controls.js';
import { attempt } from './outcome.js';
import type { State, Update } from './state.js';
import { useLastGood } from './use-last-good.js';

type Draw = (train: Train, conditions: Conditions, part?: string) => string;

const turning: Draw = (train, conditions, part) => {
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const moving = attempt(() =>
    frontView(train, { ...conditions, part, period: still ? undefined : 8 }),
  );
  return moving.value ?? frontView(train, { ...conditions, part });
};

const KINDS = new Map<string, readonly [label: string, draw: Draw]>([
  ['stick', ['Stick diagram', stickDiagram]],
  ['lever', ['Lever diagram', leverDiagram]],
  ['power', ['Power flow', powerFlowDiagram]],
  ['block', ['Torque flow', blockDiagram]],
  ['graph', ['Graph', graphDiagram]],
  ['front', ['Front view', turning]],
  [
    'shifts',
    ['Shift chart', (train, { input, output, held }) => shiftChart(train, { input, output, held })],
  ],
]);

interface Props {
  readonly train: Train;
  readonly conditions: Conditions;
  readonly state: State;
  readonly update: Update;
}

/** The chosen kind of diagram, under the chosen conditions. */
export function Diagram({ train, conditions, state, update }: Props): JSX.Element {
  const kind = [...KINDS.keys()].find((one) => one === state.diagram) ?? 'stick';
  const parts = Object.keys(train.parts);
  const part = parts.find((one) => one === state.part) ?? parts[0];
  const outcome = useMemo(() => {
    const [alt = '', draw] = KINDS.get(kind) ?? [];
    return attempt(() => ({ alt, svg: draw?.(train, conditions, part) ?? '' }));
  }, [kind, train, conditions, part]);
  const shown = useLastGood(outcome.value);
  return (
    <>
      <div class="row">
        <Choice
          label="Kind"
          value={kind}
          options={[...KINDS].map(([key, [label]]) => [key, label])}
          onChange={(diagram) => {
            update({ diagram });
          }}
        />
        {kind === 'front' && (
          <Choice
            label="Part"
            value={part ?? ''}
            options={parts.map((name) => [name, name])}
            onChange={(name) => {
              update({ part: name });
            }}
          />
        )}
        {shown && <Download what="diagram" type="svg" text={shown.svg} />}
      </div>
      <Alert problem={outcome.problem} />
      <div class={outcome.problem && 'stale'}>{shown && <Picture {...shown} />}</div>
    </>
  );
}
