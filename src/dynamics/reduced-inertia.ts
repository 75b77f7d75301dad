/*
 * With ω = Z y for the speeds y of some shafts, the kinetic energy is ½ yᵀ M y, where M = Zᵀ J Z.
 */
import { drivenMotion, tiedPorts } from '../kinematics/known-speeds.js';
import { labelledMatrix, type LabelledMatrix } from '../kinematics/labelled-matrix.js';
import { motionOf, slipRow, speedOf } from '../kinematics/motion.js';
import { total } from '../math/evaluation.js';
import { read } from '../math/floats.js';
import { asResult, ratioOf } from '../math/fraction.js';
import { at } from '../math/lists.js';
import { parameter, reduce } from '../math/reduction.js';
import { coefficientOf } from '../math/rows.js';
import { describe, settingOf, withoutFields } from '../model/conditions.js';
import type { Conditions, Port, Setting } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail, show } from '../model/errors.js';
import { shaftList } from '../model/options.js';
import { fraction } from '../model/units.js';
import { readMasses, uncountedPlanets } from './read-masses.js';
import type { Inertias } from './scenario.js';

/** Conditions, which say what is locked, with the inertias. */
export interface InertiaOptions<Names extends TrainNames = TrainNames>
  extends Conditions<Names>, Inertias<Names> {
  /** Independent shafts to reduce to. Any that are missing are added: the input, the output, then others. */
  readonly coordinates?: readonly Names['shaft'][];
}

function coordinatesOf(setting: Setting, chosen: readonly Port[]): Port[] {
  const { model, input, output } = setting;
  for (const demand of drivenMotion(setting, chosen).demands) {
    const [{ name }] = tiedPorts(demand, chosen);
    const cause = `${show(name)} has no motion of its own; list only independent shafts`;
    fail('conflicting-speeds', ['coordinates'], `${describe(setting)}, ${cause}`);
  }
  const links = model.links.map(({ name }, link) => ({ name, link }));
  const shafts = links.filter(({ link }) => at(model.links, link).kind === 'shaft');
  let motion = motionOf(setting);
  return [...chosen, input ?? [], output ?? [], ...shafts, ...links].flat().filter(({ link }) => {
    const before = motion.rank;
    motion = reduce([slipRow(link)], motion);
    return motion.rank > before;
  });
}

/**
 * The inertia matrix of a train with some elements locked, in kg·m², with a row and a column for
 * each degree of freedom. In gear it is one number: the whole train's inertia as the input feels it.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { reducedInertia } from '@gears/epicyclic/dynamics';
 *
 * const inertias = { input: 0.2, output: 12 };
 * const { matrix } = reducedInertia(simpson(), { state: '2', inertias });
 * // 0.2 + 12 / (26/17)²
 * matrix.get(0, 0); // → 5.330…
 * ```
 */
export function reducedInertia<Names extends TrainNames>(
  train: Train<Names>,
  options: InertiaOptions<NoInfer<Names>>,
): LabelledMatrix;
export function reducedInertia(train: Train, options: InertiaOptions = {}): LabelledMatrix {
  const setting = settingOf(
    train,
    withoutFields(options, 'inertias', 'planetMasses', 'coordinates'),
  );
  const { model } = setting;
  const inertias = readMasses(model, options);
  const remedy = uncountedPlanets(model, options);
  if (remedy) fail('underdetermined', ['inertias'], `a planet's is for one of them; ${remedy}`);
  const ports = coordinatesOf(setting, shaftList(model, options.coordinates, 'coordinates'));
  const motion = drivenMotion(setting, ports);
  const bodies = model.links.map((_, link) => {
    const { terms, denominator } = speedOf(motion, link);
    const speeds = ports.map((_, index) =>
      ratioOf(coefficientOf(terms, parameter(index)), denominator),
    );
    return { inertia: fraction(read(inertias, link)), speeds };
  });
  const names = ports.map(({ name }) => name);
  const entries = ports.map((_, i) =>
    ports.map((_, j) =>
      asResult(
        total(bodies.map(({ inertia, speeds }) => inertia.mul(at(speeds, i)).mul(at(speeds, j)))),
      ),
    ),
  );
  return labelledMatrix(names, names, entries);
}
