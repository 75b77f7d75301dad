import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Problem } from './outcome.js';

/** A part of the page under a heading. */
export function Panel(props: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="panel" aria-label={props.title}>
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

/** An error, if there is one. */
export function Alert({ problem, id }: { problem?: Problem; id?: string }): JSX.Element | null {
  return problem ? (
    <p class="problem" role="alert" id={id}>
      {problem.message}
    </p>
  ) : null;
}

interface ChoiceProps {
  readonly label: string;
  readonly value: string;
  /** Each is a value and its text. */
  readonly options: readonly (readonly [string, string])[];
  readonly onChange: (value: string) => void;
}

/** A labelled drop-down list. */
export function Choice({ label, value, options, onChange }: ChoiceProps): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        onChange={(event) => {
          onChange(event.currentTarget.value);
        }}
      >
        {options.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

interface TogglesProps {
  readonly label: string;
  readonly names: readonly string[];
  readonly on: readonly string[];
  readonly onToggle: (name: string) => void;
}

/** A row of buttons that stay pressed. */
export function Toggles({ label, names, on, onToggle }: TogglesProps): JSX.Element | null {
  return names.length ? (
    <fieldset>
      <legend>{label}</legend>
      <div class="row">
        {names.map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={on.includes(name)}
            onClick={() => {
              onToggle(name);
            }}
          >
            {name}
          </button>
        ))}
      </div>
    </fieldset>
  ) : null;
}

/** A table whose first row is its header. */
export function Table(props: {
  label: string;
  rows: readonly (readonly ComponentChildren[])[];
}): JSX.Element {
  const [header = [], ...body] = props.rows;
  return (
    <div class="scrolls" tabIndex={0}>
      <table aria-label={props.label}>
        <thead>
          <tr>
            {header.map((cell) => (
              <th scope="col">{cell}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {body.map((row) => (
            <tr>
              {row.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A diagram, as an image: nothing in one can run. A click shows it at full size. */
export function Picture({ svg, alt }: { svg: string; alt: string }): JSX.Element {
  const [full, setFull] = useState(false);
  return (
    <div class="scrolls">
      <button
        type="button"
        class={full ? 'picture full' : 'picture'}
        title={full ? 'Fit to the width' : 'Show at full size'}
        onClick={() => {
          setFull(!full);
        }}
      >
        <img src={`data:image/svg+xml,${encodeURIComponent(svg)}`} alt={alt} />
      </button>
    </div>
  );
}

const MEDIA_TYPES = { svg: 'image/svg+xml', csv: 'text/csv', json: 'application/json' };

/** A button that saves text as a file. */
export function Download(props: {
  what: string;
  type: keyof typeof MEDIA_TYPES;
  text: string;
}): JSX.Element {
  const save = (): void => {
    const href = URL.createObjectURL(new Blob([props.text], { type: MEDIA_TYPES[props.type] }));
    const download = `${props.what}.${props.type}`;
    Object.assign(document.createElement('a'), { href, download }).click();
    setTimeout(() => {
      URL.revokeObjectURL(href);
    }, 60_000);
  };
  return (
    <button type="button" onClick={save}>
      Download {props.what} ({props.type.toUpperCase()})
    </button>
  );
}

/** A button that copies text, or shows it where the browser allows no copying. */
export function Copy({ what, text }: { what: string; text: () => string }): JSX.Element {
  const [copied, setCopied] = useState<boolean>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
      setTimeout(setCopied, 2000, undefined);
    } catch {
      setCopied(false);
    }
  };
  return (
    <>
      <button type="button" onClick={() => void copy()}>
        Copy {what}
      </button>
      <span role="status">{copied && 'Copied'}</span>
      {copied === false && (
        <textarea readOnly rows={6} aria-label={`${what} to copy`} value={text()} />
      )}
    </>
  );
}
