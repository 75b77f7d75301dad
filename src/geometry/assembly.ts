import { gcd } from '../math/integers.js';
import type { Train } from '../model/document.js';
import { fail, show } from '../model/errors.js';
import type { PlacedPart } from '../model/model.js';
import { modelOf } from '../model/parse.js';
import { clusterOf, contactsOf, lackOf, orbitsOf, sizedGears } from './arrangement.js';
import { coaxialRemarks, unreachableRemark } from './coaxial.js';
import { strayRemarks, worstOverlap, type Overlap } from './collisions.js';
import {
  figure,
  lengthText,
  nameOf,
  type Finding,
  type FindingCode,
  type Remark,
} from './finding.js';
import { sharedShifts } from './fitting.js';
import { nearestAngles, placesOf } from './spacing.js';
import { toothRemarks } from './tooth-checks.js';

/** The most planets that are suggested, and that a carrier may have. */
const [MAX_SUGGESTED, MAX_PLANETS] = [12, 1000];

const ERRORS: readonly FindingCode[] = ['planets-collide', 'gears-collide', 'cannot-mesh'];
const INFOS: readonly FindingCode[] = [
  'unchecked',
  'undercut',
  'involute-interference',
  'fillet-interference',
];

/** What {@link checkAssembly} finds. */
export interface Assembly {
  /** By part, in the document's order. None means that every check passed. */
  readonly findings: readonly Finding[];
}

/** The number of planets that a part gives. */
export function planetCount({ declared, name }: PlacedPart): number | undefined {
  const count = 'planets' in declared ? declared.planets : undefined;
  if (count && count > MAX_PLANETS)
    fail('limit-exceeded', ['parts', name, 'planets'], `at most ${MAX_PLANETS} can be placed`);
  return count;
}

type OverlapAt = (angles: readonly number[]) => Overlap | undefined;

function spacingRemarks(part: PlacedPart, overlapAt: OverlapAt | undefined): Remark[] {
  const count = planetCount(part);
  const [clocked, identical] = [placesOf(part, false), placesOf(part, true)];
  const planets = Array.from({ length: MAX_SUGGESTED }, (_, index) => index + 1).filter(
    (n) => identical % n === 0 && !overlapAt?.(nearestAngles(n, 0)),
  );
  const use = planets.join(', ').replace(/, (\d+)$/, ' or $1');
  if (!count) {
    const cause = `spacing and neighbours need "planets"; ${use} would space equally${overlapAt ? ' and clear each other' : ''}`;
    return [['unchecked', cause, { planets }]];
  }

  const remarks: Remark[] = [];
  const overlap = overlapAt?.(nearestAngles(count, 0));
  if (overlap) {
    const [a, b] = overlap.gears;
    const cause = `with ${count} planets, the tips of ${nameOf(a)} and the next ${nameOf(b)} overlap by ${lengthText(overlap.depth, a)}`;
    remarks.push(['planets-collide', `${cause}; use ${use}, or smaller planets`, { planets }]);
  }
  const remark = (code: FindingCode, cause: string, places: number, more = ''): void => {
    const angles = nearestAngles(count, places);
    const usable = places >= count && !overlapAt?.(angles);
    const degrees = angles.map((angle) => `${figure((180 * angle) / Math.PI)}°`).join(', ');
    const message = `${cause} ${places} places round the carrier, so ${count} cannot be spaced equally; use ${use}${usable ? `, or put them at ${degrees}` : ' (no unequal spacing clears either)'}${more}`;
    remarks.push([code, message, usable ? { planets, angles } : { planets }]);
  };
  const common = (places: number): bigint => gcd(BigInt(places), BigInt(count));
  if (clocked % count) remark('unequal-spacing', 'a planet goes in at', clocked);
  if (common(identical) !== common(clocked)) {
    remark(
      'stepped-phase',
      'identical stepped planets go in at',
      identical,
      ", or phase each planet's steps for its place",
    );
  }
  return remarks;
}

