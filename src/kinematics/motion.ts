/*
 * The motions of a train are the null space of its constraint matrix C: C ω = 0, with one column
 * for each link but the housing.
 */
import { at } from '../math/lists.js';
import { express, reduce, type Form, type Reduction } from '../math/reduction.js';
import { combine, rowOf, type Row, type Term } from '../math/rows.js';
import type { Setting } from '../model/conditions.js';
import { GROUND, perModel, type Mesh } from '../model/model.js';

/** The form Σ k ω over links. The housing does not turn, so it has no term. */
export function speedRow(...terms: Term[]): Row {
  return rowOf(terms.filter(([link]) => link !== GROUND));
}

/** A mesh's row of C. */
export function meshRow({ links, coefficients }: Pick<Mesh, 'links' | 'coefficients'>): Row {
  return speedRow(...links.map((link, index): Term => [link, at(coefficients, index)]));
}

/** The speed of link `a` relative to link `b`. */
export function slipRow(a: number, b = GROUND): Row {
  return combine(1n, a ? [[a, 1n]] : [], -1n, b ? [[b, 1n]] : []);
}

/** The motions that the meshes alone allow. */
export const meshMotion = /* @__PURE__ */ perModel((model) => reduce(model.meshes.map(meshRow)));

/** The motions that are left with the elements engaged and the shafts held. */
export function motionOf({ model, engaged, held }: Setting, solve = reduce): Reduction {
  const rows = [
    ...engaged.map(({ links }) => slipRow(...links)),
    ...held.map(({ link }) => slipRow(link)),
  ];
  return solve(rows, meshMotion(model));
}

/** A link's speed, relative to another or to the housing, in terms of what is left free. */
export function speedOf(motion: Reduction, link: number, relativeTo?: number): Form {
  return express(slipRow(link, relativeTo), motion);
}
