/*
 * A shaft along x on two simple bearings:   Σ F = 0,   Σ p × F = 0.
 * A load's angle runs from y towards z, which is the positive sense of rotation.
 */
import { fail } from '../model/errors.js';
import { angleSI, lengthSI } from '../model/plain-numbers.js';
import { FORCE, positiveSI, toSI, TORQUE, type Quantity, type Units } from '../model/units.js';
import {
  anything,
  checkArgument,
  checkFields,
  fields,
  list,
  oneOf,
  rule,
  two,
} from '../model/validation.js';

/** A force on a shaft, in the directions of the place where it acts. A {@link GearForce} spreads into one. */
export interface ShaftLoad {
  /** Along the shaft, in m. */
  readonly position: Quantity;
  /**
   * Round the shaft, from y towards z, in rad: where the mate or the other pulley is. 0 by default.
   */
  readonly angle?: Quantity;
  /** From the axis to where the force acts, in m; 0 by default. */
  readonly radius?: Quantity;
  /** Away from the axis, in N. */
  readonly radial?: Quantity;
  /** In the positive sense of rotation, in N. */
  readonly tangential?: Quantity;
  /** Along x, in N. */
  readonly axial?: Quantity;
  /** A torque on the shaft besides, right-handed about x, in N·m. */
  readonly torque?: Quantity;
}

/** A shaft on two bearings. It lies along x, and positive rotation is right-handed about that. */
export interface LoadedShaft {
  /** The position of each bearing along the shaft, in m. */
  readonly bearings: readonly [Quantity, Quantity];
  /** The bearing that takes the axial force. It is required if there is any. */
  readonly thrust?: 'first' | 'second';
  /** Gears, pulleys and weights, between the bearings or overhung. */
  readonly loads: readonly ShaftLoad[];
}

/** The force that a bearing applies to its shaft, in N. */
export interface Reaction {
  /** Along the shaft, towards greater positions, in N. */
  readonly x: number;
  /** Towards the angle 0, in N. */
  readonly y: number;
  /** Towards the angle 90°, in N. */
  readonly z: number;
  /** The size of y and z together, in N. */
  readonly radial: number;
}

/** What holds a shaft. */
export interface Reactions {
  /** Of the first bearing and of the second. */
  readonly bearings: readonly [Reaction, Reaction];
  /** The torque that a coupling must apply to balance the loads, right-handed about x, in N·m. */
  readonly torque: number;
}

/**
 * The reactions of a shaft on two bearings. The couples of axial forces count.
 *
 * @example
 * ```ts
 * import { bearingReactions } from '@gears/epicyclic/geometry';
 *
 * const { bearings } = bearingReactions({
 *   bearings: [0, '300 mm'],
 *   loads: [{ position: '100 mm', radial: '-3 kN' }],
 * });
 * // The nearer bearing takes two thirds.
 * bearings[0].y; // → 2000…
 * bearings[1].y; // → 1000…
 * ```
 */
