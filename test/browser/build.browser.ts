/* Builds the site from a copy of the project that has a fault. */
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

it('an export without a comment fails the build', { timeout: 240_000 }, () => {
  const copy = mkdtempSync(join(tmpdir(), 'epicyclic-build-'));
  onTestFinished(() => rmSync(copy, { recursive: true, force: true }));
  const own = readdirSync('.').filter((name) => !/^(\.|node_modules$|site$|dist$)/.test(name));
  for (const name of own) cpSync(name, join(copy, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  appendFileSync(join(copy, 'src/index.ts'), 'export const unexplained = 1;\n');
  const build = ['--import', 'tsx', 'docs/generator/build.ts'];
  const { status, stdout, stderr } = spawnSync(process.execPath, build, {
    cwd: copy,
    encoding: 'utf8',
  });
  expect(stdout + stderr).toMatch(/unexplained.*does not have any documentation/);
  expect(stderr).not.toContain('broken link');
  expect(status).toBe(1);
});
