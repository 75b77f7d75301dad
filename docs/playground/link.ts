/* The state as the part of a URL after `#`, which no server sees. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { stateOfGearbox, type Fields, type State } from './state.js';

/** The most bytes that a link's document may unpack to. */
const MAX_DOCUMENT = 1_000_000;
const WORDS = ['gearbox', 'input', 'output', 'diagram', 'part'] as const;
const LISTS = ['engaged', 'held'] as const;
const FORMS = ['speeds', 'shift', 'search'] as const;

function pack(text: string): string {
  const bytes = Array.from(deflateSync(strToU8(text)), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(packed: string): string {
  const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  const text = inflateSync(bytes, { out: new Uint8Array(MAX_DOCUMENT + 1) });
  if (text.length > MAX_DOCUMENT) throw new RangeError('too long');
  return strFromU8(text);
}

/** The link to a state. An unchanged catalogue entry goes by its name alone. */
export function toLink(state: State): string {
  const link = new URLSearchParams();
  for (const key of WORDS) if (state[key] !== undefined) link.set(key, state[key]);
  for (const key of LISTS) {
    for (const name of state[key] ?? []) link.append(key, name);
    if (state[key]?.length === 0) link.set(key, '');
  }
  for (const form of FORMS) {
    for (const [key, value] of Object.entries(state[form] ?? {})) link.set(`${form}.${key}`, value);
  }
  if (state.text !== stateOfGearbox(state.gearbox ?? '')?.text) {
    link.set('document', pack(state.text));
  }
  return link.toString();
}

/** The state in a link, or else the Simpson gearbox and what was wrong with the link. */
export function fromLink(hash: string): { state: State; problem?: string } {
  const link = new URLSearchParams(hash.replace(/^#/, ''));
  const fallback = { text: '', ...stateOfGearbox('simpson') };
  const gearbox = link.get('gearbox');
  const packed = link.get('document');
  let start = stateOfGearbox(gearbox ?? (packed === null ? 'simpson' : ''));
  try {
    if (packed !== null) start = { ...start, text: unpack(packed) };
  } catch {
    return { state: fallback, problem: 'The document in this link is cut short, or too long.' };
  }
  if (!start) return { state: fallback, problem: `The catalogue has no gearbox "${gearbox}".` };

  const list = (key: string): string[] | undefined =>
    link.has(key) ? link.getAll(key).filter(Boolean) : undefined;
  const form = (name: string): Fields | undefined => {
    const fields = [...link].filter(([key]) => key.startsWith(`${name}.`));
    if (!fields.length) return undefined;
    return Object.fromEntries(fields.map(([key, value]) => [key.slice(name.length + 1), value]));
  };
  const rest: Partial<State> = Object.fromEntries<unknown>([
    ...WORDS.slice(1).map((key) => [key, link.get(key) ?? undefined] as const),
    ...LISTS.map((key) => [key, list(key)] as const),
    ...FORMS.map((key) => [key, form(key)] as const),
  ]);
  return { state: { ...start, ...rest } };
}
