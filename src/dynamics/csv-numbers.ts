/* Numbers as spreadsheets write them: 1,234.5 or 1.234,5 or 1 234,5. */
import { invalid, show } from '../model/errors.js';

/** What stands before the decimals. */
export type DecimalMark = '.' | ',';

/** A cell's text, and where it is. */
export interface Cell {
  readonly line: number;
  readonly text: string;
}

/** No longer cell is a number. */
const LONGEST = 100;

const PATTERNS = {
  '.': /^[-+]?(?=\.?\d)(\d*|[1-9]\d{0,2}([, '’])\d{3}(\2\d{3})*)(\.\d*)?(e[-+]?\d+)?$/i,
  ',': /^[-+]?(?=,?\d)(\d*|[1-9]\d{0,2}([. '’])\d{3}(\2\d{3})*)(,\d*)?(e[-+]?\d+)?$/i,
};

/** A cell's number and whatever follows it, such as a unit. */
export function splitCell(cell: string): [number: string, rest: string] {
  if (cell.length > LONGEST) return ['', cell.slice(0, LONGEST)];
  const text = cell
    .replace(/\s/g, ' ')
    .replace(/^[−–]/, '-')
    .replace(/^\((.*)\)$/, '-$1');
  const [, number = '', rest = ''] =
    /^(.*) (1\/min)$/.exec(text) ?? /^([-+]?[\d.,'’ ]*(?:e[-+]?\d+)?)(.*)$/i.exec(text) ?? [];
  return [number.trim(), rest.trim()];
}

/** The value of a number that is written with this mark; NaN if it is not one. */
export function valueOf(number: string, mark: DecimalMark): number {
  if (!PATTERNS[mark].test(number)) return NaN;
  return Number(number.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.'));
}

/** The one mark with which a cell is a number, if only one will do. */
function markOf({ text }: Cell): DecimalMark | undefined {
  const [point, comma] = [valueOf(text, '.'), valueOf(text, ',')].map((one) => !Number.isNaN(one));
  return point === comma ? undefined : point ? '.' : ',';
}

/**
 * The decimal mark of some cells. Where they leave it open, the file's `others` may settle it, and
 * then what is `usual` for its kind; it is an error only where the mark changes a value.
 */
export function decimalMarkOf(
  cells: readonly Cell[],
  others: () => readonly Cell[],
  usual: (open: readonly Cell[]) => DecimalMark | undefined,
): DecimalMark {
  const shown = (among: readonly Cell[]): (Cell | undefined)[] =>
    ['.', ','].map((mark) => among.find((cell) => markOf(cell) === mark));
  const [point, comma] = shown(cells);
  if (point && comma) {
    invalid(
      [],
      `line ${comma.line}: ${show(comma.text)} has a decimal comma, but ${show(point.text)} on line ${point.line} has a point; use one`,
    );
  }
  if (point ?? comma) return point ? '.' : ',';
  const open = cells.filter(({ text }) => Math.abs(valueOf(text, '.') - valueOf(text, ',')) > 0);
  const [first] = open;
  if (!first) return '.';
  const [otherPoint, otherComma] = shown(others());
  if (!otherPoint !== !otherComma) return otherPoint ? '.' : ',';
  return (
    usual(open) ??
    invalid(
      [],
      `line ${first.line}: ${show(first.text)} is ${valueOf(first.text, '.')} or ${valueOf(first.text, ',')}; say which mark is the decimal one, with "decimal"`,
    )
  );
}
