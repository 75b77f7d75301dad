import { at } from '../math/lists.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail, show, type Path } from '../model/errors.js';
import { lookUp } from '../model/lookup.js';
import type { Coupling, Model } from '../model/model.js';
import { byName, type ByName } from '../model/names.js';
import { modelOf } from '../model/parse.js';
import { isFraction } from '../math/fraction.js';
import { positiveSI, TIME, toSI, TORQUE, type Quantity } from '../model/units.js';
import { checkFields, isRecord } from '../model/validation.js';
import { frictionNamed } from './read-scenario.js';
import { nonNegativeSI } from './read-values.js';
import type { TableSignal } from './signal.js';

/** One shift, made by ramping capacities. */
export interface ShiftPlan<Names extends TrainNames = TrainNames> {
  /** The row of the schedule before. */
  readonly from: Names['state'];
  /** The row after. */
  readonly to: Names['state'];
  /** When the oncoming elements begin to rise, in s. */
  readonly start: Quantity;
  /** How long they take, in s. */
  readonly applyTime: Quantity;
  /** How long the offgoing ones take to fall, in s; `applyTime` by default. */
  readonly releaseTime?: Quantity;
  /**
   * From `start` until the offgoing ones are open, in s; `releaseTime` by default. Below 0 it is a
   * gap.
   */
  readonly overlap?: Quantity;
  /** The full capacity in N·m, of all elements or of each. An engaged element keeps the one it has. */
  readonly capacity: Quantity | ByName<Quantity, Names['element']>;
}

function fullCapacity(
  model: Model,
  given: ShiftPlan['capacity'],
  path: Path,
): (element: Coupling) => number {
  if (!isRecord(given) || isFraction(given)) return () => positiveSI(given, TORQUE, path);
  for (const name of Object.keys(given)) frictionNamed(model, name, [...path, name]);
  return ({ name }) => {
    if (!Object.hasOwn(given, name)) fail('invalid-argument', path, `give one for ${show(name)}`);
    return positiveSI(given[name], TORQUE, [...path, name]);
  };
}

/**
 * The `capacities` of a scenario for one shift, or for several in a row, as tables of N·m over s.
 * One-way clutches need none.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { shiftCapacities } from '@gears/epicyclic/dynamics';
 *
 * const { F1, F2 } = shiftCapacities(simpson(), {
 *   from: '1',
 *   to: '2',
 *   start: 0.25,
 *   applyTime: 0.5,
 *   capacity: 600,
 * });
 * F1; // → { "type": "table", "time": [0.25, 0.75], "value": [600, 0] }
 * F2; // → { "type": "table", "time": [0.25, 0.75], "value": [0, 600] }
 * ```
 */
export function shiftCapacities<Names extends TrainNames>(
  train: Train<Names>,
  shifts: ShiftPlan<NoInfer<Names>> | readonly ShiftPlan<NoInfer<Names>>[],
): ByName<TableSignal<number>, Names['element']>;
export function shiftCapacities(
  train: Train,
  shifts: ShiftPlan | readonly ShiftPlan[],
): ByName<TableSignal<number>> {
  const model = modelOf(train);
  const plans = [shifts].flat();
  const tables = byName<{ type: 'table'; time: number[]; value: number[] }>([]);
  plans.forEach((plan, index) => {
    const path = Array.isArray(shifts) ? ['shifts', index] : [];
    checkFields(plan, 'from to start applyTime capacity', 'releaseTime overlap', path);
    const engaged = (field: 'from' | 'to'): Coupling[] =>
      lookUp('state', model.states, plan[field], [...path, field]).filter(
        ({ type }) => type !== 'one-way',
      );
    const [before, after] = [engaged('from'), engaged('to')];
    const previous = plans[index - 1]?.to ?? plan.from;
    if (plan.from !== previous)
      fail('invalid-argument', [...path, 'from'], `the shift before ends in ${show(previous)}`);
    const full = fullCapacity(model, plan.capacity, [...path, 'capacity']);
    const start = toSI(plan.start, TIME, [...path, 'start']);
    const apply = nonNegativeSI(plan.applyTime, TIME, [...path, 'applyTime']);
    const release = nonNegativeSI(plan.releaseTime ?? apply, TIME, [...path, 'releaseTime']);
    const overlap = toSI(plan.overlap ?? release, TIME, [...path, 'overlap']);

    const ramp = ({ name }: Coupling, from: number, until: number, to: number): void => {
      const { time, value } = (tables[name] ??= { type: 'table', time: [-Infinity], value: [0] });
      const last = at(time, time.length - 1);
      if (from < last - 1e-12 * Math.abs(last)) {
        fail(
          'invalid-argument',
          [...path, 'start'],
          `${show(name)} is still on its last ramp until ${last} s; start later`,
        );
      }
      time.push(Math.max(from, last), Math.max(until, last));
      value.push(at(value, value.length - 1), to);
    };
    for (const element of index ? [] : before) {
      tables[element.name] = { type: 'table', time: [-Infinity], value: [full(element)] };
    }
    for (const element of before) {
      if (!after.includes(element)) ramp(element, start + (overlap - release), start + overlap, 0);
    }
    for (const element of after)
      if (!before.includes(element)) ramp(element, start, start + apply, full(element));
  });
  // The first point only held the level at the start.
  return byName(
    Object.entries(tables).map(([name, { type, time, value }]) => [
      name,
      time.length > 1
        ? { type, time: time.slice(1), value: value.slice(1) }
        : { type, time: [0], value },
    ]),
  );
}
