/**
 * From the ratios wanted to the best gearbox: searches over layouts, teeth and elements.
 *
 * @module @gears/epicyclic/synthesis
 */
export { searchElements, type ElementDesign, type ElementSearchOptions } from './elements.js';
export {
  layoutTrain,
  setUses,
  toothTriples,
  trainFamilies,
  twoSetAssemblies,
} from './enumeration.js';
export type {
  TwoSetOptions,
  TrainFamily,
  Layout,
  SetMember,
  ToothTriple,
  ShaftRoles,
} from './enumeration.js';
export { searchLayouts, type LayoutSearchOptions } from './layouts.js';
export type {
  DesignConstraints,
  Design,
  RatioDesign,
  RatioSearchOptions,
  NoDesignReason,
  SearchOptions,
  SearchResult,
  ToothRange,
} from './options.js';
export type { ScheduleFigures, ScoreWeights } from './schedules.js';
export { searchTeeth, type ToothSearchOptions } from './teeth.js';