export function bearingReactions(shaft: LoadedShaft): Reactions {
  const required = { bearings: two('positions', anything), loads: list(anything) };
  checkArgument(fields(required, { thrust: oneOf('a bearing', ['first', 'second']) }), shaft);
  const [first = 0, second = 0] = shaft.bearings.map((place, i) =>
    lengthSI(place, ['bearings', i]),
  );
  if (first === second)
    fail('invalid-argument', ['bearings'], 'they are in one place, and cannot hold a moment');
  // The moments are about the first bearing.
  const sum = { x: 0, y: 0, z: 0, aboutX: 0, aboutY: 0, aboutZ: 0, size: 0 };
  shaft.loads.forEach((load, index) => {
    const path = ['loads', index];
    checkFields(
      load,
      'position',
      'angle radius radial tangential axial torque pitchLineSpeed',
      path,
    );
    const read = (field: keyof ShaftLoad, units: Units): number =>
      toSI(load[field] ?? 0, units, [...path, field]);
    const angle = angleSI(load.angle ?? 0, [...path, 'angle']);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const along = lengthSI(load.position, [...path, 'position']) - first;
    const radius = lengthSI(load.radius ?? 0, [...path, 'radius']);
    const [radial, tangential, x] = [
      read('radial', FORCE),
      read('tangential', FORCE),
      read('axial', FORCE),
    ];
    const [y, z] = [radial * cos - tangential * sin, radial * sin + tangential * cos];
    sum.x += x;
    sum.y += y;
    sum.z += z;
    sum.aboutX += radius * tangential + read('torque', TORQUE);
    sum.aboutY += radius * sin * x - along * z;
    sum.aboutZ += along * y - radius * cos * x;
    sum.size += Math.abs(x);
  });
  if (!shaft.thrust && Math.abs(sum.x) > 1e-12 * sum.size) {
    fail(
      'invalid-argument',
      ['thrust'],
      'there is an axial force; say whether the "first" or the "second" bearing takes it',
    );
  }
  const reaction = (which: LoadedShaft['thrust'], y: number, z: number): Reaction => ({
    x: shaft.thrust === which ? 0 - sum.x : 0,
    y: y + 0,
    z: z + 0,
    radial: Math.hypot(y, z),
  });
  const [y, z] = [-sum.aboutZ / (second - first), sum.aboutY / (second - first)];
  return {
    bearings: [reaction('first', -sum.y - y, -sum.z - z), reaction('second', y, z)],
    torque: 0 - sum.aboutX,
  };
}

/** A pulley or sprocket under load. */
export interface PulleyDuty {
  /** Its pitch diameter, in m. */
  readonly diameter: Quantity;
  /** The torque that the belt applies to it, in N·m: against the rotation on a driver. */
  readonly torque: Quantity;
  /** The tight side's tension over the slack side's; `Infinity` for a chain. */
  readonly tensionRatio: number;
  /** The angle through which the belt touches it, in rad; 180° by default. */
  readonly wrap?: Quantity;
}

/** What a belt applies to a shaft, in N and N·m. Spread it into a {@link ShaftLoad}. */
export interface PulleyLoad {
  /** Towards the other pulley, in N. */
  readonly radial: number;
  /** Across that, in the positive sense of rotation, in N; 0 where the strands are parallel. */
  readonly tangential: number;
  /** About the axis, in N·m, as it was given. */
  readonly torque: number;
}

/**
 * The pull of both strands of a belt or chain on its shaft.
 *
 * @example
 * ```ts
 * import { pulleyLoad } from '@gears/epicyclic/geometry';
 *
 * // The strands differ by 2 T / d = 800 N, so they pull with 1000 N and 200 N.
 * pulleyLoad({ diameter: '250 mm', torque: 100, tensionRatio: 5 }).radial; // → 1200…
 * ```
 */
export function pulleyLoad(pulley: PulleyDuty): PulleyLoad {
  checkFields(pulley, 'diameter torque tensionRatio', 'wrap');
  checkArgument(
    rule('a number above 1', (value) => typeof value === 'number' && value > 1),
    pulley.tensionRatio,
    'tensionRatio',
  );
  const torque = toSI(pulley.torque, TORQUE, ['torque']);
  const diameter = lengthSI(pulley.diameter, ['diameter'], positiveSI);
  const pull = (2 * torque) / diameter;
  const wrap = angleSI(pulley.wrap ?? Math.PI, ['wrap']);
  if (!(wrap > 0 && wrap < 2 * Math.PI))
    fail('invalid-argument', ['wrap'], 'must be between 0 and 360 deg');
  const both = Math.abs(pull) * (1 + 2 / (pulley.tensionRatio - 1));
  return {
    radial: both * Math.sin(wrap / 2),
    tangential: -pull * Math.sin((Math.PI - wrap) / 2) + 0,
    torque,
  };
}
