/*
 * Hsieh's form of the balance. A mesh of gears x and y on carrier z has three unknown torques, and
 * with r = ±Z_y/Z_x (− external, + internal) two equations:
 *
 *     τ_y + r τ_x = 0,        τ_z + (1 − r) τ_x = 0.
 *
 * The torques on each link sum to zero.
 */
import { labelledMatrix, type LabelledMatrix } from '../kinematics/labelled-matrix.js';
import { sumOf } from '../math/evaluation.js';
import { ratioOf, type Fraction } from '../math/fraction.js';
import { at } from '../math/lists.js';
import { parameter } from '../math/reduction.js';
import { coefficientOf, rowOf, type Term } from '../math/rows.js';
import { settingOf } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { inUnit, TORQUE } from '../model/units.js';
import { GROUND, hasCrossedAxes } from '../model/model.js';
import { meshMembers, meshName, visibleMeshes } from '../model/willis.js';
import { loadingOf, refuseLosses, type TorqueOptions } from './loading.js';

/** The system [B]{τ} = {b}. */
export interface TorqueMatrix extends LabelledMatrix {
  /** {b}: minus the given torque in its link's row, in that torque's unit, and zero elsewhere. */
  readonly rightHandSide: readonly Fraction[];
}

interface Equation {
  readonly label: string;
  readonly terms: Term[];
  readonly denominator: bigint;
}

/**
 * Hsieh's matrix [B]. Its columns are the three torques of each mesh, the engaged elements' torques,
 * the external torques that are not given and, if it takes any, the housing's. Its rows are two
 * for each mesh and one for each link that a torque acts on. It is square unless a set idles or a
 * torque is indeterminate; {@link solveTorques} handles those too.
 *
 * @example
 * ```ts
 * import { linkedTrain, simpleSet, torqueMatrix } from '@gears/epicyclic';
 *
 * const train = linkedTrain()
 *   .part('set', simpleSet({ sun: 48, ring: 72 }))
 *   .build({ input: 'set.ring', output: 'set.carrier' });
 * const { rows, columns } = torqueMatrix(train, { held: ['set.sun'] });
 * // Two meshes and four links; six mesh torques and two external ones.
 * [rows.length, columns.length]; // → [8, 8]
 * columns.slice(6); // → ["external on set.carrier", "external on set.sun"]
 * ```
 */
export function torqueMatrix<Names extends TrainNames>(
  train: Train<Names>,
  options?: TorqueOptions<NoInfer<Names>>,
): TorqueMatrix {
  const setting = settingOf(train, options);
  refuseLosses(options);
  const { model, engaged } = setting;
  const { given, values, sought, unit } = loadingOf(setting, options);
  const columns: string[] = [];
  const equations: Equation[] = [];
  const balances = model.links.map(({ name }): Equation => ({
    label: `sum on ${name}`,
    terms: [],
    denominator: 1n,
  }));
  const act = (link: number, column: number, sign = 1n): void => {
    at(balances, link).terms.push([column, sign]);
  };
  const unknown = (label: string): number => columns.push(label) - 1;

  for (const mesh of visibleMeshes(model)) {
    const first = columns.length;
    const [kx] = mesh.coefficients;
    meshMembers(model, mesh)
      .slice(0, mesh.crossedAxes ? 2 : 3)
      .forEach((member, side) => {
        const label = `${meshName(mesh)} on ${member}`;
        const column = unknown(label);
        act(at(mesh.links, side), column);
        const terms: Term[] = [
          [column, kx],
          [first, -at(mesh.coefficients, side)],
        ];
        if (side) equations.push({ label, terms, denominator: kx });
      });
  }
  for (const { name, links } of engaged) {
    const column = unknown(name);
    act(links[0], column);
    act(links[1], column, -1n);
  }
  for (const { name, link } of sought) act(link, unknown(`external on ${name}`));
  given.forEach(({ link }, index) => {
    act(link, parameter(index));
  });
  if (hasCrossedAxes(model)) balances.shift();
  else if (at(balances, GROUND).terms.length) act(GROUND, unknown('housing'));

  const rows = [...equations, ...balances.filter(({ terms }) => terms.length)];
  const entries = rows.map(({ terms, denominator }) => {
    const row = rowOf(terms);
    return columns.map((_, column) => ratioOf(coefficientOf(row, column), denominator));
  });
  const loads = rows.map(({ terms }) => terms.filter(([column]) => column < 0));
  return {
    ...labelledMatrix(
      rows.map(({ label }) => label),
      columns,
      entries,
    ),
    rightHandSide: loads.map((terms) => inUnit(sumOf(terms, values, -1n), unit, TORQUE)),
  };
}
