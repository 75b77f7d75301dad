import { at } from '../math/lists.js';
import { settingOf, withoutFields, type Setting } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { solveEfficiency, type EfficiencyOptions } from '../statics/efficiency.js';
import { solvePowerFlow } from '../statics/power-flow.js';
import type { PowerFlow } from '../statics/power-types.js';
import { isLoaded } from './block.js';
import { Canvas, COLOURS, figures } from './canvas.js';
import type { Edge, Vertex } from './layers.js';
import { drawNetwork } from './network.js';
import { teethText, titleOf, type DiagramOptions } from './subject.js';

const WIDEST = 20;

interface Stream {
  readonly from: string;
  readonly to: string;
  readonly power: number;
  readonly port?: string;
}

function streamsOf({ model, engaged }: Setting, flow: PowerFlow): Stream[] {
  const shaft = (link = 0): string => `shaft ${at(model.links, link).name}`;
  const streams: Stream[] = [
    ...Object.entries(flow.external).map(([name, power = 0]) => ({
      from: `${power > 0 ? 'in' : 'out'} ${name}`,
      to: shaft(model.linkByName.get(name)),
      power,
    })),
    ...[...model.parts.values()].flatMap(({ name: part, members }) =>
      [...members].map(([port, { name, link }]) => ({
        from: shaft(link),
        to: `part ${part}`,
        power: flow.parts[part]?.members[name]?.total ?? 0,
        port,
      })),
    ),
    ...engaged.flatMap(({ name, links }) =>
      links.map((link, side) => ({
        from: `element ${name}`,
        to: shaft(link),
        power: (side ? -1 : 1) * (flow.elements[name] ?? 0),
      })),
    ),
  ];
  return streams
    .filter(({ power }) => power)
    .map((one) =>
      one.power > 0 ? one : { ...one, from: one.to, to: one.from, power: -one.power },
    );
}

function drawFlow(
  canvas: Canvas,
  setting: Setting,
  flow: PowerFlow,
  amount: (power: number) => string,
): void {
  const streams = streamsOf(setting, flow);
  const circling = new Set(
    flow.circulation.flatMap(({ loop }) =>
      loop.map((node, i) =>
        [node, at(loop, (i + 1) % loop.length)]
          .map(({ kind, name }) => `${kind} ${name}`)
          .join('.'),
      ),
    ),
  );
  const largest = Math.max(...streams.map(({ power }) => power));
  const widthOf = (power: number): number => Math.max(0.8, (WIDEST * power) / largest);
  const edges = streams.map(({ from, to, power, port }): Edge => {
    const round = circling.has(`${from}.${to}`);
    const label = `${round ? '↻ ' : ''}${port ? `${port} ` : ''}${amount(power)}`;
    return {
      from,
      to,
      label,
      width: widthOf(power),
      arrow: true,
      colour: round ? COLOURS.output : COLOURS.input,
      data: { 'data-power': String(power), 'data-circulating': round ? '' : undefined },
    };
  });
  const vertices = [...new Set(streams.flatMap(({ from, to }) => [from, to]))].flatMap(
    (id): Vertex[] => {
      const [kind = '', name] = [id.split(' ')[0], id.slice(id.indexOf(' ') + 1)];
      const part = kind === 'part' ? setting.model.parts.get(name) : undefined;
      const lines = part
        ? [name, teethText(part)].filter(Boolean)
        : [['in', 'out'].includes(kind) ? `power ${kind}` : name];
      const own: Vertex = {
        id,
        lines,
        shape: part ? 'block' : 'pill',
        fill: kind === 'element' ? COLOURS.engaged : undefined,
      };
      const loss = (part ? flow.parts[name] : kind === 'shaft' ? flow.shafts[name] : undefined)
        ?.loss;
      if (!loss) return [own];
      edges.push({
        from: id,
        to: `loss ${id}`,
        width: widthOf(loss),
        arrow: true,
        colour: COLOURS.faint,
        data: { 'data-loss': String(loss) },
      });
      return [
        own,
        { id: `loss ${id}`, lines: [`loss ${amount(loss)}`], shape: 'pill', colour: COLOURS.faint },
      ];
    },
  );
  drawNetwork(canvas, vertices, edges, 'TB');
}

/**
 * An SVG of where the power goes, in arrows as wide as their power, with the losses and any
 * circulating power. It is in W or kW if both `known` and `torques` are given, or else in per cent
 * of the input.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { powerFlowDiagram } from '@gears/epicyclic/diagrams';
 *
 * const svg = powerFlowDiagram(simpson(), {
 *   state: '1',
 *   known: { input: '100 rad/s' },
 *   torques: { input: '200 N·m' },
 * });
 * svg.includes('20 kW'); // → true
 * ```
 */
export function powerFlowDiagram<Names extends TrainNames>(
  train: Train<Names>,
  options?: EfficiencyOptions<NoInfer<Names>> & DiagramOptions,
): string;
export function powerFlowDiagram(
  train: Train,
  options?: EfficiencyOptions & DiagramOptions,
): string {
  const setting = settingOf(train, options);
  const title = titleOf(setting, 'power flow', options);
  const canvas = new Canvas();
  if (!isLoaded(setting, options)) {
    const cause =
      'Nothing is drawn, since input and output have no one ratio here. Name a gear, or give speeds and torques.';
    return canvas.finish(title, cause, [cause]);
  }
  const { flow: lossy, value, wrongWay, wouldLock } = solveEfficiency(train, options);
  const flow = lossy ?? solvePowerFlow(train, withoutFields(options, 'meshEfficiency'));
  const real = options?.known && options.torques;
  const amount = (power: number): string =>
    real
      ? power < 1000
        ? `${figures(power)} W`
        : `${figures(power / 1000)} kW`
      : `${figures((100 * power) / flow.inputPower)} %`;
  drawFlow(canvas, setting, flow, amount);
  const shared = Object.values(flow.parts).some((part) => part?.power === undefined);
  const notes = [
    lossy
      ? `Efficiency ${figures(100 * value, 4)} %.`
      : 'Self-locking: this is the flow without losses.',
    ...flow.circulation.map(({ multiple }) => `↻ ${figures(multiple)} × the input circulates.`),
    ...(shared ? ['Power on redundant paths is indeterminate, and is not drawn.'] : []),
    ...[...wrongWay, ...wouldLock].map(
      (name) => `One-way clutch ${name} does not let the train run so.`,
    ),
  ];
  return canvas.finish(title, notes.join(' '), notes);
}
