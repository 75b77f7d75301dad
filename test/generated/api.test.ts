import { expect, it } from 'vitest';
import { commandReport, libraryReport } from './api-report.js';

it('the public API is what docs/api-report.txt promises', async () => {
  const report = `${await libraryReport()}\n${commandReport()}`;
  expect(report).toContain('function solveRatio<');
  await expect(report).toMatchFileSnapshot('../../docs/api-report.txt');
}, 120_000);
