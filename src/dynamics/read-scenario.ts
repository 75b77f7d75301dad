import { at, groupBy } from '../math/lists.js';
import { nameRule, settingOf, type Port, type Setting } from '../model/conditions.js';
import type { Train } from '../model/document.js';
import { fail, show, type Path } from '../model/errors.js';
import { linkNamed, lookUp } from '../model/lookup.js';
import { GROUND, type Coupling, type Model } from '../model/model.js';
import { shaftKeys } from '../model/options.js';
import {
  DAMPING,
  positiveSI,
  toSI,
  TIME,
  FORCE,
  SPEED,
  STIFFNESS,
  TORQUE,
  type Units,
  VELOCITY,
} from '../model/units.js';
import {
  callableRule,
  anything,
  checkArgument,
  fields,
  isRecord,
  list,
  named,
  once,
  rule,
  two,
} from '../model/validation.js';
import { stepRules } from './march.js';
import { checkMassive, readMasses } from './read-masses.js';
import { featuresOf, readSignal } from './read-signal.js';
import { nonNegativeSI, numbers } from './read-values.js';
import type { Scenario, SpeedWindow, Spring } from './scenario.js';
import type { Signal } from './signal.js';

/** A prescribed speed, in SI units. */
export interface Prescribed extends Port {
  readonly signal: Signal<number>;
  readonly start: number;
  readonly end: number;
  readonly untilLock: Coupling | undefined;
}

/** A spring, in SI units. */
export interface Elastic {
  readonly a: number;
  readonly b: number;
  readonly stiffness: number;
  readonly damping: number;
}

/** A scenario with its names looked up, in SI units. */
export interface Setup {
  /** Its `engaged` elements are those of the initial state. */
  readonly setting: Setting;
  readonly scenario: Scenario;
  readonly duration: number;
  readonly sampleInterval: number;
  readonly jerkWindow: number;
  readonly controlInterval: number;
  readonly breakpoints: readonly number[];
  readonly inertias: Float64Array;
  readonly initialSpeeds: readonly (Port & { readonly speed: number })[];
  readonly torques: ReadonlyMap<number, { readonly name: string; readonly signal: Signal<number> }>;
  readonly limits: ReadonlyMap<number, number>;
  readonly prescribed: readonly Prescribed[];
  readonly capacities: ReadonlyMap<Coupling, Signal<number>>;
  readonly staticFactors: ReadonlyMap<Coupling, number>;
  readonly springs: readonly Elastic[];
}

const shape = /* @__PURE__ */ once(() => {
  const name = nameRule();
  const loose = `sampleInterval jerkWindow inertias planetMasses initialSpeeds torques speedLimits prescribedSpeeds $schema`;
  const factor = rule('a number of at least 1', (v) => Number.isFinite(v) && (v as number) >= 1);
  return fields(
    { duration: anything },
    {
      ...stepRules(),
      ...Object.fromEntries(loose.split(' ').map((field) => [field, anything])),
      ...{ name, initialState: name, input: name, output: name },
      version: rule('1, the version of the format', (value) => value === 1),
      meta: rule('an object', isRecord),
      capacities: named(anything, anything),
      staticFactors: named(anything, factor),
      springs: list(
        fields({ between: two('names', name) }, { stiffness: anything, damping: anything }),
      ),
      controller: fields({ interval: anything, update: callableRule() }),
    },
  );
});

/** The units of a link's speed and torque. */
export function unitsOf(model: Model, link: number): Record<'speed' | 'torque', Units> {
  return at(model.links, link).linear
    ? { speed: VELOCITY, torque: FORCE }
    : { speed: SPEED, torque: TORQUE };
}

/** The clutch or brake of that name. */
export function frictionNamed(model: Model, name: string, path: Path): Coupling {
  const element = lookUp('element', model.elements, name, path);
  if (element.type !== 'one-way') return element;
  return fail('invalid-argument', path, 'a one-way clutch holds any torque, so it takes no value');
}

/** The shafts of an option that has a meaning only once for each, and none for the housing. */
function movingShafts(model: Model, values: unknown, field: string): Port[] {
  const ports = shaftKeys(model, values, field);
  for (const [link, [first, second]] of groupBy(ports, (port) => port.link)) {
    const path = [field, (second ?? first)?.name ?? ''];
    if (link === GROUND) fail('invalid-argument', path, 'this is fixed to the housing');
    if (second) fail('invalid-argument', path, `this is the same shaft as ${show(first?.name)}`);
  }
  return ports;
}

function readPrescribed(model: Model, port: Port, given: unknown): Prescribed {
  const path = ['prescribedSpeeds', port.name];
  const windowed = isRecord(given) && 'speed' in given && !('type' in given);
  const optional = { start: anything, end: anything, untilLock: nameRule() };
  if (windowed) checkArgument(fields({ speed: anything }, optional), given, ...path);
  const {
    speed,
    start = 0,
    end,
    untilLock,
  } = (windowed ? given : { speed: given }) as Partial<SpeedWindow>;
  const signal = readSignal(
    speed,
    unitsOf(model, port.link).speed,
    windowed ? [...path, 'speed'] : path,
  );
  if (featuresOf(signal).overSpeed)
    fail('invalid-argument', path, 'it cannot depend on its own speed');
  const from = toSI(start, TIME, [...path, 'start']);
  const until = end === undefined ? Infinity : toSI(end, TIME, [...path, 'end']);
  if (until <= from) fail('invalid-argument', [...path, 'end'], 'must be later than "start"');
  const element = untilLock && lookUp('element', model.elements, untilLock, [...path, 'untilLock']);
  return { ...port, signal, start: from, end: until, untilLock: element || undefined };
}

