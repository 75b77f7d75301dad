import { knownMotion, type KnownMotion } from '../kinematics/known-speeds.js';
import { motionOf, speedOf } from '../kinematics/motion.js';
import { at } from '../math/lists.js';
import { nameRule, type Setting } from '../model/conditions.js';
import { fail } from '../model/errors.js';
import type { PlacedPart, Wheel } from '../model/model.js';
import { checkArgument } from '../model/validation.js';
import { COLOURS } from './canvas.js';

const [MAX_PARTS, MAX_ELEMENTS] = [24, 40];

/** What every diagram and plot takes. */
export interface DiagramOptions {
  /** Written above it. A diagram's names the train and its state by default. */
  readonly title?: string;
}

/** A diagram's title: the train, what is shown, and its state. It refuses a train too large to draw. */
export function titleOf(
  { model, state, engaged, held }: Setting,
  what: string,
  { title }: DiagramOptions = {},
): string {
  if (title !== undefined) checkArgument(nameRule(), title, 'title');
  if (
    model.parts.size > MAX_PARTS ||
    model.elements.size > MAX_ELEMENTS ||
    model.links.length > 200
  ) {
    fail(
      'limit-exceeded',
      ['train'],
      `a diagram takes ${MAX_PARTS} parts, ${MAX_ELEMENTS} elements and 200 bodies; draw it in pieces`,
    );
  }
  const names = (items: readonly { name: string }[]): string =>
    items.map(({ name }) => name).join(', ');
  const gear =
    state === undefined ? (engaged.length ? `, ${names(engaged)} engaged` : '') : `, gear ${state}`;
  return (
    title ??
    `${model.train.name ?? 'Gear train'}: ${what}${gear}${held.length ? `, ${names(held)} held` : ''}`
  );
}

/** The colour of a link. */
export function colourOf({ input, output }: Setting, link: number): string {
  return link === input?.link
    ? COLOURS.input
    : link === output?.link
      ? COLOURS.output
      : COLOURS.ink;
}

/** The motion at the known speeds, or else at input speed 1 if the input can turn. */
export function motionAt(setting: Setting, known?: Readonly<Record<string, unknown>>): KnownMotion {
  const { input } = setting;
  const turns = input && speedOf(motionOf(setting), input.link).terms.length;
  return knownMotion(setting, known ?? (turns ? { [input.name]: 1 } : {}));
}

/** Each member's speed on the carrier while `first` turns at 1. `teethOf` may replace the part's teeth. */
export function rollingSpeeds(
  { meshes }: PlacedPart,
  first: string,
  teethOf?: (wheel: Wheel) => number,
): Map<string, number> {
  const speeds = new Map([[first, 1]]);
  for (const [member, speed] of speeds) {
    for (const { wheels, coefficients } of meshes) {
      const side = wheels.findIndex((wheel) => wheel.member === member);
      const [near, far] = [wheels[side], wheels[1 - side]];
      if (!near || !far || speeds.has(far.member)) continue;
      const factor = -Number(at(coefficients, side)) / Number(at(coefficients, 1 - side));
      speeds.set(
        far.member,
        speed * (teethOf ? (Math.sign(factor) * teethOf(near)) / teethOf(far) : factor),
      );
    }
  }
  return speeds;
}

/** A part's teeth or sizes in a few characters. */
export function teethText({ declared, wheels }: PlacedPart): string {
  if (declared.type === 'basic') return `basic ratio ${String(declared.basicRatio)}`;
  if (declared.type === 'rack') return `rack, ⌀ ${String(declared.diameter)}`;
  if ('driver' in declared)
    return `${declared.type === 'pair' ? '' : `${declared.type} `}${String(declared.driver)}:${String(declared.driven)}`;
  return wheels.flatMap(({ teeth }) => teeth ?? []).join('/');
}
