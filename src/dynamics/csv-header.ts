/* Which columns of a table hold a curve, and in which units. */
import { at } from '../math/lists.js';
import { invalid, show, showAll } from '../model/errors.js';
import { SPEED, TIME, TORQUE, unitKey, type Units } from '../model/units.js';
import { looksNumeric, type CsvRow } from './csv-rows.js';

/** What a column of a curve can hold. */
export type Role = 'speed' | 'time' | 'torque';

/** A text for some of the roles. */
export type ByRole = Readonly<Partial<Record<Role, string>>>;

/** A column that is read. */
export interface Column {
  readonly role: Role;
  readonly index: number;
  readonly label: string;
  /** As the header gives it. */
  readonly unit: string | undefined;
}

export const UNITS: Readonly<Record<Role, Units>> = { speed: SPEED, time: TIME, torque: TORQUE };
const ROLES = ['speed', 'time', 'torque'] as const;
const NAMES: Readonly<Record<Role, RegExp>> = {
  speed: /speed|^n\b|^omega|^ω/i,
  time: /time|^t$/,
  torque: /torque|moment/i,
};

/** Other spellings, in lower case and without the marks that `unitKey` drops. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(rpm|(1|r|rev|u|tr)?\/min|min−?1)$/, 'rpm'],
  [/^rad\/s(ec)?$/, 'rad/s'],
  [/^s(ec(ond)?s?)?$/, 's'],
  [/^nm$/, 'N·m'],
  [/^knm$/, 'kN·m'],
  [/^(lb[fs]?ft|ftlb[fs]?)$/, 'lbf·ft'],
  [/^(lb[fs]?in|inlb[fs]?)$/, 'lbf·in'],
  [/^(ozf?in|inozf?)$/, 'ozf·in'],
  [/^kgf?m$/, 'kgf·m'],
  [/^kgf?cm$/, 'kgf·cm'],
];

/** The unit of this role that a text spells, if any. */
export function unitIn(text: string, role: Role): string | undefined {
  // A dot that was decoded wrongly is still a dot.
  const key = unitKey(text.replace(/[\uFFFD_]/g, ''));
  const units = Object.keys(UNITS[role]);
  const spelt = SPELLINGS.find(([pattern]) => pattern.test(key.toLowerCase()))?.[1];
  return units.find((unit) => unitKey(unit) === key || unit === spelt);
}

