import { createReadStream, fstatSync, writeFileSync } from 'node:fs';
import { appendFile, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { EpicyclicError, fail, show } from '../model/errors.js';
import { readJson } from '../model/json-text.js';
import { atMost, MAX_TEXT } from '../model/limits.js';
import { isRecord } from '../model/validation.js';
import { decode } from './encoding.js';
import { printable, type Terminal } from './terminal.js';

/** The name that stands for standard input. */
export const STANDARD_INPUT = '-';

function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

async function readBytes(file: string, terminal: Terminal): Promise<Uint8Array> {
  const stream = file === STANDARD_INPUT ? terminal.read?.() : createReadStream(file);
  if (!stream) fail('invalid-argument', [], 'name a file, or pipe one in');
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Uint8Array>) {
      // A pipe may never end.
      if ((length += chunk.length) > MAX_TEXT) break;
      chunks.push(chunk);
    }
  } catch (error) {
    fail('invalid-argument', [], `cannot be read: ${causeOf(error)}`);
  }
  atMost(MAX_TEXT, length, 'bytes');
  return Buffer.concat(chunks);
}

/** Runs `read`, and names the file in any error. */
export async function within<T>(file: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof EpicyclicError) error.message = `${labelOf(file)}: ${error.message}`;
    throw error;
  }
}

function labelOf(file: string): string {
  return file === STANDARD_INPUT ? 'standard input' : file;
}

/** A text file's content, however it is encoded. */
export async function loadText(
  file: string,
  encoding: string | undefined,
  terminal: Terminal,
): Promise<string> {
  const text = decode(await readBytes(file, terminal), encoding, (notice) => {
    terminal.warn(`note: ${printable(labelOf(file))}: ${notice}\n`);
  });
  return text.trim() ? text : fail('invalid-document', [], 'it is empty');
}

/** The data in a JSON or YAML file. Its extension says which; without one, JSON begins with `{`. */
export async function loadData(
  file: string,
  encoding: string | undefined,
  terminal: Terminal,
): Promise<unknown> {
  const text = await loadText(file, encoding, terminal);
  const json = !/\.ya?ml$/i.test(file) && (/\.json$/i.test(file) || /^\s*[{[]/.test(text));
  // YAML's library is loaded only now, so that JSON does not wait for it.
  const data = json ? readJson(text) : (await import('./yaml.js')).readYaml(text);
  // Almost any text is a YAML string.
  return isRecord(data)
    ? data
    : fail('invalid-document', [], `expected fields in JSON or YAML, got ${show(data)}`);
}

/** Writes to a standard output that is a file, and fails unless all of the text goes in. */
export function writeWhole(text: string): void {
  try {
    writeFileSync(1, text);
  } catch (error) {
    fail('invalid-argument', [], `standard output: cannot be written: ${causeOf(error)}`);
  }
}

/** Where a link leads, even if nothing is there yet. */
async function targetOf(file: string): Promise<string> {
  return realpath(file).catch(async (error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    const link = await readlink(file).catch(() => undefined);
    return link === undefined ? file : targetOf(resolve(await realpath(dirname(file)), link));
  });
}

/** Writes a file whole or not at all, and never over one of the command's `inputs`. */
export async function save(file: string, text: string, inputs: readonly string[]): Promise<void> {
  const [old, ...read] = await Promise.all(
    [file, ...inputs].map((one) => stat(one, { bigint: true }).catch(() => undefined)),
  );
  if (inputs.includes(STANDARD_INPUT)) read.push(fstatSync(0, { bigint: true }));
  if (old?.isFile() && read.some((one) => one?.ino === old.ino && one.dev === old.dev)) {
    fail('invalid-argument', [], `${file}: this is an input; choose another name`);
  }
  try {
    // A device or a pipe must not be replaced, and a link must stay one.
    if (old && (!old.isFile() || /^\/dev\/(std|fd\/)/.test(file))) await appendFile(file, text);
    else await replace(await targetOf(file), text, old && Number(old.mode));
  } catch (error) {
    fail('invalid-argument', [], `${file}: cannot be written: ${causeOf(error)}`);
  }
}

async function replace(file: string, text: string, mode: number | undefined): Promise<void> {
  const draft = `${file}.${process.pid}.part`;
  const handle = await open(draft, 'wx', mode);
  try {
    await handle
      .writeFile(text)
      // The umask may have narrowed the mode. Not every file system has one.
      .then(() => (mode === undefined ? undefined : handle.chmod(mode).catch(() => undefined)))
      .then(() => handle.sync())
      .finally(() => handle.close());
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
