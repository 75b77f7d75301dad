import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

/** A folder of src/ may import only from the layers before its own. */
const LAYERS = [
  ['math'],
  ['model'],
  ['kinematics'],
  ['statics'],
  ['shifting', 'dynamics', 'geometry'],
  ['synthesis', 'diagrams'],
  ['catalog'],
  ['cli'],
];

const importDirection = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => {
    const allowed = [folder, ...LAYERS.slice(0, depth).flat()];
    const patterns = [
      {
        regex: `^(\\./)?\\.\\./(?!(${allowed.join('|')})/|\\.\\./package\\.json$)|^@gears/`,
        message: `${folder} may import only from ${allowed.join(', ')}.`,
      },
    ];
    if (folder !== 'cli') {
      patterns.push({
        regex: `^(node:|(${builtinModules.join('|')})$)`,
        message: 'Only cli may use Node: the rest runs in browsers.',
      });
    }
    return {
      files: [`src/${folder}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

export default defineConfig(
  globalIgnores(['dist', 'build', 'site', 'coverage']),
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['src/**/*.ts', 'docs/**/*.{ts,tsx}'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'console'],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[source.value=/^[.]/] > ImportNamespaceSpecifier',
          message: 'Import by name: a namespace keeps its whole module in every bundle.',
        },
      ],
    },
  },
  importDirection,
  {
    files: ['docs/**/*.{ts,tsx}', 'examples/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/src/', message: 'Use the public API, by the package name.' }] },
      ],
    },
  },
);
