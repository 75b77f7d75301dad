/*
 * The document's JSON Schema, made from the shape that `parseTrain` checks. No entry imports this:
 * `npm run generate` writes it to docs/train.schema.json, and a test keeps that file current.
 */
import { documentShape, type ValueKind } from './document-shape.js';
import { MAX_TEETH } from './limits.js';
import { ANGLE, LENGTH, type Units } from './units.js';

interface JsonSchema {
  readonly [keyword: string]: unknown;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
}

const DECIMAL = '[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?';
const NUMBER = `\\s*${DECIMAL}\\s*(/\\s*${DECIMAL}\\s*)?`;

function quantity(units: Units, bounds: JsonSchema): JsonSchema {
  const pattern = `^${NUMBER}(${Object.keys(units).join('|')})?\\s*$`;
  return {
    anyOf: [
      { type: 'number', ...bounds },
      { type: 'string', pattern },
    ],
  };
}

const VALUES: Record<ValueKind, JsonSchema> = {
  version: { const: 1 },
  text: { type: 'string' },
  name: { type: 'string', pattern: '^[^.]+$' },
  flag: { type: 'boolean' },
  count: { type: 'integer', minimum: 1, maximum: MAX_TEETH },
  efficiency: { type: 'number', exclusiveMinimum: 0, maximum: 1 },
  basicRatio: {
    anyOf: [
      { type: 'number', not: { enum: [0, 1] } },
      { type: 'string', pattern: `^${NUMBER}$` },
    ],
  },
  size: quantity(LENGTH, { exclusiveMinimum: 0 }),
  length: quantity(LENGTH, { exclusiveMinimum: 0, exclusiveMaximum: 2 }),
  normalModule: quantity(LENGTH, { exclusiveMinimum: 0, exclusiveMaximum: 0.1 }),
  pressureAngle: quantity(ANGLE, { exclusiveMinimum: 0.087, exclusiveMaximum: 0.786 }),
  helixAngle: quantity(ANGLE, { exclusiveMinimum: -0.873, exclusiveMaximum: 0.873 }),
  faceWidth: quantity(LENGTH, { exclusiveMinimum: 0, exclusiveMaximum: 2 }),
  addendum: { type: 'number', minimum: 0, maximum: 1.25 },
  shift: { type: 'number', minimum: -5, maximum: 5 },
  side: { enum: ['left', 'right'] },
  section: { enum: ['flat', 'v'] },
  slip: { type: 'number', minimum: 0, exclusiveMaximum: 1 },
  backEfficiency: { type: 'number', minimum: 0, maximum: 1 },
  meta: { type: 'object' },
};

/** What an editor shows beside a field. */
const DESCRIPTIONS: Record<string, string> = {
  version: 'The version of the format.',
  meta: 'Sources, notes or any other JSON. It is kept and never read.',
  parts: 'Sets, pairs, belts and chains, by name.',
  shafts: 'For each shaft, the members ("part.member") that it joins. Those of "ground" are fixed.',
  elements: 'Clutches, brakes and one-way clutches, by name.',
  bearings: 'For each shaft, the efficiency of its bearings.',
  pulleys: 'Further wheels that the driver drives through the same belt or chain.',
  slip: 'The share of its speed that a driven wheel loses.',
  backEfficiency: 'The efficiency when the wheel drives the worm; 0 if it cannot.',
  normalModule: 'Pitch diameter per tooth, such as "2 mm".',
  helixAngle: 'Of the sun or the driver, positive for a right hand, such as "15 deg".',
  profileShift: 'By gear, in normal modules. Positive is outwards, for a ring too.',
  input: 'The shaft or member that is driven.',
  output: 'The shaft or member that is loaded.',
  schedule: 'The gears of a gearbox: for each, its name and the engaged elements.',
  basicRatio: 'Sun speed over ring speed with the carrier held: -ring/sun for a simple set.',
  planets: 'How many planets the carrier holds.',
  meshEfficiency: "The efficiency of each of the part's meshes.",
  meshes: 'The pairs of gears that mesh.',
  bevel: 'The side of the planets on which a central bevel gear stands.',
  between: 'Two shafts. A one-way clutch lets the first run faster than the second.',
};

function fields(
  required: Record<string, JsonSchema>,
  optional: Record<string, JsonSchema> = {},
): JsonSchema {
  const properties = Object.entries({ ...required, ...optional }).map(
    ([field, schema]) => [field, { description: DESCRIPTIONS[field], ...schema }] as const,
  );
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: Object.keys(required),
    additionalProperties: false,
  };
}

/** The JSON Schema (draft 7) of a train document. It cannot check names or meshes. */
export function trainJsonSchema(): JsonSchema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'An @gears/epicyclic train document, version 1',
    ...documentShape<JsonSchema>({
      ...VALUES,
      fields,
      list: (items) => ({ type: 'array', items }),
      two: (_, items) => ({ type: 'array', items, minItems: 2, maxItems: 2 }),
      named: (key, item) => ({ type: 'object', propertyNames: key, additionalProperties: item }),
      tagged: (_, variants) => ({
        oneOf: Object.entries(variants).map(([type, variant]) => ({
          ...variant,
          properties: { ...variant.properties, type: { const: type } },
        })),
      }),
    }),
  };
}
