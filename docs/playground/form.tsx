import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Alert, Choice } from './controls.js';
import type { Problem } from './outcome.js';
import type { Fields } from './state.js';

/** One thing that a form asks for. */
export interface Question {
  readonly label: string;
  readonly initial: string;
  /** Without these, the answer is typed. */
  readonly choices?: readonly string[];
}

/** A form's questions, by the name that a problem's `path` knows them by. */
export type Questions<Name extends string = string> = Readonly<Record<Name, Question>>;

/** The answers, with the initial one where an answer is missing or no longer a choice. */
export function answersTo<Name extends string>(
  questions: Questions<Name>,
  given: Fields = {},
): Record<Name, string> {
  const answers = Object.entries<Question>(questions).map(([name, { initial, choices }]) => {
    const answer = given[name] ?? initial;
    return [name, !choices || choices.includes(answer) ? answer : initial];
  });
  return Object.fromEntries(answers) as Record<Name, string>;
}

interface Props {
  readonly name: string;
  readonly questions: Questions;
  readonly given?: Fields;
  readonly problem?: Problem;
  readonly onSubmit: (answers: Fields) => void;
  /** Whether it sends each field as that is left. */
  readonly live?: boolean;
  /** Whether `result` is still that of earlier answers. */
  readonly stale?: boolean;
  readonly result: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A form that shows a problem under the field that caused it, and dims a result of other answers. */
export function Form(props: Props): JSX.Element {
  const { name, questions, given, problem, live, stale, result, onSubmit, children } = props;
  const [draft, setDraft] = useState(given);
  const answers = answersTo(questions, draft);
  // A field that is taken out of the page, as by the Back button, still reports its change.
  const gone = useRef(false);
  useLayoutEffect(
    () => () => {
      gone.current = true;
    },
    [],
  );
  const unsent = JSON.stringify(answers) !== JSON.stringify(answersTo(questions, given));
  const cause = [problem?.path?.join('.'), problem?.path?.[0]].find((key) =>
    Object.hasOwn(questions, key ?? ''),
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(answers);
      }}
    >
      <div class="fields">
        {Object.entries(questions).map(([key, { label, choices }]) => {
          const value = answers[key] ?? '';
          const set = (answer: string): void => {
            setDraft({ ...answers, [key]: answer });
          };
          const send = (answer: string): void => {
            set(answer);
            if (live && !gone.current) onSubmit({ ...answers, [key]: answer });
          };
          return (
            <div key={key}>
              {choices ? (
                <Choice
                  {...{ label, value }}
                  options={choices.map((one) => [one, one])}
                  onChange={send}
                />
              ) : (
                <label class="field">
                  <span>{label}</span>
                  <input
                    type="text"
                    value={value}
                    aria-invalid={key === cause}
                    aria-describedby={key === cause ? `${name}-problem` : undefined}
                    onInput={(event) => {
                      set(event.currentTarget.value);
                    }}
                    onChange={(event) => {
                      send(event.currentTarget.value);
                    }}
                  />
                </label>
              )}
              {key === cause && (
                <Alert
                  problem={{ message: problem?.message.replace(/^[\w.]+: /, '') ?? '' }}
                  id={`${name}-problem`}
                />
              )}
            </div>
          );
        })}
      </div>
      <div class="row">{children}</div>
      {cause === undefined && <Alert problem={problem} />}
      <div class={unsent || stale ? 'stale' : undefined} inert={unsent || stale}>
        {result}
      </div>
    </form>
  );
}
