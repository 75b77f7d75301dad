import { meshGraph, parseTrain } from '@gears/epicyclic';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { ConditionControls } from './conditions.js';
import { Copy, Download, Panel } from './controls.js';
import { Diagram } from './diagram.js';
import { Editor } from './editor.js';
import { attempt } from './outcome.js';
import { Figures, Findings, Gears, Glance, Provenance } from './results.js';
import { Shift } from './shift.js';
import { Sliders } from './sliders.js';
import { conditionsOf, shaftsOf, textOf, type State, type Update } from './state.js';
import { twoSpeedQuestions, TwoSpeeds, withTwoSpeeds } from './two-speeds.js';
import { typescriptOf } from './typescript.js';
import { useLastGood } from './use-last-good.js';

/** One train: its controls, and all that follows from them. */
export function Analysis({ state, update }: { state: State; update: Update }): JSX.Element {
  const { value, problem } = useMemo(() => attempt(() => parseTrain(state.text)), [state.text]);
  const train = useLastGood(value);
  const shafts = useMemo(() => (train ? shaftsOf(meshGraph(train).links) : []), [train]);
  const conditions = useMemo(
    () => (train ? conditionsOf(state, train, shafts) : {}),
    [train, state.engaged, state.held, state.input, state.output],
  );
  const asked = useMemo(() => train && twoSpeedQuestions(train, conditions, shafts), [conditions]);
  const point = useMemo(
    () => (asked ? withTwoSpeeds(conditions, asked, state.speeds) : conditions),
    [conditions, state.speeds],
  );
  const panel = (title: string, content: ComponentChildren): ComponentChildren =>
    content && <Panel title={title}>{content}</Panel>;
  return (
    <>
      <div class="column">
        {panel(
          'Train',
          train && (
            <>
              <ConditionControls {...{ train, shafts, conditions, update }} />
              <Glance {...{ train, conditions }} />
              <Sliders
                train={train}
                disabled={!value}
                onChange={(changed) => {
                  update({ text: textOf(changed) });
                }}
              />
            </>
          ),
        )}
        <Panel title="Document">
          <Editor
            text={state.text}
            problem={problem}
            onChange={(text) => {
              update({ text });
            }}
          />
          <div class="row">
            <Download what="train" type="json" text={`${state.text}\n`} />
            {value && <Copy what="TypeScript" text={() => typescriptOf(value)} />}
          </div>
        </Panel>
      </div>
      {train && (
        <div class="column">
          <Panel title="Result">
            {problem && (
              <p class="caution">The document has a fault. This is its last good result.</p>
            )}
            {asked ? (
              <TwoSpeeds
                {...{ train, shafts, point, update }}
                questions={asked}
                given={state.speeds}
              />
            ) : (
              <Figures {...{ train, conditions }} />
            )}
            <Provenance train={train} />
          </Panel>
          {panel('Diagram', <Diagram {...{ train, state, update }} conditions={point} />)}
          {panel('Schedule', train.schedule.length > 0 && <Gears {...{ train, conditions }} />)}
          {panel('Assembly', <Findings train={train} />)}
        </div>
      )}
      {panel(
        'Shift',
        train && <Shift train={train} ends={conditions} given={state.shift} update={update} />,
      )}
    </>
  );
}
