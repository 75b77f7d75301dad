import type { Part } from './parts.js';

/** A friction clutch, or any other that joins two shafts while engaged. */
export interface Clutch {
  /** The element's type. */
  readonly type: 'clutch';
  /** The shafts that it joins. Its torque is the one on the first. */
  readonly between: readonly [string, string];
}

/** Holds a shaft to the housing while engaged. */
export interface Brake {
  /** The element's type. */
  readonly type: 'brake';
  /** The shaft that it holds. */
  readonly on: string;
}

/** Lets its first shaft run faster than its second, never slower. */
export interface OneWayClutch {
  /** The element's type. */
  readonly type: 'one-way';
  /** The shaft that may overrun, then the other. Its torque, on the first, is never negative. */
  readonly between: readonly [string, string];
}

/** A shift element. */
export type ShiftElement = Clutch | Brake | OneWayClutch;

/** A row of the schedule: one gear of a gearbox. */
export interface State<Names extends TrainNames = TrainNames> {
  /** The state's name, such as `"1"` or `"R"`. */
  readonly name: Names['state'];
  /** The elements that are engaged in it. */
  readonly engaged: readonly Names['element'][];
}

/** The names that a train knows. The builder narrows them, so that the compiler checks them. */
export interface TrainNames<
  Shaft extends string = string,
  Element extends string = string,
  State extends string = string,
> {
  /** Shafts, members and `ground`. */
  readonly shaft: Shaft;
  /** Clutches, brakes and one-way clutches. */
  readonly element: Element;
  /** Rows of the schedule. */
  readonly state: State;
}

/** A train as plain data: what is saved, and what {@link parseTrain} reads. */
export interface TrainDocument {
  /** Where an editor finds the JSON Schema. */
  readonly $schema?: string;
  /** The version of the format. */
  readonly version: 1;
  /** What the train is called. */
  readonly name?: string;
  /** Any JSON, such as sources and notes. It is kept and never read. */
  readonly meta?: Readonly<Record<string, unknown>>;
  /** Sets, pairs, belts and chains, by name. */
  readonly parts?: Readonly<Record<string, Part>>;
  /** For each shaft, the members (`part.member`) that it joins. Those of `ground` are fixed. */
  readonly shafts?: Readonly<Record<string, readonly string[]>>;
  /** Clutches, brakes and one-way clutches, by name. */
  readonly elements?: Readonly<Record<string, ShiftElement>>;
  /** For each shaft, the efficiency of its bearings: the share that they leave of its power. */
  readonly bearings?: Readonly<Record<string, number>>;
  /** The shaft that is driven, unless the conditions name another. */
  readonly input?: string;
  /** The shaft that is loaded, unless the conditions name another. */
  readonly output?: string;
  /** The gears of a gearbox. */
  readonly schedule?: readonly State[];
}

/**
 * A validated, deeply frozen train. `JSON.stringify(train)` is its document. Sections that the
 * document leaves out read as empty.
 */
export interface Train<Names extends TrainNames = TrainNames> extends TrainDocument {
  readonly parts: Readonly<Record<string, Part>>;
  readonly shafts: Readonly<Record<string, readonly string[]>>;
  readonly elements: Readonly<Record<string, ShiftElement>>;
  readonly input?: Names['shaft'];
  readonly output?: Names['shaft'];
  readonly schedule: readonly State<Names>[];
}

/** The names in a train's type, for declaring options apart from a call: `Scenario<NamesOf<typeof box>>`. */
export type NamesOf<T extends Train> = T extends Train<infer Names> ? Names : never;
