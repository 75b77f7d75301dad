/*
 * Series that follow from the samples. What the meshes apply to a link is J α less all other
 * torques on it, and that balance is solved once for the train, exactly.
 */
import { underAllNames } from '../kinematics/speeds.js';
import { addScaled, largest, read } from '../math/floats.js';
import { quotient } from '../math/fraction.js';
import { at } from '../math/lists.js';
import { express, isDetermined, parameter, reduce } from '../math/reduction.js';
import type { Setting } from '../model/conditions.js';
import { perModel } from '../model/model.js';
import { byName } from '../model/names.js';
import { once } from '../model/validation.js';
import { meshMembers, meshName, visibleMeshes } from '../model/willis.js';
import { actionsOf, balanceRows } from '../statics/equilibrium.js';
import type { MeshTorques } from '../statics/torques.js';
import type { Cast } from './cast.js';
import { lockingOf } from './locking.js';
import type { Setup } from './read-scenario.js';
import type { Samples } from './recorder.js';
import type { LinearNames, Simulation, Transfer } from './result.js';

/** Each visible mesh's multiplier, in terms of the other torques on the links. */
const multipliersOf = /* @__PURE__ */ perModel((model) => {
  const given = model.links.map(({ name }, link) => ({ name, link }));
  const solved = reduce(balanceRows(actionsOf({ model, engaged: [] }, { given, sought: [] })));
  return visibleMeshes(model).map(({ source }) =>
    express([[model.meshes.indexOf(source), 1n]], solved),
  );
});

function quotients(above: Float64Array, below: Float64Array): readonly (number | null)[] {
  const noise = 1e-12 * largest(below);
  return Array.from(below, (value, i) =>
    Math.abs(value) > noise ? read(above, i) / value + 0 : null,
  );
}

function linearNames({ model, output }: Setting): LinearNames {
  const slides = (link: number): boolean => !!at(model.links, link).linear;
  if (!model.links.some(({ linear }) => linear)) return { shafts: [], elements: [], output: false };
  return {
    shafts: [...model.linkByName].flatMap(([name, link]) => (slides(link) ? [name] : [])),
    elements: [...model.elements.values()].flatMap(({ name, links }) =>
      links.some(slides) ? [name] : [],
    ),
    output: !!output && slides(output.link),
  };
}

type Series = Omit<Simulation, 'events' | 'limitEvents' | 'warnings' | 'energy' | 'summary'>;

/** The series of a run. Those that few callers read are worked out when they first are. */
export function seriesOf(setup: Setup, cast: Cast, samples: Samples): Series {
  const { model, input, output } = setup.setting;
  const sum = (terms: readonly (readonly [number, Float64Array])[]): Float64Array => {
    const series = new Float64Array(samples.time.length);
    for (const [factor, one] of terms) if (factor) addScaled(series, factor, one);
    return series;
  };
  const speed = (link: number): Float64Array => at(samples.speeds, link);
  const accelerations = once(() => {
    const { z } = lockingOf(model, []);
    return model.links.map((_, link) =>
      sum(z.map((column, i) => [read(column, link), at(samples.accelerations, i)])),
    );
  });
  /** What a link passes on to the meshes and elements. */
  const given = (link: number): Float64Array =>
    sum([
      [-read(setup.inertias, link), at(accelerations(), link)],
      ...cast.sources.map(({ a }, j) => [Number(a === link), at(samples.sources, j)] as const),
      ...setup.springs.flatMap(({ a, b, stiffness, damping }, j) => {
        const side = Number(b === link) - Number(a === link);
        return [
          [side * stiffness, at(samples.twists, j)],
          [side * damping, speed(a)],
          [-side * damping, speed(b)],
        ] as const;
      }),
    ]);

  const meshTorques = once(() => {
    const loads = model.links.map((_, link) =>
      sum([
        [1, given(link)],
        ...cast.couplers.map(
          ({ a, b }, j) =>
            [Number(a === link) - Number(b === link), at(samples.couplers, j)] as const,
        ),
      ]),
    );
    return visibleMeshes(model).map((mesh, index): MeshTorques<Float64Array> => {
      const form = at(multipliersOf(model), index);
      const about = {
        name: meshName(mesh),
        part: mesh.part,
        kind: mesh.kind,
        members: meshMembers(model, mesh),
      };
      if (!isDetermined(form)) return about;
      const on = (side: number): Float64Array =>
        sum(
          form.terms.map(([column, value]) => [
            quotient(value * at(mesh.coefficients, side), form.denominator),
            at(loads, parameter(column)),
          ]),
        );
      return { ...about, torques: mesh.crossedAxes ? [on(0), on(1)] : [on(0), on(1), on(2)] };
    });
  });
  const transfer = once((): Transfer | undefined => {
    if (!input || !output) return undefined;
    const [driving, driven] = [given(input.link), sum([[-1, given(output.link)]])];
    const power = (torques: Float64Array, link: number): Float64Array =>
      torques.map((torque, i) => torque * read(speed(link), i));
    return {
      outputTorque: driven,
      ratio: quotients(speed(input.link), speed(output.link)),
      mechanicalAdvantage: quotients(driven, driving),
      efficiency: quotients(power(driven, output.link), power(driving, input.link)),
    };
  });
  const elements = [...model.elements.values()];
  const slipSpeeds = once(() =>
    byName(
      elements.map(({ name, links: [a, b] }) => [
        name,
        sum([
          [1, speed(a)],
          [-1, speed(b)],
        ]),
      ]),
    ),
  );
  const named = once(() => underAllNames(model, (link) => at(accelerations(), link)));
  const torques = new Map(
    cast.couplers.map(({ element }, j) => [element, at(samples.couplers, j)]),
  );
  return {
    time: samples.time,
    speeds: underAllNames(model, speed),
    // The housing's speed is all zeros.
    elementTorques: byName(
      elements.map((element) => [element.name, torques.get(element) ?? speed(0)]),
    ),
    externalTorques: byName(
      cast.sources.flatMap(({ name }, j) =>
        name === undefined ? [] : [[name, at(samples.sources, j)]],
      ),
    ),
    linear: linearNames(setup.setting),
    get slipSpeeds() {
      return slipSpeeds();
    },
    get accelerations() {
      return named();
    },
    get meshTorques() {
      return meshTorques();
    },
    get transfer() {
      return transfer();
    },
  };
}
