import { catalog } from '@gears/epicyclic/catalog';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { toLink } from '../../docs/playground/link.js';
import { open, overflow, PHONE } from './browser.js';

const region = (page, name) => page.getByRole('region', { name, exact: true });
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const field = (page, name) => page.getByLabel(name, { exact: true });
const shown = (page, name) => expect.poll(() => region(page, name).textContent());
const picture = async (page, name = 'Diagram') =>
  decodeURIComponent(await region(page, name).locator('img').getAttribute('src'));
const clipboard = (page) => page.evaluate('navigator.clipboard.readText()');

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path(), 'utf8');
}

it('follows elements and teeth', async () => {
  const page = await open('playground.html');
  await shown(page, 'Result').toContain('379/136');
  await button(page, 'F1').click();
  await shown(page, 'Result').toContain('Neutral');
  await button(page, 'F2').click();
  await shown(page, 'Result').toContain('26/17');
  expect(await button(page, '2').getAttribute('aria-pressed')).toBe('true');
  expect(await picture(page)).toContain('gear 2');
  expect(await page.locator('.formula .katex').isVisible()).toBe(true);

  // In second gear the ratio is 1 + sun / ring, and sun / (sun + ring) of the power rolls through two meshes.
  await field(page, 'front.sun').fill('34');
  await shown(page, 'Result').toContain('3/2');
  await shown(page, 'Result').toContain(`${(100 - (100 * (1 - 0.98 * 0.99)) / 3).toFixed(2)} %`);
  // Sun and ring have 102 teeth together, which four planets do not divide.
  await field(page, 'planets of front').fill('4');
  await shown(page, 'Assembly').toContain('front, warning');
  await button(page, 'E2').click();
  await shown(page, 'Result').toContain('Locked');
});

it('draws every gearbox in every way', async () => {
  const page = await open('playground.html');
  for (const [id, entry] of catalog) {
    await field(page, 'Gearbox').selectOption(id);
    await field(page, 'Kind').selectOption('stick');
    await expect.poll(() => picture(page)).toContain(`<title>${entry().name}: stick`);
    for (const kind of ['lever', 'power', 'block', 'graph', 'front', 'shifts']) {
      await field(page, 'Kind').selectOption(kind);
    }
  }
});

it('runs a train of two degrees of freedom from two speeds, or with a shaft held', async () => {
  const page = await open('playground.html#gearbox=prius&diagram=power');
  await field(page, 'Input speed, rpm').fill('2000');
  await field(page, 'Its speed, rpm').fill('3300');
  await button(page, 'Solve').click();
  // 30 × 3300 + 78 × 1500 = 108 × 2000, and 100 N·m at 2000 rpm is 20.94 kW.
  await shown(page, 'Result').toMatch(/engine2000.0100.020.94.*ring1500.0/);
  expect(await picture(page)).toContain('20.9 kW');
  await field(page, 'Second shaft').selectOption('ring');
  await field(page, 'Its speed, rpm').fill('3500');
  await page.keyboard.press('Tab');
  // 30 × −1900 + 78 × 3500 = 108 × 2000
  await shown(page, 'Result').toMatch(/mg1-1900.0.*mg2/);
  await button(page, 'mg1').click();
  await shown(page, 'Result').toContain('13/18');
});

it('shows an error beside its cause, and keeps the last good result', async () => {
  const page = await open('playground.html');
  await field(page, 'front.sun, number').clear();
  await page.keyboard.type('120\n');
  expect(
    await page.locator('.slider', { hasText: 'front.sun' }).getByRole('alert').textContent(),
  ).toMatch(/must be larger than its sun \(120\).*still for 36/);
  await shown(page, 'Result').toContain('379/136');

  const editor = field(page, 'Train document');
  const text = await editor.inputValue();
  const line = text.slice(0, text.indexOf('rear.ring')).split('\n').length;
  await editor.fill(text.replace('rear.ring', 'rear.rign'));
  await shown(page, 'Document').toContain('did you mean "ring"?');
  await button(page, `Go to line ${line}`).click();
  await shown(page, 'Result').toMatch(/last good result.*379\/136/);
  await editor.fill(text.replace('"version": 1,', '"version": 1'));
  await shown(page, 'Document').toContain('Go to line 3');
  await editor.fill(text.replace('"sun": 36', '"sun": 34'));
  await shown(page, 'Schedule').toContain('3/2');
  expect(await page.getByRole('alert').count()).toBe(0);
});

