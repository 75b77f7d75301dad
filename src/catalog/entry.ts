import type { Train, TrainNames } from '../model/document.js';
import { withTeeth, type Teeth } from '../model/with-teeth.js';

/** Where a catalogue entry comes from. It is the train's `meta`. */
export type Provenance = {
  /** The source of its teeth and connections. */
  readonly source: string;
  /** What is fitted, chosen, inferred or unconfirmed, and where the source errs. */
  readonly caveats: readonly string[];
};

/** A train of the catalogue. */
export type CatalogTrain<Names extends TrainNames = TrainNames> = Train<Names> & {
  /** What it is called. */
  readonly name: string;
  /** Its source and caveats. */
  readonly meta: Provenance;
};

/** Makes a named gearbox, with its own teeth or with some replaced as {@link withTeeth} does. */
export type CatalogEntry<Names extends TrainNames = TrainNames> = (
  teeth?: Teeth,
) => CatalogTrain<Names>;

/** An entry that is built only when it is called, so that a bundler can drop the others. */
export function entry<Names extends TrainNames>(build: () => Train<Names>): CatalogEntry<Names> {
  return (teeth) => {
    const train = build();
    return (teeth === undefined ? train : withTeeth(train, teeth)) as CatalogTrain<Names>;
  };
}

export const BECKER = 'M. Becker, Trens de Engrenagens (SEM0104), EESC-USP';
export const TEXTBOOK_LAYOUT = 'The usual textbook layout, for which no teeth are printed';
