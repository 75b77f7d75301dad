import { describe, settingOf } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail, showAll } from '../model/errors.js';
import type { AnyFixedAxis } from '../model/fixed-axis-layout.js';
import type { Link, Model, PlacedPart } from '../model/model.js';
import { byName, type ByName } from '../model/names.js';
import { at } from '../math/lists.js';
import { toothDataOf } from '../model/tooth-data.js';
import { convert, LENGTH, toSI } from '../model/units.js';
import { checkFields } from '../model/validation.js';
import { motorDuty, type DriveOptions, type MotorDuty } from './drive-duty.js';
import { BEST_CASE, warningsOf, type DriveWarning } from './drive-warnings.js';
import { efficiencyOf } from './efficiency.js';
import type { PowerFlow } from './power-types.js';
import type { Torques } from './torques.js';

/** The power on a shaft or rack of a drive, in W. Absent where it is indeterminate. */
interface DrivePower {
  /** What it passes on, after its bearings, in W. */
  readonly usefulPower?: number;
  /** What is lost in its bearings and in the stage that drives it, in W. */
  readonly dissipatedPower?: number;
}

/** One shaft of a drive. Speeds are absent if it floats. */
export interface DriveShaft extends DrivePower {
  /** In rad/s, with its sign. */
  readonly speed?: number;
  /** In rpm, with its sign. */
  readonly rpm?: number;
  /** Turns per second, without a sign. */
  readonly frequency?: number;
  /** The size of the torque that it passes on, or holds if it is at rest, in N·m. */
  readonly torque?: number;
}

/** One rack of a drive. */
export interface DriveRack extends DrivePower {
  /** In m/s, with its sign. */
  readonly speed?: number;
  /** The size of the force that it passes on, in N. */
  readonly force?: number;
}

/** One belt or chain of a drive. */
export interface DriveBelt {
  /** Its mean speed at the driver, in m/s, without a sign. */
  readonly speed: number;
  /** Its effective pull, tight side less slack side, in N. Absent at rest or if indeterminate. */
  readonly pull?: number;
}

/** A whole drive, from motor to load. If it is self-locking, the tables are empty. */
export interface Drive<Names extends TrainNames = TrainNames> {
  /** Power out over power in, from 0 to 1. */
  readonly efficiency: number;
  /** Whether the motor cannot drive it. */
  readonly selfLocking: boolean;
  /** What the motor gives, in W. */
  readonly inputPower: number;
  /** What the output and the loads get, in W. */
  readonly outputPower: number;
  /** By shaft, or by member where that is on no shaft. */
  readonly shafts: ByName<DriveShaft, Names['shaft']>;
  /** The same for racks. */
  readonly racks: ByName<DriveRack, Names['shaft']>;
  /** By part, for belts and chains whose sizes have units or that have a `pitch`. */
  readonly belts: ByName<DriveBelt>;
  /** The power in every part and mesh. Absent if it is self-locking. */
  readonly flow?: PowerFlow<Names>;
  /** What is past a usual limit, or otherwise doubtful. */
  readonly warnings: readonly DriveWarning[];
}

/** The speed of a part's belt or pitch line, where the document gives its real size. */
function lineSpeedOf(part: PlacedPart, { speedOf }: MotorDuty): number | undefined {
  const data = toothDataOf(part);
  const { pitch } = part.declared as AnyFixedAxis;
  const speeds = part.meshes.flatMap(({ wheels: [wheel], links }) => {
    const { normalModule = NaN, helixAngle = 0 } = data.get(wheel) ?? {};
    const perTooth = pitch
      ? toSI(pitch, LENGTH, []) / Math.PI
      : normalModule / Math.cos(helixAngle);
    const diameter = wheel.size.valueOf() * (wheel.inMetres ? 1 : perTooth);
    const speed =
      (Math.abs((speedOf(links[0]) ?? NaN) - (speedOf(links[2]) ?? NaN)) * diameter) / 2;
    return Number.isNaN(speed) ? [] : [speed];
  });
  return speeds.length ? Math.max(...speeds) : undefined;
}

/** A part's loss is charged to the shafts that it drives, in proportion to what they get. */
function stageLoss({ members }: Link, flow: PowerFlow): number {
  return members.reduce((sum, member) => {
    const { power = NaN, loss = NaN, members: splits } = flow.parts[member.part] ?? {};
    const delivered = -(splits?.[member.name]?.total ?? NaN);
    return loss && !(delivered <= 0) ? sum + (loss * delivered) / (power - loss) : sum + 0 * loss;
  }, 0);
}

function heldTorque({ members }: Link, torques: Torques): number {
  const values = members.map(({ name }) => torques.members[name]?.valueOf() ?? NaN);
  const side = (sign: number): number => values.reduce((sum, v) => sum + Math.max(0, sign * v), 0);
  return Math.max(side(1), side(-1));
}

/** NaN stands for an indeterminate value until here, where it is left out. */
function withoutUnknown<T extends Record<string, number>>(values: T): Partial<T> {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => Number.isFinite(value)),
  ) as Partial<T>;
}

