import { show } from '../model/errors.js';
import type { SizedGear } from './arrangement.js';

/** What a finding is about. Later releases may add codes. */
export type FindingCode =
  | 'planets-collide'
  | 'gears-collide'
  | 'cannot-mesh'
  | 'not-coaxial'
  | 'unequal-spacing'
  | 'stepped-phase'
  | 'step-collides'
  | 'tip-interference'
  | 'low-contact-ratio'
  | 'pointed-teeth'
  | 'no-clearance'
  | 'undercut'
  | 'involute-interference'
  | 'fillet-interference'
  | 'unchecked';

/** What would mend a finding, as data. */
export interface Remedy {
  /** Numbers of planets that space equally and clear each other, as far as that can be checked. */
  readonly planets?: readonly number[];
  /** The angles round the carrier, in rad, nearest to equal at which the planets go in. */
  readonly angles?: readonly number[];
  /** Shifts that make the set coaxial, by gear, in normal modules and positive outwards. */
  readonly profileShift?: Readonly<Record<string, number>>;
}

/** Something that keeps a part from going together as it is, or that could not be checked. */
export interface Finding {
  /** The part. */
  readonly part: string;
  /** What it is about. */
  readonly code: FindingCode;
  /** An `error` cannot be built. Real designs get round a `warning`. */
  readonly severity: 'error' | 'warning' | 'info';
  /** The cause, and what would mend it. */
  readonly message: string;
  /** The same remedy as data, where there is one. */
  readonly remedy?: Remedy;
}

/** A finding that has yet to be given its part and its severity. */
export type Remark = readonly [code: FindingCode, message: string, remedy?: Remedy];

/** A number for a message. */
export function figure(value: number, places = 3): string {
  return String(Number(value.toFixed(places)) + 0);
}

/** A length for a message: in millimetres, or in modules where those are assumed. */
export function lengthText(length: number, { data, normalModule }: SizedGear): string {
  return data.normalModule
    ? `${figure(1000 * length)} mm`
    : `${figure(length / normalModule)} modules`;
}

/** A gear's name for a message. */
export function nameOf({ wheel }: SizedGear): string {
  return show(wheel.name);
}
