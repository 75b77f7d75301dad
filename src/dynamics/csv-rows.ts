/* CSV as spreadsheets save it, cut into cells. Only this file loads the CSV library. */
import Papa from 'papaparse';
import { invalid } from '../model/errors.js';
import { atMost, MAX_TEXT } from '../model/limits.js';

/** In order of preference: a comma may also stand inside a number. */
const DELIMITERS = ['\t', ';', '|', ','];
const MAX_LINES = 200_000;
const MAX_CELLS = 2_000_000;
/** A longer cell is neither a label nor a number, and patterns would overflow on it. */
const LONGEST = 1000;
const PREVIEW = 100_000;

/** A line that is not blank, with its cells trimmed. */
export interface CsvRow {
  /** From 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Whether it began with `#` or `//`. A header may; a point may not. */
  readonly comment: boolean;
}

/** Whether a cell begins as a number does. */
export function looksNumeric(cell: string): boolean {
  return /^[(−–+-]?[.,]?\d/.test(cell);
}

/** Whether a cell is what a spreadsheet shows for a failed one: `#DIV/0!`, `#N/A` or `####`. */
export function isFailure(cell: string): boolean {
  return /^#(##+|N\/?[ADV]|[¡¿]?[\p{Lu}/0]+[!?])$/u.test(cell);
}

/** Whether a row is blank, or a line across the table. A single dash may be an accountant's zero. */
function isRule(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  return filled.every((cell) => /^[-–—=]{2,}$/.test(cell)) || /^#{9,}$/.test(filled.join(' '));
}

function split(text: string, delimiter: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' });
}

function occurrences(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

function delimiterOf(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = split(text.slice(0, PREVIEW), delimiter);
    return data.filter((cells) => cells.filter((cell) => looksNumeric(cell.trim())).length > 1)
      .length;
  });
  // A title or a note may hold numbers too, so it takes more than a few lines to overrule the order.
  const enough = Math.max(...scores) / 2;
  return DELIMITERS.find((_, index) => (scores[index] ?? 0) > enough) ?? ',';
}

/** The rows of a CSV text, and what parts their cells. */
export function csvRows(source: string): { rows: CsvRow[]; delimiter: string } {
  atMost(MAX_TEXT, source.length, 'characters');
  if (source.includes('\0')) invalid([], 'this is not text; save it as CSV, and decode any UTF-16');
  const text = source
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\uFF01-\uFF5E]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    // A title may begin with a word in quotes.
    .replace(/^"([^"\n,;\t]*)"(?= \p{L})/gmu, '$1');
  atMost(MAX_LINES, occurrences(text, '\n'), 'lines');
  const delimiter = /^"?sep=(.)/i.exec(text)?.[1] ?? delimiterOf(text);
  atMost(MAX_CELLS, occurrences(text, delimiter), 'cells');
  const { data, errors } = split(text, delimiter);
  const rows: CsvRow[] = [];
  let line = 1;
  data.forEach((raw, index) => {
    if (index === errors[0]?.row)
      invalid([], `line ${line}: a quote is not closed where its cell ends`);
    // A spreadsheet keeps a number as text by ="1" or '1.
    const cells = raw.map((cell) =>
      cell
        .trim()
        .slice(0, LONGEST)
        .replace(/(?<=\d) #.*/, '')
        .trim()
        .replace(/^=?"(.*)"$|^'(?=[-\d])/s, '$1')
        .trim(),
    );
    const [first = '', ...rest] = cells;
    const comment =
      /^(#|\/\/)/.test(first) &&
      !isFailure(first) &&
      (/^(#+[\s\d]|\/\/)/.test(first) || !rest.some(looksNumeric));
    if (comment) cells[0] = first.replace(/^[#/\s]+/, '');
    if (!isRule(cells) && !/^sep=/i.test(first)) rows.push({ line, cells, comment });
    line += raw.join('').split('\n').length;
  });
  return { rows, delimiter };
}
