/* How the examples show tables and figures in a terminal. */
import { mkdirSync, writeFileSync } from 'node:fs';

/** The cells of one line of a table. */
export type Row = readonly (string | number | undefined)[];

/** Prints rows in columns. The first row is the header. */
export function table(rows: readonly Row[]): void {
  const cells = rows.map((row) => row.map((cell) => String(cell ?? '')));
  const width = (column: number): number =>
    Math.max(...cells.map((row) => row[column]?.length ?? 0));
  for (const row of cells) {
    const padded = row.map((cell, column) => cell.padEnd(width(column)));
    console.log(padded.join('  ').trimEnd());
  }
}

/** Saves a diagram under `figures/`, in the current folder. */
export function figure(name: string, svg: string): void {
  mkdirSync('figures', { recursive: true });
  writeFileSync(`figures/${name}.svg`, svg);
  console.log(`Saved figures/${name}.svg`);
}
