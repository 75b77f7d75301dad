import { distinct } from '../math/lists.js';
import type { Train, TrainNames } from './document.js';
import { fail, show } from './errors.js';
import { linkNamed, lookUp } from './lookup.js';
import type { Coupling, Model } from './model.js';
import { modelOf } from './parse.js';
import {
  anything,
  checkArgument,
  fields,
  isRecord,
  list,
  once,
  rule,
  type Schema,
} from './validation.js';

/** How a train is run: what is engaged, what is held, and where power enters and leaves. */
export interface Conditions<Names extends TrainNames = TrainNames> {
  /** A row of the schedule. */
  readonly state?: Names['state'];
  /** The engaged elements, instead of a `state`. */
  readonly engaged?: readonly Names['element'][];
  /** Shafts that are held still besides. */
  readonly held?: readonly Names['shaft'][];
  /** The driven shaft, if not the document's. */
  readonly input?: Names['shaft'];
  /** The loaded shaft, if not the document's. */
  readonly output?: Names['shaft'];
}

/** A link under the name that the caller gave it. */
export interface Port {
  readonly name: string;
  readonly link: number;
}

/** Conditions with their names looked up. */
export interface Setting {
  readonly model: Model;
  readonly state: string | undefined;
  readonly engaged: readonly Coupling[];
  readonly held: readonly Port[];
  readonly input: Port | undefined;
  readonly output: Port | undefined;
}

/** One object of options can serve several solvers, so each lets the others' fields pass. */
const SOLVER_FIELDS = 'known require inputs part torques loaded meshEfficiency title';

/** A name of something in a train. */
export function nameRule(): Schema {
  return rule('a name in quotes', (value) => typeof value === 'string');
}

const schema = /* @__PURE__ */ once(() => {
  const name = nameRule();
  return fields(
    {},
    {
      ...{ state: name, engaged: list(name), held: list(name), input: name, output: name },
      ...Object.fromEntries(SOLVER_FIELDS.split(' ').map((field) => [field, anything])),
    },
  );
});

/** Validates conditions and looks their names up. */
export function settingOf(train: Train, conditions: Conditions = {}): Setting {
  const model = modelOf(train);
  checkArgument(schema(), conditions, 'conditions');
  const { state, engaged, held = [] } = conditions;
  if (state !== undefined && engaged) {
    fail('invalid-argument', ['conditions'], 'give "state" or "engaged", not both');
  }
  const end = (field: 'input' | 'output'): Port | undefined => {
    const name = conditions[field] ?? model.train[field];
    return name === undefined ? name : { name, link: linkNamed(model, name, [field]) };
  };
  return {
    model,
    state,
    engaged:
      state === undefined
        ? distinct(
            engaged?.map((name, i) => lookUp('element', model.elements, name, ['engaged', i])) ??
              [],
          )
        : lookUp('state', model.states, state, ['state']),
    held: portsNamed(model, held, 'held'),
    input: end('input'),
    output: end('output'),
  };
}

/** Looks up a list of shafts, without its repeats. */
export function portsNamed(model: Model, names: readonly string[], field: string): Port[] {
  return distinct(names).map((name) => ({
    name,
    link: linkNamed(model, name, [field, names.indexOf(name)]),
  }));
}

/** The input and the output, for a solver that needs both. */
export function endsOf(setting: Setting): [input: Port, output: Port] {
  const end = (field: 'input' | 'output'): Port =>
    setting[field] ??
    fail('invalid-argument', [field], `name the ${field} shaft, in the train or in the conditions`);
  return [end('input'), end('output')];
}

/** What is engaged and held, for a message. */
export function describe({ state, engaged, held }: Setting): string {
  const names = (items: readonly { name: string }[]): string =>
    items.map(({ name }) => show(name)).join(', ') || 'nothing';
  return (
    (state === undefined ? `with ${names(engaged)} engaged` : `in state ${show(state)}`) +
    (held.length ? ` and ${names(held)} held` : '')
  );
}

/** Options without the fields that only their own function takes. */
export function withoutFields<T>(options: T, ...own: string[]): T {
  if (!isRecord(options)) return options;
  return Object.fromEntries(Object.entries(options).filter(([key]) => !own.includes(key))) as T;
}
