import { Argument, Option, type Command } from 'commander';
import {
  blockDiagram,
  frontView,
  graphDiagram,
  graphDot,
  leverDiagram,
  powerFlowDiagram,
  shiftChart,
  stickDiagram,
  type FrontViewOptions,
  type GraphOptions,
} from '../diagrams/index.js';
import type { Train } from '../model/document.js';
import type { EfficiencyOptions } from '../statics/efficiency.js';
import { save, STANDARD_INPUT } from './files.js';
import {
  assigned,
  collect,
  collectAssignment,
  efficiencyFlag,
  withConditions,
  type Request,
} from './request.js';
import type { Terminal } from './terminal.js';
import { loadTrain } from './train-source.js';

interface Flags
  extends
    Pick<Request, 'engaged' | 'held' | 'speed' | 'torque' | 'loaded' | 'meshEfficiency'>,
    Pick<GraphOptions, 'state' | 'form' | 'title'>,
    Pick<FrontViewOptions, 'part' | 'period'> {
  readonly input?: string;
  readonly output?: string;
  readonly save?: string;
  readonly encoding?: string;
}

type Options = GraphOptions & FrontViewOptions & EfficiencyOptions;

interface Kind {
  readonly draw: (train: Train, options: Options) => string;
  /** The flags that it takes besides the common ones. */
  readonly flags: readonly (keyof Flags)[];
}

const COMMON: readonly (keyof Flags)[] = ['input', 'output', 'title', 'save', 'encoding'];
const CONDITIONS = ['state', 'engaged', 'held'] as const;

const KINDS = {
  lever: { draw: leverDiagram, flags: [...CONDITIONS, 'speed'] },
  stick: { draw: stickDiagram, flags: CONDITIONS },
  graph: { draw: graphDiagram, flags: [...CONDITIONS, 'form'] },
  dot: { draw: graphDot, flags: [...CONDITIONS, 'form'] },
  block: { draw: blockDiagram, flags: [...CONDITIONS, 'torque', 'loaded'] },
  power: {
    draw: powerFlowDiagram,
    flags: [...CONDITIONS, 'speed', 'torque', 'loaded', 'meshEfficiency'],
  },
  front: { draw: frontView, flags: [...CONDITIONS, 'speed', 'part', 'period'] },
  shifts: { draw: shiftChart, flags: [] },
} satisfies Record<string, Kind>;

function refuseStrayFlags(command: Command, kind: string, flags: Flags): void {
  for (const option of command.options) {
    const flag = option.attributeName() as keyof Flags;
    if (flags[flag] === undefined || COMMON.includes(flag)) continue;
    const takers = Object.entries<Kind>(KINDS).flatMap(([name, one]) =>
      one.flags.includes(flag) ? [name] : [],
    );
    if (!takers.includes(kind)) {
      command.error(
        `error: --${option.name()} does not apply to ${kind}; it is for ${takers.join(', ')}`,
      );
    }
  }
}

/** The library's options. Those not given are left out, since each diagram refuses the others'. */
function optionsOf(train: Train, flags: Flags): Options {
  const { state, engaged, held, loaded, meshEfficiency, form, part, period, title } = flags;
  const input = flags.input ?? train.input;
  const options: Options = {
    ...{ state, engaged, held, loaded, meshEfficiency, form, part, period, title },
    input,
    output: flags.output,
    known: assigned('--speed', flags.speed, input),
    torques: assigned('--torque', flags.torque, input),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** Adds `epicyclic draw`. */
export function addDraw(program: Command, terminal: Terminal): void {
  const drawing = program
    .command('draw')
    .description('draw a diagram as SVG, or the graph as DOT')
    .addArgument(new Argument('<kind>', 'what to draw').choices(Object.keys(KINDS)))
    .argument(
      '<train>',
      `a document, a name from the catalogue, or ${STANDARD_INPUT} for standard input`,
    )
    .option('--save <file>', 'write to this file instead of standard output')
    .option('--title <text>', 'write this above it')
    .option('--state <name>', 'this row of the schedule');
  withConditions(drawing)
    .option(
      '--speed <[shaft=]value>',
      "lever, power, front: a known speed, by default the input's (repeatable)",
      collectAssignment,
    )
    .option(
      '--torque <[shaft=]value>',
      "block, power: a known torque, by default the input's (repeatable)",
      collectAssignment,
    )
    .option(
      '--loaded <shaft>',
      'block, power: a further shaft whose torque is to be found (repeatable)',
      collect,
    )
    .option(
      '--mesh-efficiency <external[,internal]>',
      'power: instead of 0.98,0.99',
      efficiencyFlag,
    )
    .addOption(
      new Option('--form <form>', 'graph, dot: how turning pairs are drawn').choices([
        'conventional',
        'canonical',
      ]),
    )
    .option('--part <name>', 'front: this set or pair instead of the first')
    .option('--period <time>', 'front: make it turn, its fastest shaft once in this time')
    .option('--encoding <name>', 'the code page of a file that is not Unicode')
    .addHelpText(
      'after',
      `
Examples:
  epicyclic draw stick gm-8l90 --state 3 --save third.svg
  epicyclic draw power simpson --state 1 --speed "3000 rpm" --torque "200 N·m"
  epicyclic draw front simpson --part rear --state 1 --period "4 s"`,
    )
    .action(async (kind: keyof typeof KINDS, source: string, flags: Flags, command: Command) => {
      refuseStrayFlags(command, kind, flags);
      if (/\.(png|jpe?g|pdf)$/i.test(flags.save ?? ''))
        command.error('error: --save writes SVG or DOT text; name the file so');
      const train = await loadTrain(source, flags.encoding, terminal);
      const { draw }: Kind = KINDS[kind];
      const text = draw(train, optionsOf(train, flags));
      if (flags.save === undefined || flags.save === STANDARD_INPUT) terminal.write(text);
      else await save(flags.save, text, [source]);
    });
}
