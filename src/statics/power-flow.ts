/*
 * Power is torque times speed, worked out exactly and rounded once, to watts. At a gear on a carrier
 * it splits into rolling and coupling power:   τ ω = τ (ω − ω_c) + τ ω_c.
 */
import { signOf, total } from '../math/evaluation.js';
import { asResult, ratioOf, readExact, type Fraction } from '../math/fraction.js';
import { at, groupBy } from '../math/lists.js';
import { settingOf } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail } from '../model/errors.js';
import { GROUND, type Mesh } from '../model/model.js';
import { byName } from '../model/names.js';
import { meshMembers, meshName } from '../model/willis.js';
import { loopsOf, type Stream } from './circulation.js';
import { bySource, termOf, torqueOf, type Action, type Equilibrium } from './equilibrium.js';
import { refuseLosses } from './loading.js';
import {
  operatingPoint,
  powerOf,
  type OperatingOptions,
  type OperatingPoint,
} from './operating-point.js';
import type { Circulation, MeshPower, PowerFlow, PowerNode, PowerSplit } from './power-types.js';
import { terminalsOf, type Terminal } from './terminals.js';

type Known = Fraction | undefined;

/** A terminal with the power that it gives to its link. */
interface Supply extends Terminal {
  readonly power: Known;
}

function sumKnown(values: readonly Known[]): Known {
  return values.every((value) => value !== undefined) ? total(values) : undefined;
}

function sumPositive(values: readonly Known[]): Known {
  return sumKnown(values.filter((value) => !value || signOf(value) > 0));
}

/** All that enters a link. Redundant paths count as one, where that one has a direction. */
function entering(supplies: readonly Supply[], powerOfAll: (actions: Action[]) => Known): Known {
  const shared = supplies.filter(({ power }) => !power);
  const together = powerOfAll(shared.flatMap(({ actions }) => actions));
  if (shared.length && !together?.n) return undefined;
  return sumPositive([together, ...supplies.flatMap(({ power }) => power ?? [])]);
}

function circulationOf(
  { setting, watts }: OperatingPoint,
  supplies: readonly Supply[],
  input: Fraction,
): Circulation[] {
  const nodes = new Map<string, PowerNode>();
  const node = (kind: PowerNode['kind'], name: string): PowerNode => {
    const key = `${kind} ${name}`;
    if (!nodes.has(key)) nodes.set(key, { kind, name });
    return nodes.get(key) as PowerNode;
  };
  const streams = supplies.flatMap(({ kind, owner, link, power }): Stream<PowerNode>[] => {
    if (kind === 'external' || !power?.n) return [];
    const ends = [node(kind, owner), node('shaft', at(setting.model.links, link).name)] as const;
    const [from, to] = signOf(power) > 0 ? ends : [ends[1], ends[0]];
    return [{ from, to, power: power.abs() }];
  });
  return loopsOf(streams).map(({ nodes: loop, power }) => ({
    loop,
    power: asResult(power).valueOf() * watts,
    multiple: asResult(power.div(input)).valueOf(),
  }));
}

