/** The kinds of single value in a document. */
export type ValueKind =
  | 'version'
  | 'text'
  | 'name'
  | 'flag'
  | 'count'
  | 'efficiency'
  | 'basicRatio'
  | 'size'
  | 'length'
  | 'side'
  | 'section'
  | 'slip'
  | 'backEfficiency'
  | 'normalModule'
  | 'pressureAngle'
  | 'helixAngle'
  | 'shift'
  | 'addendum'
  | 'faceWidth'
  | 'meta';

/** The pieces from which a shape is put together: those of a validator, or of a JSON Schema. */
export interface Vocabulary<S> extends Readonly<Record<ValueKind, S>> {
  readonly list: (item: S) => S;
  readonly two: (what: string, item: S) => S;
  readonly named: (key: S, item: S) => S;
  readonly fields: (required: Record<string, S>, optional?: Record<string, S>) => S;
  readonly tagged: (what: string, variants: Record<string, S>) => S;
}

/** The shape of a train document. Names and meshes are checked when it is compiled. */
export function documentShape<S>(words: Vocabulary<S>): S {
  const { list, named, fields, tagged, text, name, flag, count, efficiency, size, slip } = words;
  const two = words.two('names', text);
  const type = text;
  const planetary = (required: Record<string, S>, optional?: Record<string, S>): S =>
    fields(
      { type, ...required },
      { ...optional, planets: count, mirrored: flag, meshEfficiency: efficiency },
    );
  const fixedAxis = (wheel: S, optional: Record<string, S>): S =>
    fields({ type, driver: wheel, driven: wheel }, { ...optional, efficiency });
  const { normalModule, pressureAngle, helixAngle } = words;
  const own = { normalModule, helixAngle };
  const teeth = {
    ...own,
    pressureAngle,
    profileShift: named(name, words.shift),
    addendum: named(name, words.addendum),
    faceWidth: words.faceWidth,
  };
  const gear = fields(
    { teeth: count },
    { internal: flag, planet: name, bevel: words.side, ...own },
  );
  const pulleys = named(name, fields({ size }, { crossed: flag }));
  const chain = { crossed: flag, pulleys, pitch: words.length };
  const clutch = fields({ type, between: two });

  const part = tagged('a type of part', {
    simple: planetary({ sun: count, ring: count }, { planet: count, ...teeth }),
    basic: planetary({ basicRatio: words.basicRatio }),
    'double-planet': planetary(
      { sun: count, ring: count },
      { innerPlanet: count, outerPlanet: count, ...teeth },
    ),
    ravigneaux: planetary(
      { smallSun: count, largeSun: count, ring: count },
      { shortPlanet: count, longPlanet: count, ...teeth },
    ),
    differential: planetary({}, { side: count, planet: count }),
    custom: planetary({ gears: named(name, gear), meshes: list(two) }, teeth),
    pair: fixedAxis(count, { internal: flag, ...teeth }),
    bevel: fixedAxis(count, { reversed: flag }),
    worm: fixedAxis(count, { reversed: flag, backEfficiency: words.backEfficiency }),
    rack: fields({ type, diameter: words.length }, { reversed: flag, efficiency }),
    friction: fixedAxis(size, { slip }),
    belt: fixedAxis(size, { ...chain, slip, section: words.section }),
    chain: fixedAxis(size, chain),
  });
  const element = tagged('a type of element', {
    clutch,
    brake: fields({ type, on: text }),
    'one-way': clutch,
  });
  return fields(
    { version: words.version },
    {
      $schema: text,
      name: text,
      meta: words.meta,
      parts: named(name, part),
      shafts: named(name, list(text)),
      elements: named(name, element),
      bearings: named(text, efficiency),
      input: text,
      output: text,
      schedule: list(fields({ name, engaged: list(text) })),
    },
  );
}
