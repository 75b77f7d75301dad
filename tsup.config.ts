import { defineConfig } from 'tsup';

const entry = {
  index: 'src/index.ts',
  dynamics: 'src/dynamics/index.ts',
  geometry: 'src/geometry/index.ts',
  synthesis: 'src/synthesis/index.ts',
  diagrams: 'src/diagrams/index.ts',
  catalog: 'src/catalog/index.ts',
};

export default defineConfig([
  {
    // In a file of its own, the CSV library stays out of bundles that read no curve.
    entry: { ...entry, 'csv-rows': 'src/dynamics/csv-rows.ts' },
    format: ['esm', 'cjs'],
    target: 'es2022',
    platform: 'neutral',
    // Without splitting, each CommonJS entry would get its own copy of the error class.
    splitting: true,
    // tsup's declaration build sets an option that TypeScript 6 deprecates.
    dts: { entry, compilerOptions: { ignoreDeprecations: '6.0' } },
  },
  { entry: { cli: 'src/cli/main.ts' }, format: 'esm', target: 'node20' },
]);
