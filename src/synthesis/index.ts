/**
 * From the ratios wanted to the best gearbox: searches over layouts, teeth and elements.
 *
 * @module @gears/epicyclic/synthesis
 */
export { searchElements, type ElementDesign, type ElementSearchOptions } from './elements.js';
export {
  layoutTrain,
  oneSetLayouts,
  toothTriples,
  trainFamilies,
  twoSetLayouts,
} from './enumeration.js';
export type { TwoSetOptions, TrainFamily, Layout, ToothTriple } from './enumeration.js';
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
