#!/usr/bin/env node
import { fstatSync } from 'node:fs';
import { writeWhole } from './files.js';
import { run } from './program.js';

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Node's stream for a file takes no notice of a write that is cut short.
const output = fstatSync(1);
const toFile = output.isFile() || (output.isCharacterDevice() && !process.stdout.isTTY);

process.exitCode = await run(process.argv.slice(2), {
  write: toFile ? writeWhole : (text) => process.stdout.write(text),
  warn: (text) => process.stderr.write(text),
  live: process.stderr.isTTY,
  read: process.stdin.isTTY ? undefined : () => process.stdin,
});
