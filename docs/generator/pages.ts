/* Gathers the written and the generated pages, in the form that TypeDoc takes them. */
import { readdir, readFile } from 'node:fs/promises';
import { CONTENTS, type Files } from './contents.js';
import { examplePages } from './example-pages.js';
import { gallery } from './gallery.js';

function asDocument(path: string, text: string): string {
  const title = /^# (.+)/.exec(text)?.[1];
  if (!title) throw new Error(`${path} must begin with a heading`);
  const page = path.replace(/^docs\/|\.md$/g, '');
  return `---\ntitle: ${JSON.stringify(title)}\npage: ${page}\n---\n${text}`;
}

/** Every page and picture of the site, at its path in the project. */
export async function pages(): Promise<Files> {
  const files: Files = new Map([...gallery(), ...(await examplePages())]);
  const written = (await readdir('docs')).filter((file) => /\.(md|svg|schema\.json)$/.test(file));
  for (const path of ['README.md', 'CHANGELOG.md', ...written.map((file) => `docs/${file}`)]) {
    files.set(path, await readFile(path, 'utf8'));
  }
  files.set('LICENSE.md', `# Licence\n\n${await readFile('LICENSE', 'utf8')}`);

  const listed = Object.values(CONTENTS).flat();
  for (const [path, content] of files) {
    const page = /^docs\/(.+)\.md$/.exec(path)?.[1];
    if (page && !listed.includes(page)) throw new Error(`add ${path} to generator/contents.ts`);
    if (!path.endsWith('.md')) continue;
    // A link to a script leads to its page here.
    const text = content
      .replace(/(\]\([./]*examples\/\d[\w-]+)\.ts\)/g, '$1.md)')
      .replace('](LICENSE)', '](LICENSE.md)');
    files.set(path, path === 'README.md' ? text : asDocument(path, text));
  }
  return files;
}
