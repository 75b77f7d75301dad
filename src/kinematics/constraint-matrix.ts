import { ratioOf } from '../math/fraction.js';
import { coefficientOf, type Row } from '../math/rows.js';
import { settingOf, type Conditions } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { meshName, visibleMeshes } from '../model/willis.js';
import { labelledMatrix, type LabelledMatrix } from './labelled-matrix.js';
import { meshRow, slipRow } from './motion.js';

/**
 * The kinematic constraint matrix C, with C ω = 0. It has a row for each mesh, engaged element and
 * held shaft, and a column for each link but the housing. Where a planet's teeth are unknown, the
 * set's Willis rows stand in for its meshes.
 *
 * @example
 * ```ts
 * import { constraintMatrix, linkedTrain, simpleSet } from '@gears/epicyclic';
 *
 * const train = linkedTrain().part('set', simpleSet({ sun: 18, planet: 12, ring: 42 })).build();
 * const { rows, columns, matrix } = constraintMatrix(train);
 * rows; // → ["set.sun-planet", "set.planet-ring"]
 * columns; // → ["set.carrier", "set.sun", "set.planet", "set.ring"]
 * // 18 (ω_sun − ω_carrier) + 12 (ω_planet − ω_carrier) = 0
 * matrix.getRow(0); // → [-30, 18, 12, 0]
 * ```
 */
export function constraintMatrix<Names extends TrainNames>(
  train: Train<Names>,
  conditions?: Conditions<NoInfer<Names>>,
): LabelledMatrix {
  const { model, engaged, held } = settingOf(train, conditions);
  const rows: (readonly [string, Row])[] = [
    ...visibleMeshes(model).map((mesh) => [meshName(mesh), meshRow(mesh)] as const),
    ...engaged.map(({ name, links }) => [name, slipRow(...links)] as const),
    ...held.map(({ name, link }) => [`${name} held`, slipRow(link)] as const),
  ];
  const columns = [...model.links.entries()].filter(
    ([, { kind, unsized }]) => kind !== 'ground' && !unsized,
  );
  return labelledMatrix(
    rows.map(([label]) => label),
    columns.map(([, { name }]) => name),
    rows.map(([, row]) => columns.map(([link]) => ratioOf(coefficientOf(row, link)))),
  );
}
