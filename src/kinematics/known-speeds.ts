/*
 * Each known speed adds the row ω − p = 0, with p a parameter. A speed is then determined if it
 * reduces to parameters alone, and their coefficients are those of superposition.
 */
import { evaluate, sumOf } from '../math/evaluation.js';
import type { Fraction } from '../math/fraction.js';
import { forcedNegative } from '../math/inequalities.js';
import { at } from '../math/lists.js';
import { isDetermined, parameter, reduce, type Reduction } from '../math/reduction.js';
import type { Row } from '../math/rows.js';
import { describe, type Port, type Setting } from '../model/conditions.js';
import { fail, show, showAll } from '../model/errors.js';
import { shaftList } from '../model/options.js';
import { portValues } from '../model/port-values.js';
import { inUnit, SPEED, VELOCITY } from '../model/units.js';
import { motionOf, speedOf, speedRow } from './motion.js';

/** The motions of a setting, with the speeds of `ports` as parameters. */
export function drivenMotion(setting: Setting, ports: readonly Port[]): Reduction {
  const rows = ports.map(({ link }, index) => speedRow([link, 1n], [parameter(index), -1n]));
  return reduce(rows, motionOf(setting));
}

/** The ports that a demand ties together: the last one given, and those that determine it. */
export function tiedPorts(demand: Row, ports: readonly Port[]): [last: Port, others: Port[]] {
  const tied = demand.map(([column]) => at(ports, parameter(column)));
  return [at(tied, tied.length - 1), tied.slice(0, -1)];
}

/** Refuses required shafts whose speeds are left open, and says how many more would fix them. */
export function checkRequired(
  setting: Setting,
  motion: Reduction,
  required: unknown,
  field = 'require',
): void {
  const open = shaftList(setting.model, required, 'require')
    .map(({ name, link }) => ({ name, form: speedOf(motion, link) }))
    .filter(({ form }) => !isDetermined(form));
  if (!open.length) return;
  const { rank } = reduce(open.map(({ form }) => form.terms));
  fail(
    'underdetermined',
    [field],
    `${describe(setting)}, nothing determines ${showAll(open.map(({ name }) => name))}; give ${rank} more known speed${rank > 1 ? 's' : ''}`,
  );
}

/** A train turning at known speeds. */
export interface KnownMotion {
  readonly motion: Reduction;
  /** The known speeds: the motion's parameters. */
  readonly values: readonly Fraction[];
  /** The unit of the known speeds, and so of all others. */
  readonly unit: string;
  /** A link's speed, relative to another or to the housing, if it is determined. */
  readonly speed: (link: number, relativeTo?: number) => Fraction | undefined;
}

/** Applies the `known` option, and refuses speeds that contradict each other. */
export function knownMotion(
  setting: Setting,
  known: Readonly<Record<string, unknown>> = {},
): KnownMotion {
  const { ports, values, unit } = portValues(setting.model, known, 'known', [SPEED, VELOCITY]);
  const motion = drivenMotion(setting, ports);
  const valueOf = (port: Port): string => at(values, ports.indexOf(port)).toFraction();
  for (const demand of motion.demands) {
    if (!sumOf(demand, values).n) continue;
    const [last, others] = tiedPorts(demand, ports);
    const implied = sumOf(demand.slice(0, -1), values, -at(demand, demand.length - 1)[1]);
    const causes = others.map((port) => `${show(port.name)} at ${valueOf(port)}`).join(' and ');
    fail(
      'conflicting-speeds',
      ['known', last.name],
      `${describe(setting)}, ${show(last.name)} ` +
        (causes
          ? `turns at ${implied.toFraction()} given ${causes}, not at ${valueOf(last)}; drop or correct one of them`
          : `cannot turn, so its speed is 0, not ${valueOf(last)}; drop it, or release what holds it`),
    );
  }
  return {
    motion,
    values,
    unit,
    speed: (link, relativeTo) =>
      inUnit(evaluate(speedOf(motion, link, relativeTo), values), unit, SPEED),
  };
}

/** The one-way clutches that are not engaged, but that this motion would run backwards. */
export function wouldLock({ model, engaged }: Setting, { motion, values }: KnownMotion): string[] {
  const open = [...model.elements.values()].filter(
    (element) => element.type === 'one-way' && !engaged.includes(element),
  );
  return forcedNegative(open, ({ links }) => speedOf(motion, ...links), values).map(
    ({ name }) => name,
  );
}
