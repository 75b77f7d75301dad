import { unitOf } from '../math/unit-fraction.js';

/** The streams that a command talks through. */
export interface Terminal {
  /** Writes to standard output. */
  readonly write: (text: string) => void;
  /** Writes to standard error. */
  readonly warn: (text: string) => void;
  /** Whether standard error is a screen, on which a line can be written over. */
  readonly live?: boolean;
  /** Opens standard input; absent when that is a keyboard. */
  readonly read?: () => AsyncIterable<Uint8Array>;
}

/** Text from a file, with control characters spelt out so that they cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A value as the command prints it for `--json`. A report names its units once, not at each figure. */
export function asJson(value: unknown): string {
  function bare(this: Record<string, unknown>, key: string, spelt: unknown): unknown {
    return unitOf(this[key]) ? String(this[key]) : spelt;
  }
  return `${JSON.stringify(value, bare, 2)}\n`;
}
