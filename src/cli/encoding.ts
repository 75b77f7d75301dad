import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { fail, show } from '../model/errors.js';

/** The encoding that a byte-order mark, or the zero bytes of an ASCII first character, give away. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0 && b === 0) return 'utf-32be';
  const littleEndian = (a === 0xff && b === 0xfe) || b === 0;
  if (littleEndian) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : undefined;
}

/**
 * Decodes a file as people save them. Bytes cannot tell one code page from another, so falling back
 * on the commonest is announced through `notify`.
 */
export function decode(
  bytes: Uint8Array,
  encoding: string | undefined,
  notify: (notice: string) => void,
): string {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    fail(
      'invalid-argument',
      [],
      `unknown encoding ${show(encoding)}; try one such as "windows-1250"`,
    );
  }
  const known = markedEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : encoding);
  if (!known) notify('not UTF-8, so read as Windows-1252; if names look wrong, pass --encoding');
  return iconv.decode(Buffer.from(bytes), known ?? 'windows-1252');
}
