import { knownMotion, wouldLock } from '../kinematics/known-speeds.js';
import { motionOf } from '../kinematics/motion.js';
import { classify, type StateKind } from '../kinematics/ratio.js';
import { planetSpeedsOf } from '../kinematics/speeds.js';
import { asResult, type Fraction } from '../math/fraction.js';
import { endsOf, type Setting } from '../model/conditions.js';
import type { TrainNames } from '../model/document.js';
import { byName, type ByName } from '../model/names.js';
import { equilibriumOf } from '../statics/equilibrium.js';
import { loadingOf } from '../statics/loading.js';
import { torquesOf, type Torques } from '../statics/torques.js';

/** The planet that turns fastest on its carrier. */
export interface FastestPlanet {
  /** The planet, as `part.member`. */
  readonly planet: string;
  /** The size of its speed on the carrier, as a multiple of the input's. */
  readonly speed: Fraction;
}

/** One row of a schedule, for input speed 1 and input torque 1. */
export interface ScheduledGear<Names extends TrainNames = TrainNames> {
  /** Its name in the schedule. */
  readonly name: Names['state'];
  /** The engaged elements. */
  readonly engaged: readonly Names['element'][];
  /** What the train does in it. */
  readonly kind: StateKind;
  /** Input speed over output speed, if it is a drive. It is negative if they turn opposite ways. */
  readonly ratio?: Fraction;
  /** The ratio of the next lower forward gear over this one's. */
  readonly step?: Fraction;
  /**
   * What each engaged element applies to its first shaft, for input torque 1, unless that is
   * indeterminate.
   */
  readonly torques: ByName<Fraction, Names['element']>;
  /**
   * Each open element's first shaft's speed less its second's, for input speed 1, unless one of
   * them floats.
   */
  readonly slipSpeeds: ByName<Fraction, Names['element']>;
  /** Of the planets whose teeth are known and whose speeds are determined. */
  readonly fastestPlanet?: FastestPlanet;
  /** Engaged one-way clutches that let go when the output drives: there is no engine braking. */
  readonly freewheelsOnCoast: readonly Names['element'][];
  /** Engaged one-way clutches that let go when the input drives: the gear does not work. */
  readonly wrongWay: readonly Names['element'][];
  /** One-way clutches that are not listed, but would lock: the gear is tied up. */
  readonly wouldLock: readonly Names['element'][];
}

/** The first of the fastest. */
export function fastestOf<T extends FastestPlanet>(planets: readonly T[]): T | undefined {
  return planets.reduce<T | undefined>((a, b) => (a && a.speed.gte(b.speed) ? a : b), undefined);
}

/** All that can be said of one gear without looking at the others. */
export function gearOf(setting: Setting): Omit<ScheduledGear, 'name' | 'step'> {
  const { model, engaged } = setting;
  const [input, output] = endsOf(setting);
  const found = classify(motionOf(setting), input.link, output.link);
  const motion = found.kind === 'locked' ? undefined : knownMotion(setting, { [input.name]: 1 });
  const open = motion ? [...model.elements.values()].filter((one) => !engaged.includes(one)) : [];
  const loadedWith = (torque: number): Torques | undefined => {
    if (!found.ratio || input.link === output.link) return undefined;
    const loading = loadingOf(setting, { torques: { [input.name]: torque } });
    return torquesOf(setting, loading, equilibriumOf(setting, loading), []);
  };
  const driving = loadedWith(1);
  const coasting = engaged.some(({ type }) => type === 'one-way') ? loadedWith(-1) : undefined;
  const planets = Object.entries(motion ? planetSpeedsOf(model, motion) : {}).flatMap(
    ([planet, { relative }]) => (relative ? [{ planet, speed: asResult(relative.abs()) }] : []),
  );
  const fastestPlanet = fastestOf(planets);
  return {
    engaged: engaged.map(({ name }) => name),
    ...found,
    torques: driving?.elements ?? byName([]),
    slipSpeeds: byName(open.map(({ name, links }) => [name, motion?.speed(...links)])),
    ...(fastestPlanet && { fastestPlanet }),
    freewheelsOnCoast: coasting?.wrongWay ?? [],
    wrongWay: driving?.wrongWay ?? [],
    wouldLock: motion ? wouldLock(setting, motion) : [],
  };
}