it('runs a shift, and saves its plot, samples and scenario', async () => {
  const page = await open('playground.html');
  await field(page, 'Input speed').fill('3000 kg');
  await button(page, 'Run shift').click();
  await expect.poll(() => field(page, 'Input speed').getAttribute('aria-invalid')).toBe('true');
  await field(page, 'Input speed').fill('2500 rpm');
  await button(page, 'Run shift').click();
  await shown(page, 'Shift').toMatch(/Shift time \d/);
  expect(await picture(page, 'Shift')).toContain('F2 locks');
  expect(await download(page, 'Download plot (SVG)')).toContain('F2 locks');
  expect(JSON.parse(await download(page, 'Download scenario (JSON)')).initialState).toBe('1');
  const rows = (await download(page, 'Download samples (CSV)'))
    .trim()
    .split('\r\n')
    .map((row) => row.split(','));
  const last = (name) => rows.at(-1)[rows[0].indexOf(`"speed ${name} (rad/s)"`)];
  expect(last('input') / last('output')).toBeCloseTo(26 / 17, 9);
});

it('never shows a result as current under other inputs', async () => {
  const page = await open('playground.html');
  const dimmed = () => expect.poll(() => region(page, 'Shift').locator('.stale').count());
  await button(page, 'Run shift').click();
  await shown(page, 'Shift').toMatch(/Shift time \d/);
  await dimmed().toBe(0);
  await field(page, 'Input torque').fill('400 N·m');
  await dimmed().toBe(1);
  await button(page, 'Copy link').click();
  expect(await clipboard(page)).toContain('shift.torque=400');
  expect(JSON.parse(await download(page, 'Download scenario (JSON)')).torques).toEqual({
    input: 400,
  });
  await field(page, 'Duration').fill('0.05 s');
  await page.keyboard.press('Tab');
  await shown(page, 'Shift').toContain('lasts until 0.4 s');
  await dimmed().toBe(1);
});

it('drops what was being typed when it goes back', async () => {
  const page = await open('playground.html');
  await field(page, 'Gearbox').selectOption('ravigneaux');
  await button(page, 'Run shift').click();
  await shown(page, 'Shift').toMatch(/peak jerk/);
  await field(page, 'Input torque').fill('333 N·m');
  await page.goBack();
  await shown(page, 'Result').toContain('379/136');
  await button(page, 'Copy link').click();
  expect(await clipboard(page)).not.toContain('shift.');
});

it('shows a gearbox’s caveats, and undercut teeth', async () => {
  const page = await open('playground.html#gearbox=gm-8l90');
  await shown(page, 'Result').toContain(catalog.get('gm-8l90')().meta.caveats[0]);
  await field(page, 'P1.sun').fill('13');
  await shown(page, 'Assembly').toContain('"sun" is undercut');
});

it('searches in a worker, and opens a design with one click', async () => {
  const page = await open('playground.html');
  await field(page, 'Target ratio').fill('ten');
  await button(region(page, 'Search'), 'Search').click();
  await expect.poll(() => field(page, 'Target ratio').getAttribute('aria-invalid')).toBe('true');
  await field(page, 'Target ratio').fill('-70');
  await field(page, 'Least efficiency (0 to 1)').fill('');
  await Promise.all([page.waitForEvent('worker'), field(page, 'Target ratio').press('Enter')]);
  await shown(page, 'Search').toContain('proven');
  await button(page, 'Open design 1').click();
  await shown(page, 'Result').toMatch(/Ratio-70[A-Z]/);
  await page.goBack();
  await shown(page, 'Result').toContain('379/136');
});

