import { readdir, readFile } from 'node:fs/promises';
import { join, posix, sep } from 'node:path';

/** Every link of a built site that leads nowhere, depends on the base path, or loads from a network. */
export async function brokenLinks(folder: string): Promise<string[]> {
  const listed = await readdir(folder, { recursive: true });
  const files = new Set(listed.map((file) => file.replaceAll(sep, '/')));
  const pages = new Map<string, string>();
  for (const file of files) {
    if (file.endsWith('.html')) pages.set(file, await readFile(join(folder, file), 'utf8'));
  }
  const works = (page: string, tag: string, link: string): boolean => {
    if (/^(\w+:|\/\/)/.test(link)) return tag === 'a' || link.startsWith('data:');
    if (link.startsWith('/')) return false;
    const [path = '', anchor] = decodeURIComponent(link).split('#');
    const target = path ? posix.join(posix.dirname(page), path.replace(/\?.*/, '')) : page;
    // The playground keeps its state where other pages have an anchor.
    if (!anchor || anchor.includes('=') || !pages.has(target)) return files.has(target);
    return pages.get(target)?.includes(` id="${anchor}"`) ?? false;
  };
  return [...pages].flatMap(([page, html]) =>
    [...html.matchAll(/<(a|link|script|img)\b[^>]*?\s(?:href|src)="([^"]*)"/g)].flatMap(
      ([, tag = '', link = '']) => (works(page, tag, link) ? [] : [`${page}: ${link}`]),
    ),
  );
}