function shaftTables(
  model: Model,
  duty: MotorDuty,
  flow: PowerFlow,
  torques: Torques,
): Pick<Drive, 'shafts' | 'racks'> {
  const shafts = byName<DriveShaft>([]);
  const racks = byName<DriveRack>([]);
  for (const [index, link] of model.links.entries()) {
    const entry = flow.shafts[link.name];
    if (!entry) continue;
    const { power = NaN, loss = NaN } = entry;
    const speed = duty.speedOf(index) ?? NaN;
    const powers = { usefulPower: power - loss, dissipatedPower: loss + stageLoss(link, flow) };
    const torque = speed ? powers.usefulPower / Math.abs(speed) : heldTorque(link, torques);
    const turns = speed / (2 * Math.PI);
    const speeds = { speed, rpm: 60 * turns, frequency: Math.abs(turns) };
    if (link.linear) racks[link.name] = withoutUnknown({ speed, force: torque, ...powers });
    else shafts[link.name] = withoutUnknown({ ...speeds, torque, ...powers });
  }
  return { shafts, racks };
}

/**
 * A whole drive from its motor: each shaft's speed, torque and power, each belt's speed and pull,
 * the overall efficiency, and warnings. Any units may be mixed; the results are floats.
 *
 * @example
 * ```ts
 * import { beltDrive, linkedTrain, solveDrive } from '@gears/epicyclic';
 *
 * const train = linkedTrain()
 *   .part('belt', beltDrive({ driver: '100 mm', driven: '200 mm', efficiency: 0.96 }))
 *   .shaft('fan', 'belt.driven')
 *   .build({ input: 'belt.driver', output: 'fan' });
 * const { shafts, belts } = solveDrive(train, { power: '5 kW', speed: '1500 rpm' });
 * shafts.fan?.rpm; // → 750…
 * shafts.fan?.usefulPower; // → 4800…
 * // π × 0.1 m × 25 turns a second
 * belts.belt?.speed; // → 7.854…
 * ```
 */
export function solveDrive<Names extends TrainNames>(
  train: Train<Names>,
  options: DriveOptions<NoInfer<Names>>,
): Drive<Names>;
export function solveDrive(train: Train, options: DriveOptions): Drive {
  const optional = 'power torque loads known loaded meshEfficiency state engaged held input output';
  checkFields(options, 'speed', optional, ['options']);
  const { state, engaged, held, input, output, meshEfficiency } = options;
  const setting = settingOf(train, { state, engaged, held, input, output });
  const { model } = setting;
  const duty = motorDuty(setting, options);
  const { known } = duty;
  const result = efficiencyOf(setting, {
    known,
    torques: duty.torques,
    loaded: options.loaded,
    meshEfficiency,
  });
  const { value, selfLocking, flow, torques, unrated, wrongWay, wouldLock } = result;
  if (wouldLock.length || wrongWay.length) {
    const [code, names, what] = wouldLock.length
      ? (['locked', wouldLock, 'would lock and tie the train up'] as const)
      : (['neutral', wrongWay, 'freewheels, so no power passes'] as const);
    fail(
      code,
      [],
      `${describe(setting)}, one-way clutch ${showAll(names)} ${what}; check which way the motor turns`,
    );
  }
  if (!flow || !torques) {
    const none = byName<never>([]);
    const empty = { shafts: none, racks: none, belts: none, warnings: [] };
    return { efficiency: 0, selfLocking, inputPower: 0, outputPower: 0, ...empty };
  }
  const shortfall = setting.output ? (flow.external[setting.output.name] ?? 0) : 0;
  if (!options.loaded && shortfall > 1e-12 * flow.inputPower) {
    const cause = `they take more than the motor gives: the output would have to add ${convert(shortfall, 'kW').toPrecision(4)} kW; leave out "power" to find what they need`;
    fail('conflicting-torques', ['loads'], cause);
  }

  const belts = byName<DriveBelt>([]);
  const warnings = [...model.parts.values()].flatMap((part) => {
    const lineSpeed = lineSpeedOf(part, duty);
    if (lineSpeed !== undefined && ['belt', 'chain'].includes(part.declared.type)) {
      const pull = (flow.parts[part.name]?.power ?? NaN) / lineSpeed;
      belts[part.name] = { speed: lineSpeed, ...withoutUnknown({ pull }) };
    }
    const speeds = [...part.members.values()]
      .filter(({ link, unsized }) => !unsized && !at(model.links, link).linear)
      .map(({ link }) => Math.abs(duty.speedOf(link) ?? 0));
    const speed = Math.max(0, ...speeds);
    return warningsOf(part, { flow, speed, lineSpeed, unrated: unrated.includes(part.name) });
  });
  if (result.bestCase) warnings.push({ code: 'best-case', message: BEST_CASE });
  return {
    efficiency: value,
    selfLocking,
    inputPower: flow.inputPower,
    outputPower: flow.outputPower,
    ...shaftTables(model, duty, flow, torques),
    belts,
    flow,
    warnings,
  };
}
