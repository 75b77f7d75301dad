/** The site's menu: each section's pages, by their file in `docs/`. Every page must be in it. */
export const CONTENTS: Readonly<Record<string, readonly string[]>> = {
  Start: [
    'playground',
    'conventions',
    'document-format',
    'gallery',
    'examples',
    'command',
    'files',
  ],
  Analyse: ['kinematics', 'torque', 'power', 'efficiency', 'drives', 'shifting', 'formulas'],
  Simulate: ['dynamics', 'scenario-format', 'integrators'],
  Design: ['synthesis', 'assembly', 'gear-pairs', 'forces', 'diagrams', 'catalog'],
  About: ['validation', 'benchmarks', 'limits', 'contributing'],
};

/** Generated files, by their path from the project's root. */
export type Files = Map<string, string>;