function readSpring(model: Model, { between, stiffness, damping }: Spring, index: number): Elastic {
  const path = ['springs', index];
  const [a = 0, b = 0] = between.map((name, side) =>
    linkNamed(model, name, [...path, 'between', side]),
  );
  const slides = [a, b]
    .filter((link) => link !== GROUND)
    .map((link) => !!at(model.links, link).linear);
  if (a === b || slides[0] !== slides.at(-1)) {
    fail('invalid-argument', [...path, 'between'], 'a spring needs two shafts, or two racks');
  }
  if (stiffness === undefined && damping === undefined) {
    fail('invalid-argument', path, 'give "stiffness", "damping" or both');
  }
  const [stiff, viscous] = slides[0]
    ? [{ 'N/m': 1, 'N/mm': 1e3 }, { 'N·s/m': 1 }]
    : [STIFFNESS, DAMPING];
  return {
    ...{ a, b },
    stiffness: nonNegativeSI(stiffness ?? 0, stiff, [...path, 'stiffness']),
    damping: nonNegativeSI(damping ?? 0, viscous, [...path, 'damping']),
  };
}

/** Validates a scenario for a train. */
export function readScenario(train: Train, scenario: Scenario): Setup {
  const version = (scenario as { version?: unknown } | undefined)?.version;
  if (typeof version === 'number' && version >= 2) {
    const cause = `format ${version} is newer than this release reads (1); upgrade @gears/epicyclic`;
    fail('invalid-document', ['version'], cause);
  }
  checkArgument(shape(), scenario, ...(isRecord(scenario) ? [] : ['scenario']));
  const { initialState, input, output, controller } = scenario;
  const ends = settingOf(train, { input, output });
  const { model } = ends;
  const engaged =
    initialState === undefined ? [] : lookUp('state', model.states, initialState, ['initialState']);
  const duration = positiveSI(scenario.duration, TIME, ['duration']);
  const time = (field: 'sampleInterval' | 'jerkWindow', usual: number): number =>
    positiveSI(scenario[field] ?? usual, TIME, [field]);
  const speedAt = (field: 'initialSpeeds' | 'speedLimits', { name, link }: Port): number =>
    toSI(scenario[field]?.[name], unitsOf(model, link).speed, [field, name]);

  const torques = new Map<number, { name: string; signal: Signal<number> }>();
  for (const { name, link } of shaftKeys(model, scenario.torques, 'torques')) {
    const { torque, speed } = unitsOf(model, link);
    const signal = readSignal(scenario.torques?.[name], torque, ['torques', name], speed);
    const earlier = torques.get(link);
    torques.set(
      link,
      earlier
        ? { ...earlier, signal: { type: 'sum', of: [earlier.signal, signal] } }
        : { name, signal },
    );
  }
  const limits = movingShafts(model, scenario.speedLimits, 'speedLimits').map((port) => {
    if (!torques.has(port.link) && !controller) {
      const cause = 'a limit cuts a shaft\'s own torque, and this one has none under "torques"';
      fail('invalid-argument', ['speedLimits', port.name], cause);
    }
    return [port.link, speedAt('speedLimits', port)] as const;
  });
  const prescribed = movingShafts(model, scenario.prescribedSpeeds, 'prescribedSpeeds').map(
    (port) => readPrescribed(model, port, scenario.prescribedSpeeds?.[port.name]),
  );
  const capacities = Object.entries(scenario.capacities ?? {}).map(([name, signal]) => {
    const element = frictionNamed(model, name, ['capacities', name]);
    const { torque, speed } = unitsOf(model, Math.max(...element.links));
    return [element, readSignal(signal, torque, ['capacities', name], speed)] as const;
  });
  const staticFactors = Object.entries(scenario.staticFactors ?? {}).map(
    ([name, factor = 1]) => [frictionNamed(model, name, ['staticFactors', name]), factor] as const,
  );
  const setup = {
    setting: { ...ends, state: initialState, engaged },
    scenario,
    duration,
    sampleInterval: time('sampleInterval', duration / 500),
    jerkWindow: time('jerkWindow', 0.01),
    controlInterval: controller
      ? positiveSI(controller.interval, TIME, ['controller', 'interval'])
      : Infinity,
    breakpoints: numbers(scenario.breakpoints ?? [], TIME, ['breakpoints']),
    inertias: readMasses(model, scenario),
    initialSpeeds: shaftKeys(model, scenario.initialSpeeds, 'initialSpeeds').map((port) => ({
      ...port,
      speed: speedAt('initialSpeeds', port),
    })),
    torques,
    limits: new Map(limits),
    prescribed,
    capacities: new Map(capacities),
    staticFactors: new Map(staticFactors),
    springs: (scenario.springs ?? []).map((spring, index) => readSpring(model, spring, index)),
  };
  const throughout = prescribed.filter((p) => p.start <= 0 && p.end >= duration && !p.untilLock);
  checkMassive(
    model,
    setup.inertias,
    throughout.map(({ link }) => link),
  );
  return setup;
}
