/*
 * The tabular method splits the motion of one set in two:   ω = ω_c + (ω − ω_c).
 * The first term turns the locked set as a whole; the second is an ordinary train on a held carrier.
 */
import { asResult, type Fraction } from '../math/fraction.js';
import { abs } from '../math/integers.js';
import { at } from '../math/lists.js';
import { reduce } from '../math/reduction.js';
import { describe, settingOf, type Conditions, type Setting } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail, show } from '../model/errors.js';
import { lookUp } from '../model/lookup.js';
import type { Member, Model, PlacedPart } from '../model/model.js';
import type { ByName } from '../model/names.js';
import { inUnit, SPEED, type Quantity } from '../model/units.js';
import { visibleMeshesOf } from '../model/willis.js';
import { checkRequired, knownMotion } from './known-speeds.js';
import { motionOf, speedOf } from './motion.js';

/** Conditions, with the set to tabulate and the speeds to do it for. */
export interface TabularOptions<Names extends TrainNames = TrainNames> extends Conditions<Names> {
  /** A planetary part; by default the train's first. */
  readonly part?: string;
  /**
   * Speeds, all in one unit, which the table is then in. Without them a lone set's carrier turns
   * once; else the input does.
   */
  readonly known?: ByName<Quantity, Names['shaft']>;
}

/** One step of the tabular method. */
export interface TabularRow {
  /** The step in words. */
  readonly label: string;
  /**
   * The signed turns of each column's member, or its speed in the unit of `known`; `null` for a
   * bevel planet, whose turns do not add.
   */
  readonly turns: readonly (Fraction | null)[];
}

/** The tabular method for one set. */
export interface TabularTable {
  /** The set. */
  readonly part: string;
  /** Its members, the carrier first. Planets of unknown teeth are left out. */
  readonly columns: readonly string[];
  /** The set locked and turned; the carrier held and a gear turned; their sum. */
  readonly rows: readonly [locked: TabularRow, carrierHeld: TabularRow, total: TabularRow];
  /** How each entry of the second row follows from the teeth: `-1 × (-48/24) × (36/108)`. */
  readonly working: readonly (string | null)[];
}

function setsOf(model: Model): Map<string, PlacedPart> {
  return new Map([...model.parts].filter(([, part]) => part.members.has('carrier')));
}

function chosenSet(model: Model, name: unknown): PlacedPart {
  const sets = setsOf(model);
  if (name !== undefined) return lookUp('planetary part', sets, name as string, ['part']);
  const [first] = sets.values();
  return first ?? fail('invalid-argument', ['part'], 'the train has no planetary part');
}

/**
 * One turn of the first member that can turn, which must determine all the others. The input turns
 * once instead where the set stands still, or where several sets must share one scale.
 */
function oneTurn(setting: Setting, members: readonly Member[]): Record<string, number> {
  const motion = motionOf(setting);
  const forms = members.map(({ link }) => speedOf(motion, link).terms);
  const { rank } = reduce(forms);
  const { input, model } = setting;
  const drive = input ? speedOf(motion, input.link).terms : [];
  const follows = drive.length && reduce([drive, ...forms]).rank === 1;
  if (input && follows && (!rank || setsOf(model).size > 1)) return { [input.name]: 1 };
  const first = members.find((_, index) => at(forms, index).length);
  if (first && rank === 1) return { [first.name]: 1 };
  const part = show(at(members, 0).part);
  return fail(
    rank ? 'underdetermined' : 'locked',
    [],
    `${describe(setting)}, ` +
      (rank
        ? `${part} has ${rank} degrees of freedom; hold a shaft, or give ${rank} known speeds`
        : `nothing in ${part} can turn; release an element or a shaft`),
  );
}

/** Adds the working of every member that meshes, directly or not, with `from`. */
function spread(part: PlacedPart, from: string, working: Map<string, string>): void {
  const meshes = visibleMeshesOf(part);
  const reached = [from];
  for (const member of reached) {
    for (const { wheels, coefficients } of meshes) {
      const side = wheels.findIndex((wheel) => `${part.name}.${wheel.member}` === member);
      const next = side < 0 ? member : `${part.name}.${at(wheels, 1 - side).member}`;
      if (working.has(next)) continue;
      const [near, far] = [at(coefficients, side), at(coefficients, 1 - side)];
      const factor = `(${near * far > 0 ? '-' : ''}${abs(near)}/${abs(far)})`;
      working.set(next, `${working.get(member) ?? ''} × ${factor}`);
      reached.push(next);
    }
  }
}

/**
 * The tabular method for one set of a train, as a table that can be checked by hand.
 *
 * @example
 * ```ts
 * import { linkedTrain, simpleSet, tabularMethod } from '@gears/epicyclic';
 *
 * const train = linkedTrain().part('set', simpleSet({ sun: 18, planet: 12, ring: 42 })).build();
 * const { columns, rows } = tabularMethod(train, { held: ['set.ring'] });
 * columns; // → ["set.carrier", "set.sun", "set.planet", "set.ring"]
 * rows[0].turns; // → ["1", "1", "1", "1"]
 * rows[1].turns; // → ["0", "7/3", "-7/2", "-1"]
 * rows[2].turns; // → ["1", "10/3", "-5/2", "0"]
 * ```
 */
export function tabularMethod<Names extends TrainNames>(
  train: Train<Names>,
  options: TabularOptions<NoInfer<Names>> = {},
): TabularTable {
  const setting = settingOf(train, options);
  const part = chosenSet(setting.model, options.part);
  const members = [...part.members.values()].filter(({ unsized }) => !unsized);
  const { motion, speed, unit } = knownMotion(setting, options.known ?? oneTurn(setting, members));
  const columns = members.map(({ name }) => name);
  checkRequired(setting, motion, columns, 'known');

  const total = ({ link }: Member): Fraction => speed(link) as Fraction;
  const carrier = total(at(members, 0));
  const relative = (member: Member): Fraction => asResult(total(member).sub(carrier));
  const row = (label: string, turns: (member: Member) => Fraction): TabularRow => ({
    label,
    turns: members.map((member) =>
      member.kind === 'bevel-planet' ? null : inUnit(turns(member), unit, SPEED),
    ),
  });

  // A gear at rest is the textbook's starting point: it is turned back to where it began.
  const gears = members.slice(1).filter(({ kind }) => kind !== 'bevel-planet');
  const central = gears.filter(({ kind }) => kind === 'shaft');
  const working = new Map([[at(columns, 0), '0']]);
  const turned: string[] = [];
  for (const gear of [...central.filter((gear) => !total(gear).n), ...central, ...gears]) {
    if (working.has(gear.name)) continue;
    const turns = relative(gear).toFraction();
    working.set(gear.name, turns);
    turned.push(`, ${gear.name} turned by ${turns}`);
    spread(part, gear.name, working);
  }

  return {
    part: part.name,
    columns,
    rows: [
      row(`set locked, all turned by ${carrier.toFraction()}`, () => asResult(carrier)),
      row(`carrier held${turned.join('')}`, relative),
      row('total', total),
    ],
    working: members.map(({ name, kind }) =>
      kind === 'bevel-planet' ? null : (working.get(name) ?? null),
    ),
  };
}
