/*
 * The compiled train that every solver reads: rigid links, and for each mesh of gears a and b on
 * carrier c one row of integers,
 *
 *     k_a ω_a + k_b ω_b + k_c ω_c = 0.
 *
 * Where a planet's teeth are unknown it is given one tooth. That changes nothing but the planet's
 * own speed and torque, which are withheld, and it keeps the real meshes for the losses.
 */
import type { Fraction } from '../math/fraction.js';
import type { ShiftElement, Train } from './document.js';
import type { Part } from './parts.js';

/** The link that is the housing. */
export const GROUND = 0;

/** What a link is. A bevel planet's speed is its spin on the carrier; all others are absolute. */
export type LinkKind = 'ground' | 'shaft' | 'planet' | 'bevel-planet';

/** How two wheels are joined. `basic` is a whole set, where its planets' teeth are unknown. */
export type MeshKind =
  'external' | 'internal' | 'bevel' | 'belt' | 'chain' | 'friction' | 'worm' | 'rack' | 'basic';

/** A gear, pulley or sprocket of a part. */
export interface Wheel {
  readonly name: string;
  /** The member of the part that it belongs to. */
  readonly member: string;
  /** Its teeth or its diameter, or whatever stands in for them. */
  readonly size: Fraction;
  /** Whether `size` is a diameter in metres. */
  readonly inMetres?: boolean;
  readonly teeth?: number;
  readonly internal?: boolean;
  readonly bevel?: 'left' | 'right';
  readonly planet?: boolean;
}

/** A member, as its part declares it. */
export interface MemberLayout {
  readonly kind: Exclude<LinkKind, 'ground'>;
  /** A planet whose teeth are unknown. */
  readonly unsized?: boolean;
  /** A planet that is no member: a `basic` set has it only to place its losses. */
  readonly anonymous?: boolean;
  /** A rack: its speed is in m/s, and its torque is a force. */
  readonly linear?: boolean;
}

/** A mesh, as its part declares it. */
export interface MeshLayout {
  readonly kind: MeshKind;
  readonly wheels: readonly [Wheel, Wheel];
  /** k_a, k_b and k_c. */
  readonly coefficients: readonly [bigint, bigint, bigint];
  /** Fixed axes that are not parallel, so that the housing's reaction is no one torque. */
  readonly crossedAxes?: boolean;
}

/** What a part contributes to a train. A part without a `carrier` member has fixed axes. */
export interface PartLayout {
  readonly members: ReadonlyMap<string, MemberLayout>;
  readonly wheels: readonly Wheel[];
  readonly meshes: readonly MeshLayout[];
}

/** A member in its train. */
export interface Member extends MemberLayout {
  /** `part.member`. */
  readonly name: string;
  readonly part: string;
  readonly link: number;
}

/** A rigid body. */
export interface Link {
  readonly name: string;
  readonly kind: LinkKind;
  readonly members: Member[];
  /** A planet whose speed and torque are withheld. */
  readonly unsized?: boolean;
  /** It holds racks. */
  linear?: boolean;
}

/** A mesh in its train. */
export interface Mesh extends MeshLayout {
  readonly part: string;
  /** The links of a, b and c. */
  readonly links: readonly [number, number, number];
}

/** A part in its train. */
export interface PlacedPart extends PartLayout {
  readonly name: string;
  readonly declared: Part;
  readonly members: ReadonlyMap<string, Member>;
  readonly meshes: readonly Mesh[];
  /** The carrier's link; the housing for a part with fixed axes. */
  readonly carrier: number;
}

/** An element in its train. Engaged, it adds the row ω_a − ω_b = 0. */
export interface Coupling {
  readonly name: string;
  readonly type: ShiftElement['type'];
  readonly links: readonly [number, number];
}

/** What is needed to find a link by name. */
export interface Directory {
  readonly links: readonly Link[];
  /** The link of every shaft and member. */
  readonly linkByName: ReadonlyMap<string, number>;
  readonly parts: ReadonlyMap<string, { readonly members: ReadonlyMap<string, MemberLayout> }>;
}

/** A compiled train. */
export interface Model extends Directory {
  readonly train: Train;
  readonly parts: ReadonlyMap<string, PlacedPart>;
  readonly meshes: readonly Mesh[];
  readonly elements: ReadonlyMap<string, Coupling>;
  readonly states: ReadonlyMap<string, readonly Coupling[]>;
  /** The efficiency of the bearings of each link that has one. */
  readonly bearings: ReadonlyMap<number, number>;
  /** What `perModel` remembers. */
  readonly derived: Map<unknown, unknown>;
}

/** Remembers something derived from a model for as long as the model lives. */
export function perModel<T>(derive: (model: Model) => T): (model: Model) => T {
  return (model) => {
    const { derived } = model;
    if (!derived.has(derive)) derived.set(derive, derive(model));
    return derived.get(derive) as T;
  };
}

/** Whether some shafts are not parallel, so that their torques on the housing do not add. */
export function hasCrossedAxes({ meshes }: Model): boolean {
  return meshes.some(({ crossedAxes }) => crossedAxes);
}
