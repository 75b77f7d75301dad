/* What a column's label says: which quantity it names, and in which unit. */
import { POWER, SPEED, TIME, TORQUE, unitKey, VELOCITY, type Units } from '../model/units.js';

/** What a column of a curve can hold. */
export type Role = 'speed' | 'time' | 'torque';

export const ROLES = ['speed', 'time', 'torque'] as const;
export const UNITS: Readonly<Record<Role, Units>> = { speed: SPEED, time: TIME, torque: TORQUE };

/** No longer text is a label. */
const LONGEST = 200;

const NAMES: Readonly<Record<Role, RegExp>> = {
  speed:
    /speed|^n\b|^omega|^ω|(?<!\p{L})rev(s|olutions)?(?!\p{L})|drehzahl|umdrehung|r[ée]gime|vitesse|giri|veloci|rota[çc]|obrot|toeren|varvtal|otáč|оборот|回転|转速/iu,
  time: /time|^t$|zeit|temps|tempo|tiempo|tijd|czas|врем|時間|时间/i,
  torque: /torque|moment|couple|coppia|koppel|^par\b|binário|момент|トルク|扭矩|转矩/i,
};

/** Other spellings, in lower case and without the marks that `unitKey` drops. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^([ru]pm|min−?1)$/, 'rpm'],
  [
    /^(1|[rtu]|rev(s|olutions)?|umdr(ehungen)?|tr|giri|obr|omw|ot|varv|об)?(\/|per|pro|par|al)(min(ute)?|mn|мин)$/,
    'rpm',
  ],
  [/^(rps|(r|revs?)(\/|per)s(ec)?)$/, 'Hz'],
  [/^rad((\/|per)?s(ec)?|s−?1)$/, 'rad/s'],
  [/^s(ec(ond)?s?)?$/, 's'],
  [/^msec$/, 'ms'],
  [/^(nm|нм)$/, 'N·m'],
  [/^knm$/, 'kN·m'],
  [/^danm$/, 'daN·m'],
  [/^(lb[fs]?\/?ft|ft\/?lb[fs]?)$/, 'lbf·ft'],
  [/^(lb[fs]?in|inlb[fs]?)$/, 'lbf·in'],
  [/^(ozf?in|inozf?)$/, 'ozf·in'],
  [/^k(gf?|p)m$/, 'kgf·m'],
  [/^kgf?cm$/, 'kgf·cm'],
];

/** The unit of this role that a text spells, if any. */
export function unitIn(text: string, role: Role): string | undefined {
  if (text.length > LONGEST) return undefined;
  // A dot that was decoded wrongly is still a dot.
  const key = unitKey(text.replace(/[\uFFFD_・･]/g, ''));
  const spelt = SPELLINGS.find(([pattern]) => pattern.test(key.toLowerCase()))?.[1];
  return Object.keys(UNITS[role]).find((unit) => unit === spelt || unitKey(unit) === key);
}

/** Whether a label names a role, in one of the commoner languages. */
export function names(label: string, role: Role): boolean {
  return label.length <= LONGEST && NAMES[role].test(label.toLowerCase());
}

function bracketed(label: string): string[] {
  return [...label.matchAll(/[([{]([^)\]}]*)/g)].map(([, inside = '']) => inside.trim());
}

/** The unit in a label: in its brackets, or else its last words. */
export function unitOfLabel(label: string, role: Role): string | undefined {
  if (label.length > LONGEST) return undefined;
  const named = names(label, role);
  // As in "n/min-1" and "M/Nm".
  const parted =
    named || /^M\//.test(label) ? label.replace(/^([^/]*[^/\d]{4}|[nMt])\//, '$1 ') : label;
  const words = parted.split(/[\s_,:]+/);
  // Many a label ends in "min" or "s" and is no time.
  const endings = role === 'time' && !named ? [] : [3, 2, 1].map((n) => words.slice(-n).join(' '));
  return [...bracketed(label), label, ...endings].map((text) => unitIn(text, role)).find(Boolean);
}

/** Whether a label gives the unit of a power or of a road speed. */
export function measuresOther(label: string): boolean {
  const others = [...Object.keys(POWER), ...Object.keys(VELOCITY), 'PS', 'bhp', 'kph'];
  const texts = [...bracketed(label.slice(0, LONGEST)), label.split(/[\s_]/).at(-1) ?? ''];
  return texts.some((text) => others.some((unit) => unit.toLowerCase() === text.toLowerCase()));
}

/** Whether a label holds a factor, as "1000 rpm" does. Some mean to multiply by it, and some to divide. */
export function isScaled(label: string): boolean {
  return /([×*/]|(rpm|nm|\b)x) ?(10|0[.,])|(?<![\p{L}\d])(10+ ?[x×](?!\p{L})|10 ?[\^²³⁻]|1e-?\d|10+ ?(rpm|N|min|1\/)|['’]?000(?!\d)|k )|thousand|tausend/iu.test(
    label.slice(0, LONGEST).replace(/(@|\bat|\bbei) ?[\d.,]+/gi, ''),
  );
}
