/**
 * Diagrams and plots, each a standalone SVG string, laid out from the model.
 *
 * @module @gears/epicyclic/diagrams
 */
export { blockDiagram } from './block.js';
export * from './front-view.js';
export * from './graph.js';
export * from './lever.js';
export * from './plots.js';
export * from './power-flow.js';
export * from './shift-chart.js';
export * from './stick.js';
export type { DiagramOptions } from './subject.js';