it('shows a long search’s progress, and cancels it', async () => {
  const page = await open(
    'playground.html#search.target=123.456&search.teeth=1200&search.planets=&search.tolerance=0.5&search.rank=efficiency',
  );
  await expect
    .poll(() => field(page, 'Search progress').evaluate((bar) => bar.value))
    .toBeGreaterThan(0);
  await button(page, 'F1').click();
  await shown(page, 'Result').toContain('Neutral');
  // Leaving an edited field for the button must not start another.
  await field(page, 'Target ratio').fill('124');
  await button(page, 'Cancel').click();
  await shown(page, 'Search').toContain('Stopped');
});

it('shares its state by link, and hands the train over', async () => {
  const page = await open('playground.html');
  await field(page, 'rear.sun').fill('38');
  await button(page, 'R').click();
  await field(page, 'Kind').selectOption('lever');
  await button(page, 'Run shift').click();
  await button(page, 'Copy link').click();
  const link = await clipboard(page);
  await expect.poll(() => page.url()).toBe(link);

  const shared = await open(link);
  await shown(shared, 'Result').toMatch(/Ratio-2[A-Z]/);
  await shown(shared, 'Shift').toContain('Shift time');
  expect(await download(shared, 'Download diagram (SVG)')).toContain('lever diagram, gear R');
  expect(JSON.parse(await download(shared, 'Download train (JSON)')).parts.rear.sun).toBe(38);
  await button(shared, 'Copy TypeScript').click();
  expect(await clipboard(shared)).toContain('.part("rear", simpleSet({ sun: 38, ring: 76');
});

it('keeps a link’s text as text', async () => {
  const name = '<img src=x onerror=alert(1)>}\\href{javascript:alert(1)}{$x$}';
  const document = {
    version: 1,
    name,
    parts: { [name]: { type: 'simple', sun: 9, ring: 72 } },
    elements: { [name]: { type: 'brake', on: `${name}.ring` } },
    input: `${name}.sun`,
    output: `${name}.carrier`,
    schedule: [{ name, engaged: [name] }],
  };
  const page = await open(
    `playground.html#${toLink({ text: JSON.stringify(document), search: { target: name } })}`,
  );
  await shown(page, 'Result').toMatch(/Ratio9/);
  await shown(page, 'Search').toContain('<img src=x');
  expect(await button(page, name).count()).toBe(2);
  expect(await page.locator('#workbench').locator('a, img[src=x]').count()).toBe(0);
  await page.goto(`${page.url().split('#')[0]}#gearbox=${encodeURIComponent(name)}`);
  await expect.poll(() => page.getByRole('alert').textContent()).toContain(`no gearbox "${name}"`);
});

it('works by keyboard alone, on a phone’s width', async () => {
  const page = await open('playground.html', PHONE);
  const tabTo = async (target) => {
    for (let presses = 0; presses < 120; presses++) {
      if (await target.evaluate((element) => element.matches(':focus'))) return;
      await page.keyboard.press('Tab');
    }
    throw new Error(`the keyboard does not reach ${target}`);
  };
  const hidden = ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth;
  await page.waitForLoadState('networkidle');
  await expect.poll(() => page.locator('.formula').evaluate(hidden)).toBeLessThan(2);
  await tabTo(button(page, '2'));
  await page.keyboard.press('Space');
  await tabTo(field(page, 'front.sun'));
  await page.keyboard.press('ArrowLeft');
  await shown(page, 'Result').toContain('103/68');
  await page.keyboard.press('ArrowLeft');
  await shown(page, 'Result').toContain('3/2');
  for (const target of [
    button(page, 'Run shift'),
    button(region(page, 'Search'), 'Search'),
    button(page, 'Open design 1'),
  ]) {
    await tabTo(target);
    await page.keyboard.press('Enter');
    expect(await overflow(page)).toBe(0);
  }
  await shown(page, 'Result').toMatch(/Ratio50[A-Z]/);
});
