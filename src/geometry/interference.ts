/*
 * A tip may not reach past the point where the line of action touches the mate's base circle. The
 * conditions for internal pairs are equations 5-6 to 5-10 of SDP/SI, Elements of Metric Gear
 * Technology.
 */
import {
  engage,
  involute,
  radiiOf,
  rollAt,
  transverseAngle,
  type Engagement,
  type Toothing,
} from './involute.js';
import { formRoll } from './outline.js';

/** The ways in which the teeth of a pair can foul each other. */
export interface Interference {
  /** A tip reaches below its mate's base circle, where the flank is no involute. */
  readonly involute: boolean;
  /** A tip reaches into the fillet that a rack-shaped cutter leaves. Most full-depth rings' do. */
  readonly fillet: boolean;
  /** In an internal pair, the tips hit each other as they leave the mesh. */
  readonly tip: boolean;
  /** An internal pair cannot be put together sideways, only along its axis. */
  readonly trimming: boolean;
}

/** More teeth than this are a rack. */
const RACK = 1e7;

function tipRoll(gear: Toothing): number {
  const { tip, base } = radiiOf(gear);
  return rollAt(tip, base);
}

/** Whether the second gear's tips stay clear of the first's base circle. */
function clears(first: Toothing, second: Toothing, mesh = engage(first, second)): boolean {
  if (!mesh) return false;
  const line = mesh.distance * Math.sin(mesh.angle);
  return second.internal ? tipRoll(second) >= line : tipRoll(second) <= line;
}

/** The transverse contact ratio: the path between the tip circles over the base pitch. */
export function contactRatioOf(
  first: Toothing,
  second: Toothing,
  { distance, angle }: Engagement,
): number {
  const beyond = tipRoll(second) - distance * Math.sin(angle);
  const path = tipRoll(first) + (second.internal ? -beyond : beyond);
  return Math.max(0, (path * first.teeth) / (2 * Math.PI * radiiOf(first).base));
}

/** Less than this many modules of a tip is within any chamfer. */
export const CHAMFER = 0.005;

/** By how many modules a gear's tips reach past `start`, where its external mate's involute begins. */
export function overreach(gear: Toothing, { distance, angle }: Engagement, start: number): number {
  const { base, tip } = radiiOf(gear);
  const inwards = gear.internal ? 1 : -1;
  const limit = Math.hypot(base, distance * Math.sin(angle) + inwards * start);
  return (inwards * (limit - tip)) / gear.normalModule;
}

/** By how many modules a gear's tips reach into its mate's fillets, if they do. */
export function intoFillet(gear: Toothing, mate: Toothing, mesh: Engagement): number {
  const excess = mate.internal ? 0 : overreach(gear, mesh, formRoll(mate));
  return excess > CHAMFER ? excess : 0;
}

/** How a pair interferes. */
export function interferenceOf(first: Toothing, second: Toothing, mesh: Engagement): Interference {
  const fillet = intoFillet(first, second, mesh) + intoFillet(second, first, mesh) > 0;
  if (!second.internal) {
    const fouls = !clears(first, second, mesh) || !clears(second, first, mesh);
    return { involute: fouls, fillet, tip: false, trimming: false };
  }
  const [pinion, ring] = [radiiOf(first), radiiOf(second)];
  const { distance, angle } = mesh;
  const ratio = first.teeth / second.teeth;
  const [cos1, cos2] = [pinion.base / pinion.tip, Math.min(1, ring.base / ring.tip)];
  const [past1, past2] = [cos1, cos2].map((cos) => involute(Math.acos(cos)) - involute(angle)) as [
    number,
    number,
  ];
  const span = ring.tip ** 2 - pinion.tip ** 2;
  // Each comparison is false where an angle does not exist: the tip circles do not cross.
  const leave1 = Math.acos((span - distance ** 2) / (2 * distance * pinion.tip));
  const leave2 = Math.acos((span + distance ** 2) / (2 * distance * ring.tip));
  const apart = ring.tip >= distance + pinion.tip;
  const tip = !apart && !((leave1 + past1) * ratio - past2 >= leave2);
  const slide1 = Math.asin(Math.sqrt((1 - (cos1 / cos2) ** 2) / (1 - ratio ** 2)));
  const slide2 = Math.asin(Math.sqrt(((cos2 / cos1) ** 2 - 1) / (ratio ** -2 - 1)));
  const trimming = cos1 < cos2 && !(slide1 + past1 >= (slide2 + past2) / ratio);
  return { involute: !clears(first, second, mesh), fillet, tip, trimming: trimming || tip };
}

/** The least shift with which a rack-shaped cutter leaves an external gear without undercut. */
export function leastShift(gear: Toothing): number {
  return (
    gear.dedendum -
    gear.rounding -
    (gear.teeth * Math.sin(transverseAngle(gear)) ** 2) / (2 * Math.cos(gear.helixAngle))
  );
}

/** Where a condition that holds at `good` first fails on the way to `bad`. */
function boundary(good: number, bad: number, holds: (teeth: number) => boolean): number {
  for (let round = 0; round < 80; round++) {
    const middle = (good + bad) / 2;
    if (holds(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** The fewest teeth that the pinion could have at this ratio, and the most that its mate could. */
export function toothLimits(
  pinion: Toothing,
  gear: Toothing,
): { fewestPinionTeeth: number; mostGearTeeth: number } {
  const free = (z1: number, z2: number): boolean =>
    clears({ ...pinion, teeth: z1 }, { ...gear, teeth: z2 });
  const against = (teeth: number): boolean => free(pinion.teeth, teeth);
  const fewestPinionTeeth = boundary(1e4, 0, (teeth) =>
    free(teeth, (teeth * gear.teeth) / pinion.teeth),
  );
  if (against(RACK)) return { fewestPinionTeeth, mostGearTeeth: Infinity };
  const some = gear.internal ? undefined : [gear.teeth, pinion.teeth, 1].find(against);
  return { fewestPinionTeeth, mostGearTeeth: some ? boundary(some, RACK, against) : 0 };
}
