import { BEST_CASE } from '../statics/drive-warnings.js';
import type { Drive } from '../statics/drive.js';
import type { PowerFlow } from '../statics/power-types.js';
import type { Analysis } from './analysis.js';
import type { StateAnalysis } from './state-analysis.js';
import { byState, cellText, paragraph, prefix, type Cell } from './state-table.js';
import { decimal, table } from './table.js';

function rowsOf(
  heading: string,
  header: readonly string[],
  rows: readonly (readonly Cell[])[],
  textColumns?: number,
): string[] {
  const cells = rows.map((row) => row.map((cell) => cellText(cell)));
  return rows.length ? [table(heading, header, cells, textColumns)] : [];
}

/** The efficiency of each state, either way round. */
export function efficiencies({
  states,
  torqueUnit,
  meshEfficiency: { external, internal },
}: Analysis): string[] {
  return byState(
    `Efficiency (meshes without their own: ${external} external, ${internal} internal)`,
    states,
    [torqueUnit ? 'as loaded' : 'driving', 'driven back'],
    ({ efficiency, backEfficiency, drive }, _, back) => {
      if (drive && !back) return drive.selfLocking ? 'self-locking' : drive.efficiency;
      const result = back ? backEfficiency : efficiency;
      if (result?.wouldLock.length) return 'tied up';
      if (result?.wrongWay.length) return 'freewheels';
      return result?.selfLocking ? 'self-locking' : result?.value;
    },
  );
}

function meshTable(flow: PowerFlow, unit: string, scale: number): string[] {
  const rows = flow.meshes.map(({ name, at, total, rolling, coupling, loss }) => [
    ...[name, at],
    ...[total, rolling, coupling, loss].map((power) => power && power / scale),
  ]);
  const header = ['mesh', 'entering at', 'total', 'rolling', 'coupling', 'loss'];
  return rowsOf(`Power in the meshes, with losses (${unit})`, header, rows, 2);
}

/** Power through shafts and parts and, for a single state, through meshes. */
export function powers({ states, shafts, speedUnit, torqueUnit }: Analysis): string[] {
  const real = states.some(({ drive }) => drive) || (speedUnit && torqueUnit);
  const unit = real ? 'W' : 'input = 1';
  const flowOf = ({ efficiency, drive }: StateAnalysis): PowerFlow | undefined =>
    (drive ?? efficiency)?.flow;
  const scale = (flow: PowerFlow): number => (real ? 1 : flow.inputPower);
  const flows = states.flatMap((state) => flowOf(state) ?? []);
  const parts = Object.keys(flows[0]?.parts ?? {});
  const through = (
    what: string,
    names: readonly string[],
    read: (flow: PowerFlow, name: string) => number | undefined,
  ): string[] =>
    byState(`${what} (${unit})`, states, names, (state, name) => {
      const flow = flowOf(state);
      const power = flow && read(flow, name);
      return flow && (power === undefined ? 'indeterminate' : power / scale(flow));
    });
  const loops = states.flatMap((state) =>
    (flowOf(state)?.circulation ?? []).map(({ loop, multiple }) => {
      const way = [...loop, ...loop.slice(0, 1)].map(({ name }) => name).join(' → ');
      return `${prefix(state)}${decimal(multiple)} × input, round ${way}`;
    }),
  );
  return [
    ...through('Power into shafts, with losses', shafts, (flow, name) => flow.shafts[name]?.power),
    ...through('Rolling power in parts', parts, (flow, name) => flow.parts[name]?.rolling),
    ...(states.length === 1 ? flows.flatMap((flow) => meshTable(flow, unit, scale(flow))) : []),
    ...paragraph(loops, 'Circulating power'),
  ];
}

function driveTables(heading: string, drive: Drive): string[] {
  if (drive.selfLocking) return paragraph([`${heading}: self-locking`]);
  const { inputPower, outputPower, efficiency, shafts, racks, belts } = drive;
  const sums = `${decimal(inputPower)} W in, ${decimal(outputPower)} W out, efficiency ${decimal(efficiency)}`;
  const columns = <T>(
    entries: Readonly<Record<string, T | undefined>>,
    fields: (keyof T)[],
  ): Cell[][] =>
    Object.entries(entries).map(([name, entry]) => [
      name,
      ...fields.map((f) => entry?.[f] as Cell),
    ]);
  return [
    ...rowsOf(
      `${heading}: ${sums}`,
      ['shaft', 'rpm', 'Hz', 'rad/s', 'N·m', 'useful W', 'lost W'],
      columns(shafts, ['rpm', 'frequency', 'speed', 'torque', 'usefulPower', 'dissipatedPower']),
    ),
    ...rowsOf(
      'Racks',
      ['rack', 'm/s', 'N', 'useful W', 'lost W'],
      columns(racks, ['speed', 'force', 'usefulPower', 'dissipatedPower']),
    ),
    ...rowsOf('Belts and chains', ['part', 'm/s', 'pull, N'], columns(belts, ['speed', 'pull'])),
  ];
}

/** The whole drive of each state, where a motor is given. */
export function drives({ states }: Analysis): string[] {
  return states.flatMap(({ name, drive }) =>
    drive ? driveTables(name === undefined ? 'Drive' : `Drive in gear ${name}`, drive) : [],
  );
}

/** What makes a state's efficiency doubtful. */
export function powerWarnings(state: StateAnalysis): string[] {
  const { drive, efficiency } = state;
  const unrated = efficiency?.unrated.map(
    (part) => `${part} has no "efficiency"; only slip counts`,
  );
  return [
    ...(drive?.warnings.map(({ message }) => prefix(state) + message) ?? unrated ?? []),
    ...(efficiency?.bestCase ? [prefix(state) + BEST_CASE] : []),
  ];
}
