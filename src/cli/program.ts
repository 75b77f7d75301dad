import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { EpicyclicError } from '../model/errors.js';
import { addAnalyze } from './analyze.js';
import { addCatalog } from './catalog.js';
import { addDraw } from './draw.js';
import { addSearch } from './search.js';
import { addSimulate } from './simulate.js';
import { printable, type Terminal } from './terminal.js';

const BAD_INPUT = 1;
const BAD_USAGE = 2;

/** The `epicyclic` command, with all its subcommands. */
export function commandOf(terminal: Terminal): Command {
  const program = new Command('epicyclic')
    .description('Analyse epicyclic gear trains.')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('(add --help for the usage)')
    .configureOutput({ writeOut: terminal.write, writeErr: terminal.warn })
    .addHelpText('afterAll', '\nExit codes: 0 done, 1 bad input, 2 bad usage.');
  addAnalyze(program, terminal);
  addSimulate(program, terminal);
  addSearch(program, terminal);
  addDraw(program, terminal);
  addCatalog(program, terminal);
  return program;
}

/** Runs the command, and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await commandOf(terminal).parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && BAD_USAGE;
    if (!(error instanceof EpicyclicError)) throw error;
    terminal.warn(`error: ${printable(error.message)} [${error.code}]\n`);
    return BAD_INPUT;
  }
}
