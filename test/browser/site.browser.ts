import { existsSync, readdirSync } from 'node:fs';
import { catalog } from '../../src/catalog/index.js';
import { expect, it } from 'vitest';
import { open, overflow, PHONE, site } from './browser.js';

const guides = readdirSync('site', { recursive: true }).filter(
  (file) => file.endsWith('.html') && !file.startsWith('api'),
);

it('every guide loads whole, and fits a phone', async () => {
  const page = await open('index.html', PHONE);
  expect(guides.length).toBeGreaterThan(30);
  for (const guide of [...guides, 'api/root.html', 'api/dynamics/simulate.html']) {
    await page.goto(site + guide);
    const brokenImages = await page
      .locator('img')
      .evaluateAll((all) => all.filter((image) => !image.naturalWidth).length);
    expect([guide, await overflow(page), brokenImages]).toEqual([guide, 0, 0]);
  }
});

it.each(['', 'dynamics', 'geometry', 'synthesis', 'diagrams', 'catalog'])(
  'every function of the entry "%s" has a page',
  async (entry) => {
    const exported = Object.entries(await import(`@gears/epicyclic${entry && '/'}${entry}`));
    const missing = exported.filter(
      ([name]) => !existsSync(`site/api/${entry || 'root'}/${name}.html`),
    );
    expect([exported.length > 0, missing]).toEqual([true, []]);
  },
);

it.each([
  ['solveRatio', /solveRatio/, 'api/root/solveRatio.html'],
  ['churning', /Efficiency/, 'efficiency.html'],
])('the search finds %s', async (query, title, path) => {
  const page = await open('examples/04-winch.html');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('combobox', { name: /search/i }).pressSequentially(query, { delay: 30 });
  await page.getByRole('option', { name: title }).first().getByRole('link').click();
  await page.waitForURL(site + path);
  expect(await page.locator('h1').textContent()).toMatch(title);
});

it('renders formulas in their own font, and links functions to the reference', async () => {
  const page = await open('conventions.html');
  expect(await page.locator('.katex-display').first().isVisible()).toBe(true);
  await page.evaluate('document.fonts.ready');
  expect(await page.evaluate('[...document.fonts].some((font) => font.status === "loaded")')).toBe(
    true,
  );
  await page.locator('.col-content').getByRole('link', { name: 'solveDrive' }).click();
  await page.waitForURL(`${site}api/root/solveDrive.html`);
  expect(await page.locator('.col-content').textContent()).toContain('Example');
});

it('an example shows what it prints and draws', async () => {
  const page = await open('examples.html');
  await page.locator('.col-content').getByRole('link', { name: 'The winch' }).click();
  await page.waitForURL(/04-winch/);
  expect(await page.locator('code.text').first().textContent()).toContain('ratio -3876/55');
  expect(await page.locator('.col-content img').count()).toBe(3);
});

it('the gallery leads into the playground', async () => {
  const page = await open('gallery.html');
  const links = page.getByRole('link', { name: 'Open it in the playground' });
  expect(await links.count()).toBe(catalog.size);
  await links.and(page.locator('[href$=winch]')).click();
  await expect
    .poll(() => page.getByRole('region', { name: 'Result' }).textContent())
    .toContain('-3876/55');
});