/** The unit in a label: in its brackets, or else its last words. A scaled one, as in "1000 rpm", is none. */
function unitOfLabel(label: string, role: Role): string | undefined {
  if (label.length > 200 || /[x×*/] ?10|10+ ?[x×]/i.test(label)) return undefined;
  const bracketed = [...label.matchAll(/[([{]([^)\]}]*)/g)].map(([, inside = '']) => inside);
  const words = (
    NAMES[role].test(label) ? label.replace(/^([^/]*[^/\d]{4})\//, '$1 ') : label
  ).split(/[\s_,:]+/);
  const endings = words.flatMap((_, index) =>
    /^[\d.]+$/.test(words[index - 1] ?? '') ? [] : [words.slice(index).join(' ')],
  );
  return [...bracketed, ...endings].map((text) => unitIn(text, role)).find(Boolean);
}

/** The columns that could play these roles: those that are asked for, or with a unit, or else named so. */
function candidates(labels: readonly string[], roles: readonly Role[], wanted: ByRole): Column[] {
  const all = roles.flatMap((role) =>
    labels.map((label, index) => ({ role, index, label, unit: unitOfLabel(label, role) })),
  );
  if (roles.some((role) => wanted[role] !== undefined)) {
    const asked = (fits: (label: string, text: string) => boolean): Column[] =>
      all.filter(({ role, label }) =>
        fits(label.toLowerCase(), wanted[role]?.toLowerCase() ?? '\0'),
      );
    const exact = asked((label, text) => label === text);
    return exact.length ? exact : asked((label, text) => label.includes(text));
  }
  // "Torque min" is no time.
  const own = all.filter(
    ({ role, label }) =>
      NAMES[role].test(label) || !ROLES.some((other) => NAMES[other].test(label)),
  );
  const named = own.filter(({ role, label }) => NAMES[role].test(label.toLowerCase()));
  const measured = own.filter(({ unit }) => unit);
  // A column that is named but lacks a unit still counts against one of another role.
  const others = named.filter(({ role }) => !measured.some((one) => one.role === role));
  return [...measured, ...others];
}

function theOne(found: readonly Column[], line: number, what: string): Column {
  if (found.length === 1) return at(found, 0);
  const labels = showAll(found.map(({ label }) => label));
  return invalid([], `line ${line}: ${labels} could each be ${what}; choose one with "columns"`);
}

/** A table's header: the columns of its curve, and the index of the row below. */
export interface Header {
  readonly over: Column;
  readonly torque: Column;
  readonly width: number;
  readonly first: number;
}

const isData = (row: CsvRow | undefined): boolean =>
  row?.comment === false &&
  row.cells.filter((cell) => looksNumeric(cell) && !unitIn(cell, 'speed')).length > 1;

/** Finds the header below any title. It may have a second row, of units. */
export function headerOf(rows: readonly CsvRow[], wanted: ByRole, units: ByRole): Header {
  const lead = rows.slice(0, 100);
  const headers = lead.flatMap(({ line, cells }, index) => {
    const next = rows[index + 1];
    const isUnit = (cell: string): boolean =>
      ROLES.some((role) => unitIn(cell.replace(/^[([]|[)\]]$/g, ''), role));
    const second = next && !isData(next) && next.cells.some(isUnit) ? next.cells : undefined;
    const labels = cells.slice(0, 1000).map((cell, i) => `${cell} ${second?.[i] ?? ''}`.trim());
    const [over, torque] = [
      candidates(labels, ['speed', 'time'], wanted),
      candidates(labels, ['torque'], wanted),
    ];
    const apart = over.some((a) => torque.some((b) => a.index !== b.index));
    return apart
      ? [{ line, over, torque, width: cells.length, first: index + (second ? 2 : 1) }]
      : [];
  });
  const header = headers.find(({ first }) => isData(rows[first])) ?? headers[0];
  if (header) {
    const { line, over, torque } = header;
    return {
      ...header,
      over: theOne(over, line, 'the speed or the time'),
      torque: theOne(torque, line, 'the torque'),
    };
  }
  const first = lead.findIndex(isData);
  if (first < 0) invalid([], 'it has no rows of two numbers, parted by commas, semicolons or tabs');
  const above = rows[first - 1];
  const role = (['speed', 'time'] as const).filter((one) => units[one] !== undefined);
  const bare =
    at(rows, first).cells.filter(Boolean).length === 2 &&
    (above?.cells.filter(Boolean).length ?? 0) < 2;
  if (!bare || role.length !== 1) {
    invalid(
      [],
      bare
        ? `line ${at(rows, first).line}: there is no header; add one such as "speed (rpm),torque (N·m)", or give "units"`
        : `line ${(above ?? at(rows, first)).line}: no speed or time and torque among ${showAll((above ?? at(rows, first)).cells)}; name them with "columns"`,
    );
  }
  const index = at(rows, first).cells.findIndex(Boolean);
  const column = (role: Role, index: number): Column => ({
    role,
    index,
    label: role,
    unit: undefined,
  });
  return {
    over: column(at(role, 0), index),
    torque: column('torque', index + 1),
    width: index + 2,
    first,
  };
}

/** Why a column cannot be read without a unit. */
export function lacksUnit({ label, role }: Column): string {
  const [si, usual] = Object.keys(UNITS[role]);
  return `the column ${show(label)} has no unit that is known, such as ${si ?? ''} or ${usual ?? ''}; add one in brackets, or give "units"`;
}
