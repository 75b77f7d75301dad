import type { TrainNames } from '../model/document.js';
import type { ByName } from '../model/names.js';

/**
 * Power that goes into a part at one place, in W: τ ω = τ (ω − ω_c) + τ ω_c. A value is absent where
 * the torque or the speed is not determined.
 */
export interface PowerSplit {
  /** All of it, in W; negative where power comes out. */
  readonly total?: number;
  /**
   * What teeth pass on as they roll, seen from the carrier, in W and positive going in. Only this
   * loses.
   */
  readonly rolling?: number;
  /** What goes round with the carrier, as in a coupling, in W and positive going in. */
  readonly coupling?: number;
}

/** The power at one mesh, split as it enters at one of its gears. */
export interface MeshPower extends PowerSplit {
  /** The mesh's label, such as `front.sun-planet`. */
  readonly name: string;
  /** The part that it belongs to. */
  readonly part: string;
  /** The member at which the split is taken: the central gear, or else the first. */
  readonly at: string;
  /** The member that drives, seen from the carrier. Absent if no power rolls. */
  readonly driver?: string;
  /** What the mesh turns into heat, in W. */
  readonly loss?: number;
}

/** The power in one set, pair or belt. */
export interface PartPower {
  /** All that enters it, in W. */
  readonly power?: number;
  /** All the rolling power that enters it, in W. It may be many times `power`. */
  readonly rolling?: number;
  /** What its meshes turn into heat, in W. */
  readonly loss?: number;
  /** What enters at each member, by `part.member`. */
  readonly members: ByName<PowerSplit>;
}

/** The power on one shaft. */
export interface ShaftPower {
  /** All that enters it, in W. */
  readonly power?: number;
  /** What its bearings turn into heat, in W. */
  readonly loss?: number;
}

/** A shaft, part or element on the way of some power. */
export interface PowerNode {
  /** Which of these it is. */
  readonly kind: 'shaft' | 'part' | 'element';
  /** Its name. */
  readonly name: string;
}

/** Power that goes round and round inside a train. */
export interface Circulation {
  /** What it passes through, in order. The last leads back to the first. */
  readonly loop: readonly PowerNode[];
  /** Its size in W. */
  readonly power: number;
  /** Its size as a multiple of the power that enters the train. */
  readonly multiple: number;
}

/** Where the power goes, in W. At the default operating point 1 W enters, so these are shares. */
export interface PowerFlow<Names extends TrainNames = TrainNames> {
  /** All that enters the train, in W. */
  readonly inputPower: number;
  /** All that leaves it, in W. It counts as positive. */
  readonly outputPower: number;
  /** The difference, which is heat, in W. */
  readonly loss: number;
  /** What enters at each loaded or held shaft, in W; negative where it leaves. */
  readonly external: ByName<number, Names['shaft']>;
  /** What each engaged element passes to its first shaft, in W; negative the other way. */
  readonly elements: ByName<number, Names['element']>;
  /** By shaft, or by member where that is on no shaft. */
  readonly shafts: ByName<ShaftPower, Names['shaft']>;
  /** By part. */
  readonly parts: ByName<PartPower>;
  /** Every mesh, also those of planets whose teeth are unknown. */
  readonly meshes: readonly MeshPower[];
  /** The loops of circulating power, strongest first; none in most trains. */
  readonly circulation: readonly Circulation[];
}
