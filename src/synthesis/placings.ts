import { knownMotion } from '../kinematics/known-speeds.js';
import { meshMotion, motionOf } from '../kinematics/motion.js';
import { classify } from '../kinematics/ratio.js';
import { read } from '../math/floats.js';
import { at } from '../math/lists.js';
import { endsOf, settingOf, type Setting } from '../model/conditions.js';
import type { ShiftElement, Train } from '../model/document.js';
import { fail } from '../model/errors.js';
import { parseTrain } from '../model/parse.js';
import { once } from '../model/validation.js';
import { bySource, equilibriumOf, termOf, torqueOf } from '../statics/equilibrium.js';
import { loadingOf } from '../statics/loading.js';
import type { Hurdle, Quest } from './quest.js';
import { efficiencyIn, hurdleOf } from './vetting.js';

const MAX_COMBINATIONS = 10_000_000;

/** How many ways there are of choosing k of n. */
export function choose(n: number, k: number): number {
  let ways = 1;
  for (let i = 1; i <= k; i++) ways = (ways * (n - k + i)) / i;
  return n < k ? 0 : Math.round(ways);
}

/** Steps ascending indices below `n` on to their next choice, and says whether there is one. */
export function nextChoice(indices: number[], n: number): boolean {
  let place = indices.length - 1;
  while (place >= 0 && indices[place] === n - indices.length + place) place--;
  if (place < 0) return false;
  for (let next = (indices[place] as number) + 1; place < indices.length;)
    indices[place++] = next++;
  return true;
}

/** What one combination of engaged elements costs, for input speed and torque 1. */
export interface Duty {
  readonly hurdle: Hurdle | undefined;
  readonly torque: number;
  readonly efficiency: () => number;
  /** The size of an element's slip; 0 where it floats. */
  readonly slip: (element: number) => number;
}

/** Every place for an element in a train, and what each combination of them does, as it is asked for. */
export class Placings {
  readonly elements: readonly ShiftElement[];
  /** How many elements a gear engages. */
  readonly engaged: number;
  private readonly setting: Setting;
  private readonly ratios: Float64Array;
  private readonly duties = new Map<number, Duty>();
  private readonly binomials: number[][];

  constructor(
    bare: Train,
    private readonly quest: Quest<unknown>,
  ) {
    const ends = settingOf(bare);
    const { links } = ends.model;
    const shafts = links
      .filter(({ kind, linear }) => kind === 'shaft' && !linear)
      .map(({ name }) => name);
    const outer = endsOf(ends).map(({ link }) => at(links, link).name);
    this.elements = [
      ...shafts.flatMap((on): ShiftElement[] =>
        outer.includes(on) ? [] : [{ type: 'brake', on }],
      ),
      ...shafts.flatMap((a, i) =>
        shafts.slice(i + 1).map((b): ShiftElement => ({ type: 'clutch', between: [a, b] })),
      ),
    ];
    this.engaged = links.length - 2 - meshMotion(ends.model).rank;
    if (this.engaged < 1)
      fail(
        'invalid-argument',
        ['train'],
        'it has one degree of freedom or none, so no element can add a gear',
      );
    const combinations = choose(this.elements.length, this.engaged);
    if (combinations > MAX_COMBINATIONS) {
      fail(
        'limit-exceeded',
        ['train'],
        `its ${shafts.length} shafts allow over ${MAX_COMBINATIONS} combinations; join some`,
      );
    }
    this.setting = settingOf(
      parseTrain({ ...bare, elements: Object.fromEntries(this.elements.entries()) }),
    );
    this.ratios = new Float64Array(combinations).fill(NaN);
    this.binomials = Array.from({ length: this.engaged }, (_, k) =>
      this.elements.map((_, n) => choose(n, k + 1)),
    );
  }

  /** A combination's place in the list of all, from its ascending indices. */
  private indexOf(engaged: readonly number[]): number {
    let index = 0;
    for (let k = 0; k < engaged.length; k++)
      index += (this.binomials[k] as number[])[engaged[k] as number] as number;
    return index;
  }

  private settingWith(engaged: readonly number[]): Setting {
    return {
      ...this.setting,
      engaged: engaged.flatMap((index) => this.setting.model.elements.get(String(index)) ?? []),
    };
  }

  /** The ratio of a combination; 0 unless it is a drive in which no element is redundant. */
  ratio(engaged: readonly number[]): number {
    const index = this.indexOf(engaged);
    if (Number.isNaN(read(this.ratios, index))) {
      const motion = motionOf(this.settingWith(engaged));
      const [input, output] = endsOf(this.setting);
      const whole = motion.rank === this.setting.model.links.length - 2;
      this.ratios[index] = whole
        ? (classify(motion, input.link, output.link).ratio?.valueOf() ?? 0)
        : 0;
    }
    return read(this.ratios, index);
  }

  /** The duty of a combination that has a ratio. */
  duty(engaged: readonly number[]): Duty {
    const index = this.indexOf(engaged);
    let duty = this.duties.get(index);
    if (!duty) this.duties.set(index, (duty = this.solve(this.settingWith(engaged))));
    return duty;
  }

  private solve(setting: Setting): Duty {
    const { train, elements } = setting.model;
    const gear = { engaged: setting.engaged.map(({ name }) => name) };
    const equilibrium = equilibriumOf(setting, loadingOf(setting));
    const actionsOf = bySource(equilibrium.actions);
    const torques = setting.engaged.map(
      (element) => torqueOf(equilibrium, [termOf(at(actionsOf(element), 0))])?.valueOf() ?? 0,
    );
    const { speed } = knownMotion(setting, { [endsOf(setting)[0].name]: 1 });
    const speeds = setting.model.links.map(({ kind }, link) =>
      kind === 'shaft' ? (speed(link)?.valueOf() ?? 0) : 0,
    );
    return {
      hurdle: hurdleOf(train, [gear], this.quest),
      torque: Math.max(...torques.map(Math.abs)),
      efficiency: once(() => efficiencyIn(train, gear, this.quest)),
      slip: (element) => {
        const [a, b] = elements.get(String(element))?.links ?? [0, 0];
        return Math.abs(at(speeds, a) - at(speeds, b));
      },
    };
  }
}
