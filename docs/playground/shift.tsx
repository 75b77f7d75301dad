import type { Conditions, Train } from '@gears/epicyclic';
import type { JSX } from 'preact';
import { Download, Picture, Table } from './controls.js';
import { answersTo, Form, type Questions } from './form.js';
import type { ShiftAnswers, ShiftResult } from './shift-job.js';
import { hasRack, textOf, type Fields, type Update } from './state.js';
import { useJob } from './use-job.js';

function questionsFor({ schedule }: Train): Questions<keyof ShiftAnswers> {
  const choices = schedule.map(({ name }) => name);
  return {
    from: { label: 'From gear', initial: choices[0] ?? '', choices },
    to: { label: 'To gear', initial: choices[1] ?? '', choices },
    speed: { label: 'Input speed', initial: '3000 rpm' },
    torque: { label: 'Input torque', initial: '200 N·m' },
    inputInertia: { label: 'Input inertia', initial: '0.2 kg·m²' },
    outputInertia: { label: 'Output inertia', initial: '12 kg·m²' },
    applyTime: { label: 'Apply time', initial: '0.3 s' },
    margin: { label: 'Capacity / static torque', initial: '1.5' },
    duration: { label: 'Duration', initial: '1.5 s' },
  };
}

function Outcome({ summary, events, warnings, svg, csv, scenario }: ShiftResult): JSX.Element {
  const { shiftTime, slipSpans, peakJerk = 0, elements } = summary;
  const ending = slipSpans.length
    ? 'An element still slips at the end'
    : 'Nothing slips under load';
  return (
    <>
      <p role="status">
        {shiftTime === undefined
          ? ending
          : `Shift time ${shiftTime.toFixed(3)} s, from the first slip under load to the last`}
        ; peak jerk {peakJerk.toFixed(0)} rad/s³.
      </p>
      {warnings.map(({ message: warning }) => (
        <p class="caution">{warning}</p>
      ))}
      <Picture svg={svg} alt="Speeds, torques and ratio during the shift" />
      <Table
        label="Elements in the shift"
        rows={[
          ['Element', 'Heat, J', 'Events'],
          ...Object.entries(elements).flatMap(([name, duty]) => {
            const own = events.filter(({ element }) => element === name);
            const told = own
              .slice(0, 8)
              .map(({ type, time }) => `${type}s at ${time.toFixed(3)} s`);
            return own.length || duty?.heat
              ? [[name, duty?.heat.toFixed(0), told.join(', ') + (own.length > 8 ? ', …' : '')]]
              : [];
          }),
        ]}
      />
      <div class="row">
        <Download what="plot" type="svg" text={svg} />
        <Download what="samples" type="csv" text={csv} />
        <Download what="scenario" type="json" text={textOf(scenario)} />
      </div>
    </>
  );
}

/** Runs a shift, and again whenever the train changes. */
export function Shift(props: {
  train: Train;
  ends: Conditions;
  given?: Fields;
  update: Update;
}): JSX.Element {
  const {
    train,
    ends: { input, output },
    given,
    update,
  } = props;
  const questions = questionsFor(train);
  const sliding = hasRack(train);
  const possible = train.schedule.length > 1 && !sliding;
  const job = useJob<ShiftResult>(
    given && possible
      ? (worker) => worker.shift({ ...train, input, output }, answersTo(questions, given))
      : undefined,
    [train, input, output, given],
  );
  if (!possible)
    return <p>A shift needs a schedule of two gears or more{sliding && ', and here no rack'}.</p>;
  return (
    <Form
      name="shift"
      {...{ questions, given }}
      problem={job.problem}
      live={Boolean(given)}
      stale={job.stale}
      result={job.value && <Outcome {...job.value} />}
      onSubmit={(shift) => {
        update({ shift });
      }}
    >
      <button class="main">Run shift</button>
      {job.worker && <progress aria-label="Running the shift" />}
    </Form>
  );
}
