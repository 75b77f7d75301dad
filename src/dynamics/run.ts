import { underAllNames } from '../kinematics/speeds.js';
import { countUpTo, largest, read, vector } from '../math/floats.js';
import { EpicyclicError, fail, showAll } from '../model/errors.js';
import { byName } from '../model/names.js';
import { castOf, type Cast } from './cast.js';
import { Chronicle } from './chronicle.js';
import { control } from './control.js';
import { Guards } from './guards.js';
import { brokenLoop, impose, startSpeeds } from './impulse.js';
import { Ledger } from './ledger.js';
import { March } from './march.js';
import { Plant } from './plant.js';
import type { Setup } from './read-scenario.js';
import { Recorder } from './recorder.js';
import type { Simulation, SimulationSummary } from './result.js';
import { seriesOf } from './series.js';
import { StoppedError } from '../model/stopped.js';
import { switchMode } from './switching.js';

/** A step spans at most this angle of a signal that swings, so that its guards can be trusted. */
const MAX_SWING = Math.PI / 4;

const MAX_EVENTS = 100_000;

const REMEDIES = {
  'no-step': 'look for a torque that grows without bound',
  stiff:
    'give light bodies more inertia, soften springs and dampers, look for a function that switches with speed, or raise "maxSteps"',
  'endless-events':
    'look for a function or a capacity that switches with speed, or a very stiff damper',
};

/** One transient, from its start to its end. */
export class Run {
  private readonly cast: Cast;
  private readonly plant: Plant;
  private readonly guards: Guards;
  private readonly march: March;
  private readonly recorder: Recorder;
  private readonly chronicle: Chronicle;
  private ledger: Ledger | undefined;
  private ticks = 0;

  constructor(private readonly setup: Setup) {
    const speed = vector(setup.inertias.length);
    this.cast = castOf(setup, speed);
    this.plant = new Plant(setup, this.cast, speed);
    this.guards = new Guards(this.plant);
    this.march = new March(this.guards, setup.scenario, 0, setup.duration);
    this.recorder = new Recorder(this.plant, this.plant.mode.locking.free);
    this.chronicle = new Chronicle(this.cast);
    if (setup.duration / setup.controlInterval > this.march.maxSteps) {
      const cause = `it makes over ${this.march.maxSteps} calls; lengthen it, or raise "maxSteps"`;
      fail('limit-exceeded', ['controller', 'interval'], cause);
    }
  }

  /** Runs to the end. */
  finish(): Simulation {
    const { plant, march, guards, cast, recorder } = this;
    const { duration, scenario } = this.setup;
    const blind = cast.opaque && scenario.maxStep === undefined ? duration / 200 : Infinity;
    while (march.time < duration) {
      const ledger = this.decide();
      if (this.chronicle.events.length + this.chronicle.limitEvents.length > MAX_EVENTS) {
        this.stop(
          `over the limit of ${MAX_EVENTS} events; shorten the run, or ${REMEDIES['endless-events']}`,
        );
      }
      let pace = 0;
      for (const { profile, beyond, locked } of cast.sources)
        pace = Math.max(pace, profile.pace, locked ? beyond.pace : 0);
      for (const { profile } of cast.couplers) pace = Math.max(pace, profile?.pace ?? 0);
      for (const guide of cast.guides) if (guide.locked) pace = Math.max(pace, guide.pace);
      const { until } = cast.run.segment;
      march.restart(guards.count, guards.count + guards.watched);
      do {
        if (!march.advance(until, Math.min(blind, MAX_SWING / pace))) {
          this.checkSignals();
          this.stop(`${march.explain()}; ${REMEDIES[march.obstacle ?? 'no-step']}`);
        }
        plant.broken = undefined;
        recorder.addStep(march);
        // Only a decision needs more than the speeds.
        if (march.fired || march.time >= until) plant.observe(march.time, march.state);
        else plant.move(march.time, march.state, plant.links);
        guards.measure(true);
        ledger.addStep();
        this.checkSignals();
      } while (!march.fired && march.time < until);
    }
    const result = this.result();
    const { residual } = result.energy;
    if (scenario.method !== 'rk4' && residual > Math.max(1e-4, 1e3 * (scenario.tolerance ?? 0))) {
      this.stop(
        `the energy balance is off by ${residual.toPrecision(2)} of what moved, so the results are wrong; list a prescribed function's jumps under "breakpoints", or bring capacities and inertias nearer each other`,
      );
    }
    return result;
  }

  private stop(cause: string): never {
    throw new StoppedError('simulation-failed', cause, this.result(), this.march.time);
  }

  private checkSignals(): void {
    const { broken } = this.plant;
    if (broken)
      this.stop(
        new EpicyclicError('simulation-failed', broken, 'the signal is not a finite number')
          .message,
      );
  }

  /** Finds the next corner, and the prescribed speeds that hold until then. */
  private openSegment(time: number): void {
    const { corners, guides, run } = this.cast;
    const { duration, controlInterval } = this.setup;
    const passed = countUpTo(corners, time);
    run.segment.from = corners[passed - 1] ?? 0;
    run.segment.until = Math.min(corners[passed] ?? Infinity, duration);
    if (controlInterval < Infinity) {
      const next = (this.ticks + Number(time >= this.ticks * controlInterval)) * controlInterval;
      if (next < duration * (1 - 1e-12)) run.segment.until = Math.min(run.segment.until, next);
    }
    for (const guide of guides) {
      const { start, end } = guide.prescribed;
      guide.locked = !guide.ended && time >= start && time < end;
      if (!guide.locked) continue;
      guide.pace = guide.curve.select(time, 0);
      this.plant.steer(guide, time);
    }
  }

