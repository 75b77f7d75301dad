/* Builds the site. A missing comment or a broken link fails it. */
import { build } from 'esbuild';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Application } from 'typedoc';
import { brokenLinks } from './links.js';
import { pages } from './pages.js';
import { addTheme } from './theme.js';

const SITE = 'site';

async function render(stage: string): Promise<boolean> {
  const documents = [];
  for (const [path, text] of await pages()) {
    await mkdir(dirname(join(stage, path)), { recursive: true });
    await writeFile(join(stage, path), text);
    if (path.endsWith('.md') && path !== 'README.md') documents.push(join(stage, path));
  }
  const app = await Application.bootstrap({
    readme: join(stage, 'README.md'),
    projectDocuments: documents.map((path) => path.replaceAll('\\', '/')),
  });
  addTheme(app);
  const project = await app.convert();
  if (!project) return false;
  app.validate(project);
  await app.generateDocs(project, SITE);
  return !app.logger.hasErrors() && !app.logger.hasWarnings();
}

const stage = await mkdtemp(join(tmpdir(), 'epicyclic-site-'));
const rendered = await render(stage).finally(() => rm(stage, { recursive: true, force: true }));
await build({
  entryPoints: [
    { in: 'docs/generator/site.css', out: 'site' },
    { in: 'docs/playground/playground.css', out: 'playground' },
    { in: 'docs/playground/main.tsx', out: 'playground' },
    { in: 'docs/playground/worker.ts', out: 'worker' },
  ],
  outdir: join(SITE, 'assets'),
  bundle: true,
  minify: true,
  format: 'esm',
  loader: { '.woff2': 'file', '.woff': 'empty', '.ttf': 'empty' },
});
const broken = await brokenLinks(SITE);
for (const link of broken) console.error(`broken link in ${link}`);
if (!rendered || broken.length) process.exitCode = 1;
