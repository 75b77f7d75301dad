import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { brokenLinks } from '../../docs/generator/links.js';

it('finds links that lead nowhere, need a base path or load from a network', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'links-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'api'));
  writeFileSync(join(folder, 'index.html'), '<h2 id="signs">');
  const good = ['../index.html', '../index.html#signs', '#', 'https://example.org/'];
  const bad = ['index.html', '../index.html#sings', '/index.html', '#signs'];
  const anchors = [...good, ...bad].map((link) => `<a class="x" href="${link}">`);
  writeFileSync(join(folder, 'api/a.html'), `${anchors}<img src="https://example.org/a.png">`);
  expect(await brokenLinks(folder)).toEqual(
    [...bad, 'https://example.org/a.png'].map((link) => `api/a.html: ${link}`),
  );
});
