/**
 * Named gearboxes, each with its source and caveats, and tables of usual values.
 *
 * @module @gears/epicyclic/catalog
 */
import { fordModelT, ravigneaux, simpson, simpsonOverdrive, thm440 } from './classic-automatics.js';
import type { CatalogEntry } from './entry.js';
import { manualFiveSpeed, rohloff } from './hand-shifted.js';
import { ford10r80, gm8l90, lepelletier } from './modern-automatics.js';
import { humpage, nrel5mw, winch, wolfrom } from './reducers.js';
import { differential, prius, southPointingChariot } from './two-input.js';
import { wilsonFourSpeed, wilsonStudy, wilsonThreeSpeed } from './wilson.js';

export * from './classic-automatics.js';
export type { CatalogTrain, CatalogEntry, Provenance } from './entry.js';
export * from './hand-shifted.js';
export * from './modern-automatics.js';
export * from './reducers.js';
export * from './two-input.js';
export * from './wilson.js';
export * from '../statics/usual-values.js';

/**
 * Every entry, under the name that the `epicyclic` command knows it by.
 *
 * @example
 * ```ts
 * import { catalog } from '@gears/epicyclic/catalog';
 *
 * const train = catalog.get('simpson')?.();
 * train?.name; // → "Simpson three-speed"
 * train?.schedule.map(({ name }) => name); // → ["1", "2", "3", "R"]
 * ```
 */
export const catalog: ReadonlyMap<string, CatalogEntry> = /* @__PURE__ */ new Map<
  string,
  CatalogEntry
>([
  ['simpson', simpson],
  ['simpson-overdrive', simpsonOverdrive],
  ['thm-440', thm440],
  ['ravigneaux', ravigneaux],
  ['wilson-three-speed', wilsonThreeSpeed],
  ['wilson-four-speed', wilsonFourSpeed],
  ['wilson-study', wilsonStudy],
  ['ford-model-t', fordModelT],
  ['lepelletier', lepelletier],
  ['gm-8l90', gm8l90],
  ['ford-10r80', ford10r80],
  ['manual-five-speed', manualFiveSpeed],
  ['rohloff', rohloff],
  ['prius', prius],
  ['differential', differential],
  ['south-pointing-chariot', southPointingChariot],
  ['winch', winch],
  ['humpage', humpage],
  ['wolfrom', wolfrom],
  ['nrel-5mw', nrel5mw],
]);