/** Reads the power flow off a solved balance. `bearings` are the efficiencies that it counts. */
export function flowOf(
  point: OperatingPoint,
  equilibrium: Equilibrium,
  bearings: ReadonlyMap<number, number> = new Map(),
): PowerFlow {
  const { model, engaged } = point.setting;
  const { speed } = point.motion;
  const actionsOf = bySource(equilibrium.actions);
  const torque = (actions: readonly Action[]): Known => torqueOf(equilibrium, actions.map(termOf));
  const inWatts = (power: Fraction): number => asResult(power).valueOf() * point.watts;
  const rounded = <Key extends string>(powers: Record<Key, Known>): Partial<Record<Key, number>> =>
    Object.fromEntries(
      Object.entries<Known>(powers).flatMap(([key, power]) =>
        power ? [[key, inWatts(power)]] : [],
      ),
    ) as Partial<Record<Key, number>>;

  /** The power that a link gives to the meshes whose actions these are. */
  const split = (
    actions: readonly Action[],
    link: number,
    carrier: number,
  ): Record<keyof PowerSplit, Known> => {
    const given = torque(actions)?.neg();
    const { kind, unsized } = at(model.links, link);
    const frame = kind === 'bevel-planet' ? GROUND : carrier;
    const rolling = powerOf(given, speed(link, frame));
    if (unsized) return { total: undefined, rolling, coupling: undefined };
    return { total: powerOf(given, speed(link)), rolling, coupling: powerOf(given, speed(frame)) };
  };

  const losses = new Map<Mesh, Known>();
  const meshes = model.meshes.map((mesh): MeshPower => {
    const members = meshMembers(model, mesh);
    const sides = [0, 1].map((side) =>
      split([at(actionsOf(mesh), side)], at(mesh.links, side), mesh.links[2]),
    );
    const rolling = sides.map((side) => side.rolling);
    const [a, b] = actionsOf(mesh) as readonly [Action, Action];
    const lossless = a.coefficient * mesh.coefficients[1] === b.coefficient * mesh.coefficients[0];
    const loss = lossless ? ratioOf(0n) : sumKnown(rolling);
    losses.set(mesh, loss);
    const side = Number(mesh.wheels[0].planet === true && !mesh.wheels[1].planet);
    const driver = members[rolling.findIndex((power) => power && signOf(power) > 0)];
    return {
      name: meshName(mesh),
      part: mesh.part,
      at: at(members, side),
      ...(driver !== undefined && { driver }),
      ...rounded({ ...at(sides, side), loss }),
    };
  });

  const supplies = terminalsOf(model, equilibrium.actions).map((terminal): Supply => ({
    ...terminal,
    power: powerOf(torque(terminal.actions), speed(terminal.link)),
  }));
  const ofKind = (kind: Terminal['kind']): Supply[] => supplies.filter((one) => one.kind === kind);
  const byPart = groupBy(ofKind('part'), ({ owner }) => owner);
  const parts = [...model.parts.values()].map(({ name, meshes: own, carrier }) => {
    const members = (byPart.get(name) ?? []).map(
      (member) => [member.name, split(member.actions, member.link, carrier)] as const,
    );
    const sums = rounded({
      power: sumPositive(members.map(([, powers]) => powers.total)),
      rolling: sumPositive(members.map(([, powers]) => powers.rolling)),
      loss: sumKnown(own.map((mesh) => losses.get(mesh))),
    });
    const splits = byName(members.map(([member, powers]) => [member, rounded(powers)]));
    return [name, { ...sums, members: splits }] as const;
  });

  const byLink = groupBy(supplies, ({ link }) => link);
  const shafts = [...model.links.entries()]
    .filter(([link, { kind }]) => kind === 'shaft' || (link !== GROUND && byLink.has(link)))
    .map(([link, { name }]) => {
      const power = entering(byLink.get(link) ?? [], (actions) =>
        powerOf(torque(actions), speed(link)),
      );
      const lost = ratioOf(1n).sub(readExact(bearings.get(link) ?? 1) as Fraction);
      return [name, rounded({ power, loss: powerOf(power, lost) })] as const;
    });

  const external = ofKind('external');
  const powers = external.map(({ power }) => power ?? ratioOf(0n));
  const input = total(powers.filter((power) => signOf(power) > 0));
  if (!inWatts(input) || !Number.isFinite(inWatts(input))) {
    fail('invalid-argument', [], 'the power is too large or too small to be a number of watts');
  }
  const loss = total(powers);
  return {
    inputPower: inWatts(input),
    outputPower: inWatts(input.sub(loss)),
    loss: inWatts(loss),
    external: byName(external.map(({ name, power }) => [name, power && inWatts(power)])),
    elements: byName(
      engaged.map((element) => {
        const power = powerOf(torque(actionsOf(element).slice(0, 1)), speed(element.links[0]));
        return [element.name, power && inWatts(power)];
      }),
    ),
    shafts: byName(shafts),
    parts: byName(parts),
    meshes,
    circulation: circulationOf(point, supplies, input),
  };
}

/**
 * The lossless power through every shaft, set and mesh, and any that circulates, in W and positive
 * going in. {@link solveEfficiency} gives the same with losses.
 *
 * @example
 * ```ts
 * import { solvePowerFlow } from '@gears/epicyclic';
 * import { prius } from '@gears/epicyclic/catalog';
 *
 * const { external } = solvePowerFlow(prius(), {
 *   known: { engine: '200 rad/s', ring: '180 rad/s' },
 *   torques: { engine: '100 N·m' },
 *   loaded: ['mg1'],
 * });
 * external.engine; // → 20000…
 * // The ring takes 78/108 of the engine's torque, and the generator the power that is left.
 * external.ring; // → -13000…
 * external.mg1; // → -7000…
 * ```
 */
export function solvePowerFlow<Names extends TrainNames>(
  train: Train<Names>,
  options?: OperatingOptions<NoInfer<Names>>,
): PowerFlow<Names> {
  const setting = settingOf(train, options);
  refuseLosses(options);
  const point = operatingPoint(setting, options);
  return flowOf(point, point.lossless);
}