  /** Follows a jump in a prescribed speed, and books the work and the heat of the blow. */
  private jump(margin: number): void {
    const { plant } = this;
    const { guides, sources, couplers } = this.cast;
    const active = guides.filter(({ locked }) => locked);
    if (brokenLoop(plant, active, 1e-9)) this.conflict();
    if (active.every((guide) => Math.abs(plant.slipOf(guide) - guide.target) <= margin)) return;
    const joints = [...sources.map((source) => source.guide ?? source), ...couplers];
    const before = joints.map((joint) => plant.slipOf(joint));
    const impulses = impose(plant, active) ?? this.conflict();
    const { state } = this.march;
    this.chronicle.warn(
      'speed-jump',
      'a prescribed speed jumps; the peak acceleration, jerk and torques leave that blow out',
    );
    joints.forEach((joint, j) => {
      const work = ((impulses.get(joint) ?? 0) * ((before[j] ?? 0) + plant.slipOf(joint))) / 2;
      state[plant.works + j] = read(state, plant.works + j) + (j < sources.length ? work : -work);
    });
  }

  private conflict(): never {
    this.checkSignals();
    const names = this.cast.guides.flatMap(({ locked, prescribed }) =>
      locked ? [prescribed.name] : [],
    );
    this.stop(
      `the prescribed speeds of ${showAll(names)} fight the gears or a one-way clutch; correct them`,
    );
  }

  /** Decides the mode at the start, at a corner or at an event. */
  private decide(): Ledger {
    const { plant, march, guards, cast, setup } = this;
    const { time, state } = march;
    this.openSegment(time);
    this.checkSignals();
    if (!this.ledger) startSpeeds(plant);
    guards.measure(true);
    // Given speeds are rounded, and an event is overshot by the width to which it was located.
    const overshoot = this.ledger
      ? largest(plant.acceleration) * (time - march.finder.cleared)
      : 1e-9 * guards.speedScale;
    const margin = 4 * (guards.speedMargin + overshoot);
    if (this.ledger && cast.guides.length) this.jump(margin);
    if (time >= this.ticks * setup.controlInterval) this.tick(time);

    for (let again = true; again;) {
      if (!switchMode(plant, time, state, margin)) this.conflict();
      const ending = cast.guides.filter(
        ({ locked, prescribed }) =>
          locked && cast.couplers.some((c) => c.locked && c.element === prescribed.untilLock),
      );
      for (const guide of ending) [guide.locked, guide.ended] = [false, true];
      again = ending.length > 0;
    }
    // Events that crowd each other are rounding at a knife's edge, and wider margins step over it.
    const crowded = march.fired && time - march.from < 1e-9 * setup.duration;
    guards.slack = crowded ? Math.min(4 * guards.slack, 1e6) : 1;
    guards.arm(time, state);
    this.checkSignals();
    this.chronicle.note(time);
    for (const { name } of this.ledger ? [] : setup.setting.engaged) {
      if (cast.couplers.some(({ element, locked }) => locked && element.name === name)) continue;
      this.chronicle.warn(
        'initial-slip',
        `${showAll([name])} is in the initial state, but does not hold at the start; check its capacity`,
      );
    }
    this.ledger ??= new Ledger(plant, guards, march);
    this.ledger.takeStock();
    return this.ledger;
  }

  private tick(time: number): void {
    this.ticks++;
    try {
      control(this.plant, time);
    } catch (error) {
      if (!(error instanceof EpicyclicError) || !time) throw error;
      this.stop(error.message);
    }
  }

  private summary(ledger: Ledger): SimulationSummary {
    const { plant, march, cast } = this;
    const { model, output } = this.setup.setting;
    const { slipSpans } = this.chronicle;
    const [start, end] = [slipSpans[0]?.start, slipSpans.at(-1)?.end];
    const duties = [...model.elements.values()].map((element) => {
      const j = cast.couplers.findIndex((coupler) => coupler.element === element);
      const heat = j < 0 ? 0 : Math.max(0, read(march.state, plant.heats + j));
      return [
        element.name,
        { heat, peakPower: j < 0 ? 0 : read(ledger.peaks, 1 + cast.sources.length + j) },
      ] as const;
    });
    return {
      ...(start !== undefined && end !== undefined && { shiftTime: end - start }),
      slipSpans,
      elements: byName(duties),
      ...(output && { peakAcceleration: read(ledger.peaks, 0), peakJerk: ledger.jerk.peak }),
      finalSpeeds: underAllNames(model, (link) => ledger.speedOf(link)),
      steps: march.steps,
    };
  }

  private result(): Simulation {
    const ledger = this.ledger ?? new Ledger(this.plant, this.guards, this.march);
    const { events, limitEvents } = this.chronicle;
    return Object.assign(seriesOf(this.setup, this.cast, this.recorder.samples()), {
      events,
      limitEvents,
      warnings: this.chronicle.warnings(this.setup),
      energy: ledger.energy(),
      summary: this.summary(ledger),
    });
  }
}
