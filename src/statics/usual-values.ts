/* Rules of thumb from P. S. Olivio Filho, Transmissão, Potência e Rendimento. */

/** The lowest and the highest usual value. */
export type UsualRange = readonly [low: number, high: number];

/** A component whose usual efficiency is tabled. Bearings count as a pair. */
export type UsualComponent =
  | 'flatBelt'
  | 'vBelt'
  | 'frictionWheels'
  | 'silentChain'
  | 'rollerChain'
  | 'castGears'
  | 'machinedGears'
  | 'wormOneStart'
  | 'wormTwoStarts'
  | 'wormThreeStarts'
  | 'rollingBearings'
  | 'plainBearings';

/** Usual efficiencies, after Olivio Filho. */
export const usualEfficiencies: Readonly<Record<UsualComponent, UsualRange>> = {
  flatBelt: [0.96, 0.97],
  vBelt: [0.97, 0.98],
  frictionWheels: [0.95, 0.98],
  silentChain: [0.97, 0.99],
  rollerChain: [0.95, 0.97],
  castGears: [0.92, 0.93],
  machinedGears: [0.96, 0.98],
  wormOneStart: [0.45, 0.6],
  wormTwoStarts: [0.7, 0.8],
  wormThreeStarts: [0.85, 0.97],
  rollingBearings: [0.98, 0.99],
  plainBearings: [0.96, 0.98],
};

/** How far a kind of drive is usually taken. Each is a quantity that `convert` reads. */
export interface UsualLimits {
  /** The power that it carries, as text with its unit. */
  readonly power: string;
  /** The speed of its fastest wheel, as text with its unit. */
  readonly speed: string;
  /** The speed of its belt or pitch line, as text with its unit. */
  readonly lineSpeed: string;
  /** The ratio of one stage, either way up. */
  readonly ratio: number;
}

/** The usual limits of belts and of gears, after Olivio Filho. */
export const usualLimits: Readonly<Record<'belt' | 'gears', UsualLimits>> = {
  belt: { power: '2000 CV', speed: '18000 rpm', lineSpeed: '90 m/s', ratio: 5 },
  gears: { power: '25000 CV', speed: '100000 rpm', lineSpeed: '200 m/s', ratio: 8 },
};

/** The share of its speed that a belt usually loses, after Olivio Filho. */
export const usualBeltSlip: UsualRange = [0.01, 0.03];

/** Standard modules in millimetres, after Olivio Filho. A diametral pitch is 25.4 over these. */
export const standardModulesMm: readonly number[] = [
  0.3, 0.4, 0.5, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25,
];