function unsizedRemarks(part: PlacedPart, lack: string): Remark[] {
  const { declared, wheels } = part;
  const counted = wheels.every(({ teeth, planet }) => teeth ?? planet);
  const remarks: Remark[] = [
    ['unchecked', `${counted ? 'fit and neighbours are not' : 'nothing is'} checked: ${lack}`],
  ];
  if (declared.type === 'simple') {
    const teeth = (declared.ring - declared.sun - 1) / 2;
    remarks.push([
      'not-coaxial',
      `ring less sun is odd, so no planet fits unshifted; give "planet" ${teeth} or ${teeth + 1} teeth, and shifts`,
    ]);
  }
  return counted ? [...remarks, ...spacingRemarks(part, undefined)] : remarks;
}

function remarksOf(part: PlacedPart): Remark[] {
  const lack = lackOf(part);
  const planetary = part.members.has('carrier');
  if (lack)
    return planetary ? unsizedRemarks(part, lack) : [['unchecked', `nothing is checked: ${lack}`]];
  const gears = sizedGears(part);
  const contacts = contactsOf(part, gears);
  const teeth = toothRemarks(contacts);
  if (!planetary || contacts.some(({ engagement }) => !engagement)) return teeth;

  const orbits = orbitsOf(part, contacts);
  const remarks = [...orbits].flatMap(([planet, asked]) =>
    coaxialRemarks(asked, () => sharedShifts(part, planet)),
  );
  const cluster = clusterOf(orbits, contacts, planetCount(part) ?? 1, part);
  const { centres } = cluster;
  if (centres) remarks.push(...strayRemarks(gears, contacts, centres));
  else if (cluster.unreachable) remarks.push(unreachableRemark(cluster.unreachable, orbits));
  const placed = centres && !cluster.separate;
  if (!placed) {
    const adrift = !centres && cluster.adrift;
    const cause = adrift
      ? `${show(adrift)} meshes no central gear`
      : 'nothing fixes where the planets stand to each other';
    remarks.push(['unchecked', `neighbours are not checked: ${cause}`]);
  }
  const overlapAt: OverlapAt | undefined = placed
    ? (angles) => worstOverlap(gears, centres, angles)
    : undefined;
  return [...remarks, ...spacingRemarks(part, overlapAt), ...teeth];
}

/** Whether a part's planets reach each other, and stay clear of the central gears that they do not mesh. */
export function planetsFit(part: PlacedPart): boolean {
  const gears = sizedGears(part);
  const contacts = contactsOf(part, gears);
  const cluster = clusterOf(orbitsOf(part, contacts), contacts, 1, part);
  if (!cluster.centres) return !cluster.unreachable;
  return !strayRemarks(gears, contacts, cluster.centres).some(([code]) => ERRORS.includes(code));
}

/** Whether a part cannot be built. */
export function hasError(part: PlacedPart): boolean {
  return remarksOf(part).some(([code]) => ERRORS.includes(code));
}

/**
 * Whether each part goes together: coaxial fit, equal spacing, neighbouring planets, the phase of
 * stepped planets, and gears in each other's way. Without modules it assumes one module and standard
 * addenda. What it cannot check, it reports as `unchecked`.
 *
 * @example
 * ```ts
 * import { linkedTrain, simpleSet } from '@gears/epicyclic';
 * import { checkAssembly } from '@gears/epicyclic/geometry';
 *
 * const train = linkedTrain().part('set', simpleSet({ sun: 24, ring: 72, planets: 5 })).build();
 * // 5 does not divide 24 + 72, and 6 planets would touch.
 * const [finding] = checkAssembly(train).findings;
 * finding?.code; // → "unequal-spacing"
 * finding?.remedy?.planets; // → [1, 2, 3, 4]
 * ```
 */
export function checkAssembly(train: Train): Assembly {
  const findings = [...modelOf(train).parts.values()].flatMap((part) =>
    remarksOf(part).map(([code, message, remedy]): Finding => {
      const severity = ERRORS.includes(code) ? 'error' : INFOS.includes(code) ? 'info' : 'warning';
      return { part: part.name, code, severity, message, ...(remedy && { remedy }) };
    }),
  );
  return { findings };
}
