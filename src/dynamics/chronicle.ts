import { show } from '../model/errors.js';
import { suggest } from '../model/names.js';
import type { Cast } from './cast.js';
import type { Joint } from './joints.js';
import { uncountedPlanets } from './read-masses.js';
import type { Setup } from './read-scenario.js';
import type { LimitEvent, ShiftEvent, SimulationWarning } from './result.js';

/** Turns changes of mode into events and spans of slip. */
export class Chronicle {
  readonly events: ShiftEvent[] = [];
  readonly limitEvents: LimitEvent[] = [];
  readonly slipSpans: { start: number; end?: number }[] = [];
  private readonly codes = new Map<string, SimulationWarning['code']>();
  private readonly locked = new Set<Joint>();

  constructor(private readonly cast: Cast) {}

  /** Notes a warning, once. */
  warn(code: SimulationWarning['code'], message: string): void {
    this.codes.set(message, code);
  }

  /** The warnings so far. */
  warnings({ setting: { model }, scenario }: Setup): SimulationWarning[] {
    const remedy = uncountedPlanets(model, scenario);
    if (remedy) this.warn('one-planet', `only one planet's inertia is counted; ${remedy}`);
    for (const name of this.cast.unknown) {
      const known = [...model.linkByName.keys()].filter((other) => other !== name);
      this.warn(
        'unknown-speed',
        `a function found no speed for ${show(name)}${suggest(name, known)}`,
      );
    }
    return [...this.codes].map(([message, code]) => ({ code, message }));
  }

  private changed(joint: Joint): boolean {
    if (joint.locked === this.locked.has(joint)) return false;
    if (joint.locked) this.locked.add(joint);
    else this.locked.delete(joint);
    return true;
  }

  /** Notes the mode that begins at `time`. What is locked from the start has no event. */
  note(time: number): void {
    const { couplers, sources } = this.cast;
    for (const coupler of couplers) {
      if (!this.changed(coupler) || !time) continue;
      // What lasts no longer than it takes to locate never happened.
      const element = coupler.element.name;
      const since = this.events.length - 2 * couplers.length;
      const undone = this.events
        .slice(Math.max(0, since))
        .find((one) => one.element === element && time - one.time <= 1e-11 * time);
      if (undone) this.events.splice(this.events.lastIndexOf(undone), 1);
      else this.events.push({ time, element, type: coupler.locked ? 'lock' : 'slip' });
    }
    for (const source of sources) {
      if (!this.changed(source) || !time) continue;
      this.limitEvents.push({
        time,
        shaft: source.name ?? '',
        type: source.locked ? 'hold' : 'release',
      });
    }
    const last = this.slipSpans.at(-1);
    const open = last && last.end === undefined;
    if (couplers.some(({ sliding }) => sliding)) {
      if (!open) this.slipSpans.push({ start: time });
    } else if (open) last.end = time;
  }
}
