import { InvalidArgumentError, Option, type Command } from 'commander';
import { withoutFields } from '../model/conditions.js';
import { fail } from '../model/errors.js';
import { byName } from '../model/names.js';
import { searchElements, searchLayouts, searchTeeth } from '../synthesis/index.js';
import type {
  ElementDesign,
  ElementSearchOptions,
  LayoutSearchOptions,
  RatioDesign,
  SearchOptions,
  SearchResult,
  ToothRange,
  ToothSearchOptions,
} from '../synthesis/index.js';
import { save } from './files.js';
import {
  assigned,
  collectAssignment,
  efficiencyFlag,
  numberFlag,
  type Assignment,
} from './request.js';
import { searchText } from './search-text.js';
import { asJson, type Terminal } from './terminal.js';
import { loadTrain } from './train-source.js';

const BAR = 30;

interface OutputFlags {
  readonly json?: boolean;
  readonly save?: string;
  readonly encoding?: string;
  readonly selfLocking?: boolean;
}

interface ToothFlags extends Omit<ToothSearchOptions, 'target'> {
  readonly target: readonly Assignment[];
  readonly gear?: readonly Assignment[];
}

function rangeFlag(text: string): ToothRange {
  const [, min, max = min] = /^(\d+)(?:\.\.(\d+))?$/.exec(text.trim()) ?? [];
  if (!min) throw new InvalidArgumentError('Expected teeth, or a range such as 12..100.');
  return { min: Number(min), max: Number(max) };
}

function withCommon(command: Command): Command {
  return command
    .option('--limit <count>', 'how many designs (default: 10)', numberFlag)
    .option('--planets <count>', 'every set must take this many, equally spaced', numberFlag)
    .option('--max-ring <teeth>', 'the largest ring', numberFlag)
    .option('--min-efficiency <share>', 'the least efficiency, such as 0.9', numberFlag)
    .option('--self-locking', 'it must not drive back')
    .addOption(new Option('--back-drivable', 'it must drive back').conflicts('selfLocking'))
    .option('--max-planet-speed <multiple>', "as a multiple of the input's speed", numberFlag)
    .option('--mesh-efficiency <external[,internal]>', 'instead of 0.98,0.99', efficiencyFlag)
    .option('--time-budget <time>', 'then give the best so far (default: 60 s)')
    .option('--json', 'print JSON, with each design as a document')
    .option('--save <file>', "write the best design's document");
}

function withRatios(command: Command): Command {
  return withCommon(command)
    .option('--teeth <min..max>', 'for every gear (default: 12..250)', rangeFlag)
    .option('--tolerance <share>', 'the largest error, such as 0.01', numberFlag)
    .addOption(new Option('--rank <by>', 'what is best').choices(['error', 'size', 'efficiency']));
}

function collectGear(text: string, earlier?: readonly Assignment[]): Assignment[] {
  if (!text.includes('=')) throw new InvalidArgumentError('Expected part.gear=TEETH.');
  rangeFlag(text.slice(text.lastIndexOf('=') + 1));
  return collectAssignment(text, earlier);
}

function toothOptions({ target, gear, ...rest }: ToothFlags): ToothSearchOptions {
  const [only] = target;
  const plain = only && only.shaft === undefined && target.length === 1;
  if (!plain && target.some(({ shaft }) => shaft === undefined)) {
    fail('invalid-argument', ['--target'], 'give one ratio, or STATE=RATIO for each');
  }
  const ranges = (gear ?? []).map(({ shaft = '', value }) => [shaft, rangeFlag(value)] as const);
  return {
    ...rest,
    gears: byName(ranges),
    ...(plain ? { target: only.value } : { targets: assigned('--target', target, undefined) }),
  };
}

/** Adds `epicyclic search` and its three kinds. */
export function addSearch(program: Command, terminal: Terminal): void {
  const run = async <Flags extends SearchOptions>(
    flags: Flags & OutputFlags,
    source: string | undefined,
    search: (options: Flags) => Promise<SearchResult<RatioDesign | ElementDesign>>,
  ): Promise<void> => {
    const onProgress = (share: number): void => {
      const done = Math.floor(BAR * share);
      if (terminal.live)
        terminal.warn(
          `\r[${'#'.repeat(done)}${'.'.repeat(BAR - done)}] ${Math.floor(100 * share)} %`,
        );
    };
    const options = withoutFields(
      { ...flags, onProgress, ...(flags.selfLocking && { backDrivable: false }) },
      'json',
      'save',
      'encoding',
      'selfLocking',
    );
    const result = await search(options).finally(() => {
      if (terminal.live) terminal.warn(`\r${' '.repeat(BAR + 8)}\r`);
    });
    terminal.write(flags.json ? asJson(result) : searchText(result, source === undefined));
    const [best] = result.designs;
    if (flags.save === undefined) return;
    if (!best) fail('invalid-argument', [], `${flags.save}: not written, since there is no design`);
    await save(flags.save, asJson(best.train), source === undefined ? [] : [source]);
  };

  const search = program
    .command('search')
    .description('find layouts, teeth or elements for the ratios wanted');
  const onTrain = (name: string, description: string): Command =>
    search
      .command(name)
      .description(description)
      .argument('<train>', 'a document, or a name from the catalogue')
      .option('--encoding <name>', 'the code page of a file that is not Unicode');

  withRatios(search.command('layouts').description('the best trains of one or two simple sets'))
    .requiredOption('--target <ratio>', 'input speed over output speed')
    .option('--sets <count>', 'the most sets', numberFlag, 2)
    .action((flags: LayoutSearchOptions & OutputFlags) => run(flags, undefined, searchLayouts));
  withRatios(onTrain('teeth', 'the best teeth for a given train'))
    .requiredOption('--target <[state=]ratio>', 'a ratio wanted (repeatable)', collectAssignment)
    .option(
      '--gear <part.gear=min..max>',
      'pin a gear, or give its range (repeatable)',
      collectGear,
    )
    .option('--mismatch <teeth>', 'how far a set may be from coaxial', numberFlag)
    .option('--short-suns', "let a planet's other steps overhang the sun")
    .action(async (source: string, flags: ToothFlags & OutputFlags) => {
      const train = await loadTrain(source, flags.encoding, terminal);
      await run(toothOptions(flags), source, (options) => searchTeeth(train, options));
    });
  withCommon(onTrain('elements', 'the best places for clutches and brakes'))
    .requiredOption('--count <elements>', 'how many', numberFlag)
    .requiredOption('--forward <gears>', 'how many forward gears', numberFlag)
    .option('--reverse <gears>', 'how many reverse gears (default: 1)', numberFlag)
    .option('--spread <ratio>', 'the spread wanted', numberFlag)
    .addOption(new Option('--rank <by>', 'what is best').choices(['score', 'efficiency']))
    .action(async (source: string, flags: ElementSearchOptions & OutputFlags) => {
      const train = await loadTrain(source, flags.encoding, terminal);
      await run(flags, source, (options) => searchElements(train, options));
    });
}
