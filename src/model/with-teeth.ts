import type { Train, TrainNames } from './document.js';
import { fail, show } from './errors.js';
import { lookUp } from './lookup.js';
import { suggest } from './names.js';
import { modelOf, parseTrain } from './parse.js';
import type { Part } from './parts.js';
import type { Quantity } from './units.js';
import { anything, checkArgument, named } from './validation.js';

/**
 * New teeth by `part.gear`. A pulley takes its size, and a `basic` set its `basicRatio`.
 * `part.planets` is a set's number of planets.
 */
export type Teeth = Readonly<Record<string, Quantity>>;

const GEAR_FIELDS: Partial<Record<Part['type'], readonly string[]>> = {
  simple: ['sun', 'ring', 'planet'],
  basic: ['basicRatio'],
  'double-planet': ['sun', 'ring', 'innerPlanet', 'outerPlanet'],
  ravigneaux: ['smallSun', 'largeSun', 'ring', 'shortPlanet', 'longPlanet'],
  differential: ['side', 'planet'],
  custom: [],
  rack: ['diameter'],
};

type Fields = Record<string, unknown>;

function changed(part: Part, name: string, sizes: ReadonlyMap<string, unknown>): object {
  const copy = JSON.parse(JSON.stringify(part)) as Fields;
  const fields = GEAR_FIELDS[part.type] ?? ['driver', 'driven'];
  const listed = new Map(Object.entries(copy.gears ?? copy.pulleys ?? {}));
  const planetary = part.type !== 'rack' && part.type in GEAR_FIELDS;
  const slotOf = (gear: string): [holder: Fields, field: string] => {
    const entry = listed.get(gear) as Fields | undefined;
    if (entry) return [entry, copy.gears ? 'teeth' : 'size'];
    if (fields.includes(gear) || (gear === 'planets' && planetary)) return [copy, gear];
    const choices = suggest(gear, [...fields, ...listed.keys()]);
    return fail(
      'unknown-name',
      ['teeth'],
      `part ${show(name)} has no gear ${show(gear)}${choices}`,
    );
  };
  const slots = [...sizes].map(([gear, size]) => [gear, size, ...slotOf(gear)] as const);
  const altered = slots.flatMap(([gear, size, holder, field]) =>
    holder[field] === size ? [] : [gear],
  );
  if (!altered.length) return part;
  // Planets that fitted the old sun and ring would give wrong speeds with the new.
  if (part.type !== 'differential' && altered.some((gear) => /sun|ring/i.test(gear))) {
    for (const field of fields) if (/planet/i.test(field)) copy[field] = undefined;
  }
  // Shifts were chosen for the old teeth.
  if (altered.some((gear) => listed.has(gear) || fields.includes(gear)))
    copy.profileShift = undefined;
  for (const [, size, holder, field] of slots) holder[field] = size;
  return copy;
}

/** The train with one more of the `caveats` in its `meta`, if it keeps any, as the catalogue's do. */
export function withCaveat(train: Train, caveat: string): Train {
  const caveats: unknown = train.meta?.caveats;
  if (!Array.isArray(caveats) || caveats.includes(caveat)) return train;
  return { ...train, meta: { ...train.meta, caveats: [...(caveats as unknown[]), caveat] } };
}

/**
 * The same train with other teeth. Where a standard set's sun or ring changes, its planets' teeth
 * are dropped unless they are given too. A part that changes loses its profile shifts, and a
 * catalogue entry gains a caveat.
 *
 * @example
 * ```ts
 * import { solveRatio, withTeeth } from '@gears/epicyclic';
 * import { simpson } from '@gears/epicyclic/catalog';
 *
 * const train = withTeeth(simpson(), { 'rear.sun': 38 });
 * // Reverse is −ring/sun of the rear set, whose ring has 76 teeth.
 * solveRatio(train, { state: 'R' }).valueOf(); // → -2
 * ```
 */
export function withTeeth<Names extends TrainNames>(
  train: Train<Names>,
  teeth: Teeth,
): Train<Names> {
  const model = modelOf(train);
  checkArgument(named(anything, anything), teeth, 'teeth');
  const byPart = new Map<string, Map<string, unknown>>();
  for (const [name, size] of Object.entries<unknown>(teeth)) {
    const [part = '', ...gear] = name.split('.');
    lookUp('part', model.parts, part, ['teeth']);
    if (size === undefined) continue;
    byPart.set(part, (byPart.get(part) ?? new Map<string, unknown>()).set(gear.join('.'), size));
  }
  const parts = Object.entries(model.train.parts).map(([name, part]) => {
    const sizes = byPart.get(name);
    return [name, sizes ? changed(part, name, sizes) : part] as const;
  });
  if (parts.every(([name, part]) => part === model.train.parts[name]))
    return model.train as Train<Names>;
  const noted = withCaveat(
    model.train,
    "Some teeth or counts are replaced, and are not the source's.",
  );
  return parseTrain({ ...noted, parts: Object.fromEntries(parts) }) as Train<Names>;
}
