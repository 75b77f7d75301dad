/* A differential or a power split has no ratio: it takes two speeds. */
import {
  classifyState,
  solveEfficiency,
  solveSpeeds,
  type Conditions,
  type OperatingOptions,
  type Train,
} from '@gears/epicyclic';
import type { JSX } from 'preact';
import { Table } from './controls.js';
import { answersTo, Form, type Questions } from './form.js';
import { attempt } from './outcome.js';
import { spellEfficiency } from './spelling.js';
import { hasRack, type Fields, type Update } from './state.js';

type Asked = Questions<'first' | 'shaft' | 'second'>;

/** What to ask of a train that has nothing to engage, and whose output needs a second speed. */
export function twoSpeedQuestions(
  train: Train,
  conditions: Conditions,
  shafts: readonly string[],
): Asked | undefined {
  const ratioWith = (held: readonly string[]): unknown =>
    attempt(
      () =>
        classifyState(train, { ...conditions, held: [...(conditions.held ?? []), ...held] }).ratio,
    ).value;
  // With a rack, exact speeds cannot be in rpm.
  if (hasRack(train) || Object.keys(train.elements).length || ratioWith([])) return undefined;
  const reacting = shafts.filter((shaft) => ratioWith([shaft]));
  const [initial] = reacting;
  if (initial === undefined) return undefined;
  const choices = [...reacting, conditions.output ?? ''];
  return {
    first: { label: 'Input speed, rpm', initial: '1000' },
    shaft: { label: 'Second shaft', initial, choices },
    second: { label: 'Its speed, rpm', initial: '300' },
  };
}

/** The conditions with both speeds, and 100 N·m driving the input. A third shaft takes what it gets. */
export function withTwoSpeeds(
  conditions: Conditions,
  questions: Asked,
  given?: Fields,
): OperatingOptions {
  const { first, shaft, second } = answersTo(questions, given);
  const { input = '' } = conditions;
  return {
    ...conditions,
    known: { [input]: `${first} rpm`, [shaft]: `${second} rpm` },
    torques: { [input]: first.trim().startsWith('-') ? -100 : 100 },
    loaded: [shaft === conditions.output ? questions.shaft.initial : shaft],
  };
}

interface Props {
  readonly train: Train;
  readonly shafts: readonly string[];
  readonly point: OperatingOptions;
  readonly questions: Asked;
  readonly given?: Fields;
  readonly update: Update;
}

/** Asks for the two speeds, and shows the speed, torque and power at each end. */
export function TwoSpeeds({ train, shafts, point, questions, given, update }: Props): JSX.Element {
  const { value, problem } = attempt(() => {
    const speeds = solveSpeeds(train, { ...point, known: point.known ?? {} });
    const efficiency = solveEfficiency(train, point);
    const ends = efficiency.torques?.external ?? {};
    const rows = Object.entries(ends).map(([shaft, torque]) => [
      shaft,
      speeds[shaft]?.valueOf().toFixed(1),
      torque?.valueOf().toFixed(1),
      ((efficiency.flow?.external[shaft] ?? 0) / 1000).toFixed(2),
    ]);
    const others = shafts.flatMap((shaft) =>
      shaft in ends ? [] : [[shaft, speeds[shaft]?.valueOf().toFixed(1), '', '']],
    );
    return { rows: [...rows, ...others], efficiency };
  });
  return (
    <>
      <p>This train has two degrees of freedom. Give two speeds, or hold a shaft for a ratio.</p>
      <Form
        name="speeds"
        {...{ questions, problem }}
        given={given}
        live
        result={
          value && (
            <>
              <Table
                label="Ends"
                rows={[['Shaft', 'rpm', 'N·m applied', 'kW going in'], ...value.rows]}
              />
              <p>Efficiency {spellEfficiency(value.efficiency)}</p>
            </>
          )
        }
        onSubmit={(speeds) => {
          update({ speeds });
        }}
      >
        <button class="main">Solve</button>
      </Form>
    </>
  );
}
