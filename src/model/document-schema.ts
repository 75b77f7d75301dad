import { readExact, type Fraction } from '../math/fraction.js';
import { documentShape } from './document-shape.js';
import { atMost, checkDigits, MAX_TEETH } from './limits.js';
import { toothRules } from './tooth-rules.js';
import { LENGTH, readMeasure } from './units.js';
import {
  fields,
  flagRule,
  isRecord,
  list,
  named,
  oneOf,
  rule,
  tagged,
  two,
  type Schema,
} from './validation.js';

/** A number from 0 to 1, with a hint for one that looks like a percentage. */
function shareRule(what: string, refused?: 0 | 1): Schema {
  return rule(
    what,
    (value) => typeof value === 'number' && value >= 0 && value <= 1 && value !== refused,
    (value) => {
      const percent =
        typeof value === 'string' ? parseFloat(value) : typeof value === 'number' ? value : 0;
      return percent >= 1 && percent <= 100 ? `; for ${percent} %, write ${+`${percent}e-2`}` : '';
    },
  );
}

/** A share of power that is kept. */
export function efficiencyRule(): Schema {
  return shareRule('an efficiency above 0 and at most 1', 0);
}

/** A number of teeth, planets or the like. */
export function countRule(): Schema {
  return rule(
    'a positive whole number',
    (value) => Number.isSafeInteger(value) && (value as number) > 0,
  );
}

/** The validator of a train document's shape. */
export function documentSchema(): Schema {
  const isText = (value: unknown): value is string => typeof value === 'string';
  const exact =
    (
      what: string,
      read: (value: unknown) => Fraction | undefined,
      accepts: (value: Fraction) => unknown,
    ): Schema =>
    (value, path, code) => {
      const found = read(value);
      rule(what, () => found && accepts(found))(value, path, code);
      checkDigits(found as Fraction, path);
    };
  const count = countRule();
  const size = exact(
    'a positive number, or a length such as "120 mm"',
    (value) => readMeasure(value, LENGTH)?.value,
    (found) => found.gt(0),
  );
  const teeth = toothRules();
  return documentShape({
    list,
    two,
    named,
    fields,
    tagged,
    version: rule('1, the version of the format', (value) => value === 1),
    text: rule('text', isText),
    name: rule('a name: text without a dot', (value) => isText(value) && /^[^.]+$/.test(value)),
    flag: flagRule(),
    count: (value, path, code) => {
      count(value, path, code);
      atMost(MAX_TEETH, value as number, 'teeth or planets', path);
    },
    efficiency: efficiencyRule(),
    basicRatio: exact(
      'a number or a fraction such as "-31/13", other than 0 and 1',
      readExact,
      (ratio) => ratio.n && !ratio.equals(1),
    ),
    size,
    length: (value, path, code) => {
      size(value, path, code);
      teeth.faceWidth(value, path, code);
    },
    side: oneOf('a side', ['left', 'right']),
    section: oneOf('a section', ['flat', 'v']),
    slip: shareRule('a slip of at least 0 and below 1', 1),
    backEfficiency: shareRule('an efficiency from 0 to 1'),
    ...teeth,
    meta: rule('an object', isRecord),
  });
}
