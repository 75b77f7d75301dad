import { isAlias, isPair, isScalar, Lexer, parseDocument, visit, type Document } from 'yaml';
import { invalid, show } from '../model/errors.js';
import { placeIn } from '../model/json-text.js';
import { atMost, MAX_DEPTH } from '../model/limits.js';

/** The parser takes about a second, and hundreds of megabytes, for a million characters. */
const MAX_YAML = 500_000;
const MAX_ALIASES = 1000;

/** Where a document or a scenario has a name. YAML would read `name: 1` as a number. */
const NAMES = /^(name|input|output|initialState|schedule\.(name|engaged))$/;

const OWN_WORDS: Partial<Record<string, string>> = {
  MULTIPLE_DOCS: 'a second document begins; keep one in a file',
  NON_STRING_KEY: 'a key must be plain text',
};

function tidy(document: Document, refuse: (offset: number, cause: string) => never): void {
  const anchors = new Set<string>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node) && !anchors.has(node.source)) {
        refuse(node.range?.[0] ?? 0, `no anchor ${show(node.source)} comes before this`);
      }
      if (!isAlias(node) && node.anchor) anchors.add(node.anchor);
      if (!('items' in node)) return;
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

/** The parser would take hundreds of megabytes before it noticed brackets that only open. */
function checkNesting(text: string): void {
  let depth = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') atMost(MAX_DEPTH, ++depth, 'levels of nesting');
    if (token === ']' || token === '}') depth--;
  }
}

/** Reads YAML text as the data that the same JSON would give. */
export function readYaml(source: string): unknown {
  atMost(MAX_YAML, source.length, 'characters of YAML (JSON may be longer)');
  const text = source.replace(/\r\n?/g, '\n');
  const refuse = (offset: number, cause: string): never =>
    invalid([], `${placeIn(text, offset)}: ${cause}`);
  checkNesting(text);
  try {
    const options = { merge: true, stringKeys: true, uniqueKeys: false, prettyErrors: false };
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
