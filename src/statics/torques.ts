import type { Fraction } from '../math/fraction.js';
import { forcedNegative } from '../math/inequalities.js';
import { at } from '../math/lists.js';
import { express } from '../math/reduction.js';
import type { Term } from '../math/rows.js';
import { settingOf, type Setting } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { GROUND, hasCrossedAxes, type MeshKind } from '../model/model.js';
import { byName, type ByName } from '../model/names.js';
import { inUnit, TORQUE } from '../model/units.js';
import { meshMembers, meshName, visibleMeshes, type VisibleMesh } from '../model/willis.js';
import {
  bySource,
  equilibriumOf,
  termOf,
  torqueOf,
  type Action,
  type Equilibrium,
  type Source,
} from './equilibrium.js';
import { loadingOf, refuseLosses, type Loading, type TorqueOptions } from './loading.js';
import { terminalsOf } from './terminals.js';

/** The torques at one mesh, summed over all its planets. */
export interface MeshTorques<Value = Fraction> {
  /** The mesh's label, such as `front.sun-planet`. */
  readonly name: string;
  /** The part that it belongs to. */
  readonly part: string;
  /** How its gears are joined; `basic` for a whole set whose planets' teeth are unknown. */
  readonly kind: MeshKind;
  /** Its two members and its carrier, which is `ground` for fixed axes. */
  readonly members: readonly [string, string, string];
  /**
   * The torque that the mesh applies to each of those, in the given torques' unit, or N·m in a
   * transient. A bevel planet's is about its own axis. Fixed axes that cross have no third. Absent
   * if they are statically indeterminate.
   */
  readonly torques?: readonly [Value, Value, Value?];
}

/** The torques that statics cannot tell, because redundant paths share them or too few are given. */
export interface Indeterminate {
  /** Loaded or held shafts. */
  readonly external: readonly string[];
  /** Engaged elements. */
  readonly elements: readonly string[];
  /** Meshes. */
  readonly meshes: readonly string[];
  /** Members of parts. */
  readonly members: readonly string[];
}

/**
 * The torque flow through a train, in the unit of the given torques, or else for input torque 1. A
 * torque is positive the same way as a speed.
 */
export interface Torques<Names extends TrainNames = TrainNames, Value = Fraction> {
  /**
   * The torque applied to the train at the input, the output and each held or loaded shaft, in the
   * given torques' unit.
   */
  readonly external: ByName<Value, Names['shaft']>;
  /**
   * The torque that each engaged element applies to its first shaft, in the given torques' unit.
   */
  readonly elements: ByName<Value, Names['element']>;
  /** The three torques at each mesh. */
  readonly meshes: readonly MeshTorques<Value>[];
  /**
   * The torque that each sun, ring, carrier or wheel receives from its shaft, in the given torques'
   * unit.
   */
  readonly members: ByName<Value, Names['shaft']>;
  /**
   * The torque that the housing applies through brakes, fixed members and fixed axes, in the given
   * torques' unit. With the external torques it sums to zero. Absent if it is indeterminate, or if
   * fixed axes cross.
   */
  readonly housing?: Value;
  /** What has no value above, because it is statically indeterminate. */
  readonly indeterminate: Indeterminate;
  /** Engaged one-way clutches that are loaded in the direction in which they would freewheel. */
  readonly wrongWay: readonly Names['element'][];
}

/** Reads every torque off a solved balance. */
export function torquesOf(
  setting: Setting,
  loading: Loading,
  equilibrium: Equilibrium,
  reported: readonly VisibleMesh[] = visibleMeshes(setting.model),
): Torques {
  const { model } = setting;
  const actionsOf = bySource(equilibrium.actions);
  const action = (source: Source, side = 0): Action => at(actionsOf(source), side);
  const sum = (terms: Term[]): Fraction | undefined =>
    inUnit(torqueOf(equilibrium, terms), loading.unit, TORQUE);
  const reaction = (on: readonly Action[]): Fraction | undefined =>
    sum(on.map(({ column, coefficient }) => [column, -coefficient]));
  const named = (sources: readonly (Source & { name: string })[]): Entry[] =>
    sources.map((source) => [source.name, sum([termOf(action(source))])]);

  const meshes = reported.map((mesh): MeshTorques => {
    const { column } = action(mesh.source);
    const terms =
      mesh.kind === 'basic'
        ? mesh.coefficients.map((coefficient): Term => [column, coefficient])
        : actionsOf(mesh.source).map(termOf);
    const [a, b, c] = terms.map((term) => sum([term]));
    const { part, kind } = mesh;
    const members = meshMembers(model, mesh);
    return {
      name: meshName(mesh),
      part,
      kind,
      members,
      ...(a && b && c && { torques: mesh.crossedAxes ? [a, b] : [a, b, c] }),
    };
  });
  const members = terminalsOf(model, equilibrium.actions)
    .filter(({ kind }) => kind === 'part')
    .map(({ name, actions }): Entry => [name, reaction(actions)]);
  const external = named([...loading.given, ...loading.sought]);
  const elements = named(setting.engaged);
  const housing =
    !hasCrossedAxes(model) && reaction(equilibrium.actions.filter(({ link }) => link === GROUND));
  const wrongWay = forcedNegative(
    setting.engaged.filter(({ type }) => type === 'one-way'),
    (element) => express([termOf(action(element))], equilibrium.solved),
    equilibrium.values,
  );
  return {
    external: byName(external),
    elements: byName(elements),
    meshes,
    members: byName(members),
    ...(housing && { housing }),
    indeterminate: {
      external: withoutValue(external),
      elements: withoutValue(elements),
      meshes: withoutValue(meshes.map(({ name, torques }) => [name, torques?.[0]])),
      members: withoutValue(members),
    },
    wrongWay: wrongWay.map(({ name }) => name),
  };
}

type Entry = readonly [name: string, torque: Fraction | undefined];

function withoutValue(entries: readonly Entry[]): string[] {
  return entries.filter(([, torque]) => !torque).map(([name]) => name);
}

/**
 * The exact, lossless torque flow: by default for input torque 1, or for any given `torques`.
 * An external torque is the one applied to the train, so a reducer's output torque is negative.
 *
 * @example
 * ```ts
 * import { solveTorques } from '@gears/epicyclic';
 * import { simpson } from '@gears/epicyclic/catalog';
 *
 * const { external, elements } = solveTorques(simpson(), { state: '1' });
 * // The output's is minus the ratio, and the brake takes what balances both ends.
 * external.output?.toFraction(); // → "-379/136"
 * elements.F1?.toFraction(); // → "243/136"
 * ```
 */
export function solveTorques<Names extends TrainNames>(
  train: Train<Names>,
  options?: TorqueOptions<NoInfer<Names>>,
): Torques<Names> {
  const setting = settingOf(train, options);
  refuseLosses(options);
  const loading = loadingOf(setting, options);
  return torquesOf(setting, loading, equilibriumOf(setting, loading));
}
