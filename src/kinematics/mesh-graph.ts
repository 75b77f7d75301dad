import { at, distinct } from '../math/lists.js';
import { settingOf, type Conditions } from '../model/conditions.js';
import type { ShiftElement, Train, TrainNames } from '../model/document.js';
import { GROUND, type LinkKind, type MeshKind, type Wheel } from '../model/model.js';
import { meshName, visibleMeshesOf } from '../model/willis.js';
import { motionOf } from './motion.js';

/** A rigid body: a vertex of the mesh graph. */
export interface GraphLink {
  /** Its shaft's name, or its member's if it is on no shaft. */
  readonly name: string;
  /** What kind of body it is. */
  readonly kind: LinkKind;
  /** Present for a rack, which slides: its speed is in m/s, and its torque is a force. */
  readonly linear?: true;
  /** The members that it joins. */
  readonly members: readonly string[];
}

/** A gear, pulley or sprocket in a mesh. */
export interface GraphGear {
  /** Its name in its part. */
  readonly name: string;
  /** Its teeth, where the document gives or implies them. */
  readonly teeth?: number;
}

/** Two links that mesh. */
export interface GearEdge {
  /** The edge's type. */
  readonly type: 'gear';
  /** The mesh's label, such as `front.sun-planet`. */
  readonly name: string;
  /** The part that it belongs to. */
  readonly part: string;
  /** How the two are joined. */
  readonly kind: MeshKind;
  /** The links that mesh. */
  readonly links: readonly [string, string];
  /** Their gears. */
  readonly gears: readonly [GraphGear, GraphGear];
  /** The link that holds both axes: the transfer vertex. */
  readonly carrier: string;
}

/** A link that turns in bearings on another. */
export interface TurningEdge {
  /** The edge's type. */
  readonly type: 'turning';
  /** The link, then what bears it: a planet's carrier, or else the housing. */
  readonly links: readonly [string, string];
}

/** Two links that an element can join. */
export interface ElementEdge {
  /** The edge's type. */
  readonly type: 'element';
  /** The element's name. */
  readonly name: string;
  /** The element's type. */
  readonly kind: ShiftElement['type'];
  /** Its first and second link. */
  readonly links: readonly [string, string];
  /** Whether the conditions engage it. */
  readonly engaged: boolean;
}

/** An edge of the mesh graph. */
export type GraphEdge = GearEdge | TurningEdge | ElementEdge;

/** What a train compiles to. */
export interface MeshGraph {
  /** The rigid bodies, the housing first. */
  readonly links: readonly GraphLink[];
  /** Meshes, bearings and elements. */
  readonly edges: readonly GraphEdge[];
  /** How many speeds can be chosen freely under the conditions. A bare shaft counts as one. */
  readonly degreesOfFreedom: number;
}

function gearOf({ name, teeth }: Wheel): GraphGear {
  return teeth ? { name, teeth } : { name };
}

/**
 * The links of a train, the edges between them, and its exact degrees of freedom.
 *
 * @example
 * ```ts
 * import { linkedTrain, meshGraph, simpleSet } from '@gears/epicyclic';
 *
 * const train = linkedTrain().part('set', simpleSet({ sun: 18, ring: 42 })).build();
 * meshGraph(train).degreesOfFreedom; // → 2
 * meshGraph(train, { held: ['set.ring'] }).degreesOfFreedom; // → 1
 * ```
 */
export function meshGraph<Names extends TrainNames>(
  train: Train<Names>,
  conditions?: Conditions<NoInfer<Names>>,
): MeshGraph {
  const setting = settingOf(train, conditions);
  const { model } = setting;
  const nameOf = (link: number): string => at(model.links, link).name;
  const links = model.links.filter(({ members }) => !members[0]?.anonymous);

  const gearEdges = [...model.parts.values()]
    .flatMap((part) => (part.declared.type === 'basic' ? visibleMeshesOf(part) : part.meshes))
    .map((mesh): GearEdge => ({
      type: 'gear',
      name: meshName(mesh),
      part: mesh.part,
      kind: mesh.kind,
      links: [nameOf(mesh.links[0]), nameOf(mesh.links[1])],
      gears: [gearOf(mesh.wheels[0]), gearOf(mesh.wheels[1])],
      carrier: nameOf(mesh.links[2]),
    }));
  const turningEdges = links.slice(1).flatMap(({ name, members }) => {
    const carriers = members
      .filter(({ kind }) => kind !== 'shaft')
      .map(({ part }) => model.parts.get(part)?.carrier ?? GROUND);
    return distinct(carriers.length ? carriers : [GROUND]).map((bearer): TurningEdge => ({
      type: 'turning',
      links: [name, nameOf(bearer)],
    }));
  });
  const elementEdges = [...model.elements.values()].map((element): ElementEdge => ({
    type: 'element',
    name: element.name,
    kind: element.type,
    links: [nameOf(element.links[0]), nameOf(element.links[1])],
    engaged: setting.engaged.includes(element),
  }));

  return {
    links: links.map(({ name, kind, linear, members }) => ({
      name,
      kind,
      ...(linear && { linear }),
      members: members.map((member) => member.name),
    })),
    edges: [...gearEdges, ...turningEdges, ...elementEdges],
    degreesOfFreedom: model.links.length - 1 - motionOf(setting).rank,
  };
}
