import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Alert } from './controls.js';
import type { Problem } from './outcome.js';

/** The line, from 1, that a problem is about: that of its path, or of the nearest place that exists. */
function lineOf({ message, path = [] }: Problem, text: string): number | undefined {
  if (!path.length) return Number(/line (\d+), column/.exec(message)?.[1]) || undefined;
  const root = parseTree(text);
  for (let depth = path.length; root && depth >= 0; depth--) {
    const node = findNodeAtLocation(root, path.slice(0, depth));
    if (node) return text.slice(0, node.offset).split('\n').length;
  }
  return undefined;
}

interface Props {
  readonly text: string;
  readonly problem?: Problem;
  readonly onChange: (text: string) => void;
}

/** The document as text, with the line that is at fault marked. */
export function Editor({ text, problem, onChange }: Props): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const line = problem && lineOf(problem, text);
  const [height, setHeight] = useState(0);
  useLayoutEffect(() => {
    if (area.current) setHeight(parseFloat(getComputedStyle(area.current).lineHeight));
  }, []);
  const goTo = (target: number): void => {
    const start =
      text
        .split('\n')
        .slice(0, target - 1)
        .join('\n').length + Number(target > 1);
    area.current?.focus();
    area.current?.setSelectionRange(start, start);
    area.current?.scrollTo(0, (target - 4) * height);
  };
  return (
    <>
      <textarea
        ref={area}
        aria-label="Train document"
        aria-invalid={Boolean(problem)}
        aria-describedby={problem && 'document-problem'}
        style={{ '--line': line ?? -1 }}
        rows={18}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        value={text}
        onInput={(event) => {
          onChange(event.currentTarget.value);
        }}
      />
      <Alert problem={problem} id="document-problem" />
      {line !== undefined && (
        <button
          type="button"
          onClick={() => {
            goTo(line);
          }}
        >
          Go to line {line}
        </button>
      )}
    </>
  );
}
