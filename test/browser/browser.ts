/* Serves the built site under a base path, and opens its pages in Chromium. */
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const BASE = '/some/base';
export const PHONE = { width: 360, height: 740 };

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!path) throw new Error('put chromium on the PATH, or its path in CHROMIUM');
  return path;
}

let browser, server;
export let site;

beforeAll(async () => {
  const serve = sirv('site');
  server = createServer((request, response) => {
    if (!request.url.startsWith(`${BASE}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(BASE.length);
    serve(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  site = `http://127.0.0.1:${server.address().port}${BASE}/`;
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

/** Opens a page. The test fails on any console error, dialog, or request that leaves the site. */
export async function open(path, viewport = { width: 1280, height: 900 }) {
  const context = await browser.newContext({
    viewport,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  const faults = [];
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on('dialog', (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  await context.route(
    (url) => !url.href.startsWith(site),
    (route) => faults.push(route.request().url()) && route.abort(),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(new URL(path, site).href);
  return page;
}

/** How far a page is wider than its window. */
export const overflow = (page) =>
  page.evaluate('document.documentElement.scrollWidth - document.documentElement.clientWidth');
