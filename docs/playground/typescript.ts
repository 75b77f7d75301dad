/* Writes the program that builds a train. Names go in only as string literals. */
import type { ShiftElement, Part, Train } from '@gears/epicyclic';

const MAKERS: Record<Part['type'], string> = {
  simple: 'simpleSet',
  basic: 'basicSet',
  'double-planet': 'doublePlanetSet',
  ravigneaux: 'ravigneauxSet',
  differential: 'differentialSet',
  custom: 'carrier',
  pair: 'fixedPair',
  bevel: 'bevelPair',
  worm: 'wormDrive',
  rack: 'rackAndPinion',
  friction: 'frictionDrive',
  belt: 'beltDrive',
  chain: 'chainDrive',
};

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  const fields = Object.entries(value).flatMap(([key, item]) => {
    // Written plainly, `__proto__` would set the prototype.
    const name = /^[a-z]\w*$/i.test(key)
      ? key
      : key === '__proto__'
        ? '["__proto__"]'
        : literal(key);
    return item === undefined ? [] : [`${name}: ${literal(item)}`];
  });
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

const call = (method: string, ...values: unknown[]): string =>
  `.${method}(${values.map(literal).join(', ')})`;

function elementCall(name: string, element: ShiftElement): string {
  if (element.type === 'brake') return call('brake', name, element.on);
  return call(element.type === 'clutch' ? 'clutch' : 'oneWay', name, ...element.between);
}

/** A TypeScript module that builds this train with the builder. */
export function typescriptOf(train: Train): string {
  const { name, meta, input, output } = train;
  const makers = new Set(Object.values(train.parts).map(({ type }) => MAKERS[type]));
  const steps = [
    ...Object.entries(train.parts).map(
      ([part, { type, ...fields }]) =>
        `.part(${literal(part)}, ${MAKERS[type]}(${literal(fields)}))`,
    ),
    ...Object.entries(train.shafts).map(([shaft, members]) => call('shaft', shaft, ...members)),
    ...Object.entries(train.elements).map((entry) => elementCall(...entry)),
    ...Object.entries(train.bearings ?? {}).map((entry) => call('bearings', ...entry)),
    ...train.schedule.map((row) => call('state', row.name, ...row.engaged)),
    call('build', { name, input, output, meta }),
  ];
  const imports = ['linkedTrain', ...makers].sort().join(', ');
  return `import { ${imports} } from "@gears/epicyclic";\n\nexport const train = linkedTrain()\n  ${steps.join('\n  ')};\n`;
}
