import { isAlias, isPair, isScalar, isSeq, Lexer, parseDocument, visit, type Document } from 'yaml';
import { invalid, show } from '../model/errors.js';
import { placeIn } from '../model/json-text.js';
import { atMost, MAX_DEPTH } from '../model/limits.js';

/** The parser takes about a second, and hundreds of megabytes, for a million characters. */
const MAX_YAML = 200_000;
const MAX_ALIASES = 1000;

/** Where a document or a scenario has a name. YAML would read `name: 1` as a number. */
const NAMES =
  /^(name|input|output|initialState|schedule\.(name|engaged)|(elements\..+|springs)\.(on|between)|prescribedSpeeds\..+\.untilLock|parts\.[^.]+\.(meshes|gears\.[^.]+\.planet))$/;

const OWN_WORDS: Partial<Record<string, string>> = {
  MULTIPLE_DOCS: 'a second document begins; keep one in a file',
  NON_STRING_KEY: 'a key must be plain text',
};

type Refusal = (offset: number, cause: string) => never;

/** `[0, 0,5, 1]` is four numbers, but was meant as three. */
function checkCommas(items: readonly unknown[], refuse: Refusal): void {
  const ranges = items.flatMap((item) =>
    isScalar(item) && typeof item.value === 'number' && item.range ? [item.range] : [],
  );
  const gaps = ranges.slice(1).map(([start], index) => start - (ranges[index]?.[1] ?? 0));
  const tight = ranges[gaps.indexOf(1)];
  if (tight && gaps.some((gap) => gap > 1))
    refuse(tight[1], 'is this a decimal comma? Write a point, or a space after each comma');
}

function tidy(document: Document, refuse: Refusal): void {
  const anchors = new Set<string>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node) && !anchors.has(node.source)) {
        refuse(node.range?.[0] ?? 0, `no anchor ${show(node.source)} comes before this`);
      }
      if (!isAlias(node) && node.anchor) anchors.add(node.anchor);
      if (!('items' in node)) return;
      if (isSeq(node) && node.flow) checkCommas(node.items, refuse);
      // The parser's own check takes quadratic time.
      const keys = new Set<unknown>();
      for (const item of node.items) {
        const key = isPair(item) && item.key;
        if (!isScalar(key)) continue;
        if (keys.has(key.value)) {
          refuse(key.range?.[0] ?? 0, `${show(key.value)} is given twice; rename or remove one`);
        }
        keys.add(key.value);
      }
    },
  });
  visit(document, {
    Scalar(_, node, ancestors) {
      if (typeof node.value !== 'number') return;
      const place = ancestors.flatMap((one) => (isPair(one) ? [String(one.key)] : [])).join('.');
      if (NAMES.test(place)) node.value = node.source;
    },
  });
}

/** Refuses early what would cost the parser much time or memory. */
function checkSize(text: string): void {
  let [depth, aliases] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') atMost(MAX_DEPTH, ++depth, 'levels of nesting');
    if (token === ']' || token === '}') depth = Math.max(0, depth - 1);
    if (token.startsWith('*')) atMost(MAX_ALIASES, ++aliases, 'uses of aliases');
  }
}

/** Reads YAML text as the data that the same JSON would give. */
export function readYaml(source: string): unknown {
  atMost(MAX_YAML, source.length, 'characters of YAML (JSON may be longer)');
  const text = source.replace(/\r\n?/g, '\n');
  const refuse = (offset: number, cause: string): never =>
    invalid([], `${placeIn(text, offset)}: ${cause}`);
  checkSize(text);
  try {
    // Under a directive for YAML 1.1, 030 would be octal.
    const options = {
      schema: 'core',
      merge: true,
      stringKeys: true,
      uniqueKeys: false,
      prettyErrors: false,
    };
    const document = parseDocument(text, options);
    const [fault] = [...document.errors, ...document.warnings];
    if (fault?.code === 'RESOURCE_EXHAUSTION') throw new RangeError();
    if (fault) refuse(fault.pos[0], `not valid YAML: ${OWN_WORDS[fault.code] ?? fault.message}`);
    tidy(document, refuse);
    return document.toJS({ maxAliasCount: MAX_ALIASES });
  } catch (error) {
    if (error instanceof RangeError) atMost(MAX_DEPTH, Infinity, 'levels of nesting');
    if (error instanceof ReferenceError) atMost(MAX_ALIASES, Infinity, 'uses of aliases');
    if ((error as Error).name === 'Error')
      invalid([], `not valid YAML: ${(error as Error).message}`);
    throw error;
  }
}
