import { statSync } from 'node:fs';
import { catalog } from '../catalog/index.js';
import type { Train } from '../model/document.js';
import { fail, show } from '../model/errors.js';
import { suggest } from '../model/names.js';
import { parseTrain } from '../model/parse.js';
import { loadData, STANDARD_INPUT, within } from './files.js';
import type { Terminal } from './terminal.js';

/** The train in a file, or else the catalogue's gearbox of that name. */
export async function loadTrain(
  source: string,
  encoding: string | undefined,
  terminal: Terminal,
): Promise<Train> {
  const bareName = source !== STANDARD_INPUT && /^[\w-]{1,60}$/.test(source);
  if (!bareName || statSync(source, { throwIfNoEntry: false })?.isFile()) {
    return within(source, async () => parseTrain(await loadData(source, encoding, terminal)));
  }
  return (
    catalog.get(source)?.() ??
    fail('unknown-name', [], `no file or gearbox ${show(source)}${suggest(source, catalog.keys())}`)
  );
}
