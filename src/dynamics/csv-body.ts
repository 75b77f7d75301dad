/* Which rows below a header are points. A row is dropped only if it cannot be one. */
import { at } from '../math/lists.js';
import { invalid, show } from '../model/errors.js';
import type { Header } from './csv-header.js';
import { isFailure, looksNumeric, type CsvRow } from './csv-rows.js';

const TOTAL =
  /^((grand |sub)?total[es]?|sum(m[ae])?|somm[ae]|gesamt|average|avg|mean|median|mittel(wert)?|moyenne|m[eé]dia|std\.? ?dev)\s*(:|\(.*\))?$/i;
const EXTREME = /^(min(imum)?|max(imum)?|peak)\b/i;

/** The rows that hold points: not comments, a repeated header, totals, or notes at the end. */
export function bodyOf(rows: readonly CsvRow[], header: Header, delimiter: string): CsvRow[] {
  const { first, labels } = header;
  const own = ({ cells }: CsvRow): string[] =>
    [header.over, header.torque].map(({ index }) => cells[index] ?? '');
  const refuse = ({ line }: CsvRow, cause: string): never => invalid([], `line ${line}: ${cause}`);
  const labelOf = ({ cells }: CsvRow): string => cells.find(Boolean) ?? '';
  const lead = Math.min(header.over.index, header.torque.index);
  const heads = new Set(rows.slice(0, first).map(({ cells }) => cells.join()));
  const body = rows.slice(first).filter((row) => {
    const label = labelOf(row);
    if (heads.has(row.cells.join())) return false;
    if (row.comment && lead && /^\d+$/.test(label) && own(row).every(looksNumeric))
      refuse(row, '"#" could begin a comment or a label; remove it, or the row');
    if (row.comment || TOTAL.test(label)) return false;
    if (/^[-\d.]+([,;\t][-\d.]+){2,}$/.test(label) && !own(row).some(Boolean))
      refuse(row, 'its cells are parted otherwise than those of the header');
    return own(row).some(Boolean);
  });

  // A column that numbers the rows has a word only in a row that is no point.
  const numbered = (row: CsvRow): boolean => row.cells.slice(0, lead).some(looksNumeric);
  const counted = 2 * body.filter(numbered).length > body.length;
  const worded = (row: CsvRow): boolean => counted && !numbered(row) && !looksNumeric(labelOf(row));
  const earliest = new Map(body.map((row) => [own(row)[0], row] as const).reverse());
  const isFooter = (row: CsvRow): boolean => {
    const [over = '', torque = ''] = own(row);
    if (EXTREME.test(labelOf(row)))
      return worded(row) || !looksNumeric(over) || earliest.get(over) !== row;
    const note =
      !(over && torque) && /\s\p{L}/u.test(over + torque) && !/^\S+ (rpm|N)/i.test(over + torque);
    return note || ![over, torque].some((cell) => isFailure(cell) || /^\W{0,2}\d/.test(cell));
  };
  while (body.length && isFooter(at(body, body.length - 1))) body.pop();

  const commas = delimiter === ',';
  const named = labels.map(Boolean);
  const width = commas ? named.lastIndexOf(true) + 1 : labels.length;
  const gap = named.indexOf(false, named.indexOf(true));
  for (const row of body) {
    if (looksNumeric(row.cells[gap] ?? '') && row.cells.length <= named.lastIndexOf(true))
      refuse(row, 'its cells do not stand under those of the header');
    if (worded(row))
      refuse(row, `${show(labelOf(row))} may be no point; number the row, or remove it`);
    if (row.cells.slice(width).some(looksNumeric))
      refuse(row, 'it has more cells than the header; quote numbers that hold a comma');
    if (commas && own(row).some((cell) => /^0\d\d(\.\d*)?$/.test(cell)))
      refuse(row, 'a number seems to be cut at its thousands; quote numbers that hold a comma');
  }
  return body.length > 1 ? body : invalid([], 'a curve needs two rows of numbers below its header');
}
