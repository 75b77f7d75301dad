import type { Conditions, Train } from '@gears/epicyclic';
import { catalog } from '@gears/epicyclic/catalog';
import stringify from 'json-stringify-pretty-compact';

/** What a form holds, as typed. */
export type Fields = Readonly<Record<string, string>>;

/** All that the user has set, and so all that a link holds. */
export interface State {
  /** The catalogue entry that the document began as, if any. */
  readonly gearbox?: string;
  /** The document as typed. It may be invalid. */
  readonly text: string;
  /** Without it, the schedule's first row is engaged. */
  readonly engaged?: readonly string[];
  readonly held?: readonly string[];
  readonly input?: string;
  readonly output?: string;
  readonly diagram?: string;
  /** The set that a front view shows. */
  readonly part?: string;
  /** The forms, as they were last sent. */
  readonly speeds?: Fields;
  readonly shift?: Fields;
  readonly search?: Fields;
}

/** Changes some of the state. */
export type Update = (change: Partial<State>) => void;

/** A document as the editor shows it. */
export function textOf(document: unknown): string {
  return stringify(document, { maxLength: 72 });
}

/** The state that shows a catalogue entry, if there is one of that name. */
export function stateOfGearbox(gearbox: string): State | undefined {
  const train = catalog.get(gearbox)?.();
  return train && { gearbox, text: textOf(train) };
}

/** The names of a train's shafts, and of its members that are on none. */
export function shaftsOf(links: readonly { name: string; kind: string }[]): string[] {
  return links.filter(({ kind }) => kind === 'shaft').map(({ name }) => name);
}

/** Whether something in the train slides, which the forms' units do not suit. */
export function hasRack({ parts }: Train): boolean {
  return Object.values(parts).some(({ type }) => type === 'rack');
}

/** How the train is run. Names that an edit has removed are passed over. */
export function conditionsOf(state: State, train: Train, shafts: readonly string[]): Conditions {
  const wanted = state.engaged ?? train.schedule[0]?.engaged ?? [];
  const engaged = Object.keys(train.elements).filter((name) => wanted.includes(name));
  const row = train.schedule.find(
    (one) => one.engaged.length === engaged.length && one.engaged.every((e) => engaged.includes(e)),
  );
  const end = (field: 'input' | 'output'): string | undefined =>
    shafts.find((shaft) => shaft === state[field]) ?? train[field];
  return {
    ...(row ? { state: row.name } : { engaged }),
    held: shafts.filter((shaft) => state.held?.includes(shaft)),
    input: end('input'),
    output: end('output'),
  };
}
