import { distinct } from '../math/lists.js';
import type { Contact, SizedGear } from './arrangement.js';
import { figure, lengthText, nameOf, type Remark } from './finding.js';
import { tipThickness } from './gear-pair.js';
import { contactRatioOf, interferenceOf, intoFillet, leastShift } from './interference.js';
import { radiiOf, type Engagement } from './involute.js';

function filletRemarks(gear: SizedGear, mate: SizedGear, engagement: Engagement): Remark[] {
  const excess = intoFillet(gear, mate, engagement);
  if (!excess) return [];
  const most = figure(Math.floor(1000 * (gear.addendum - excess)) / 1000);
  const message = `the tips of ${nameOf(gear)} reach into the fillets that a hob leaves on ${nameOf(mate)}; an "addendum" of ${most} avoids that`;
  return [['fillet-interference', message]];
}

function meshRemarks({ gears: [a, b], engagement }: Contact): Remark[] {
  const pair = `${nameOf(a)} and ${nameOf(b)}`;
  if (!engagement) {
    return [
      [
        'cannot-mesh',
        `the shifts of ${pair} allow no mesh; raise ${b.internal ? "the ring's" : 'them'}`,
      ],
    ];
  }
  const remarks: Remark[] = [];
  const { tip, involute } = interferenceOf(a, b, engagement);
  if (tip) {
    remarks.push([
      'tip-interference',
      `the tips of ${pair} hit each other as they part; shift the ring outwards, or give it more teeth`,
    ]);
  }
  const contact = contactRatioOf(a, b, engagement);
  if (contact < 1) {
    remarks.push([
      'low-contact-ratio',
      `${pair} have a transverse contact ratio of ${figure(contact)}; shift them less, or add teeth`,
    ]);
  }
  const depth = b.internal
    ? 0
    : Math.max(radiiOf(a).tip + radiiOf(b).root, radiiOf(b).tip + radiiOf(a).root) -
      engagement.distance;
  if (depth > 0)
    remarks.push([
      'no-clearance',
      `the tips of ${pair} reach ${lengthText(depth, a)} into the roots; lower their "addendum"`,
    ]);
  // A ring's tips are cut back to suit, which says nothing against its teeth: they wait for a size.
  if (b.internal && !a.data.normalModule) return remarks;
  if (involute) {
    const remedy = b.internal
      ? 'lower the ring\'s "addendum", or shift both outwards'
      : 'shift the smaller outwards';
    remarks.push([
      'involute-interference',
      `a tip of ${pair} reaches below the other's base circle; ${remedy}`,
    ]);
  } else remarks.push(...filletRemarks(a, b, engagement), ...filletRemarks(b, a, engagement));
  return remarks;
}

function gearRemarks(gear: SizedGear): Remark[] {
  const least = leastShift(gear);
  const remarks: Remark[] = [];
  if (tipThickness(gear) <= 0)
    remarks.push([
      'pointed-teeth',
      `the teeth of ${nameOf(gear)} come to a point; shift it less, or lower its "addendum"`,
    ]);
  if (!gear.internal && gear.profileShift < least) {
    remarks.push([
      'undercut',
      `${nameOf(gear)} is undercut; a profile shift of ${figure(Math.ceil(1000 * least) / 1000)} avoids that`,
    ]);
  }
  return remarks;
}

/** Faults of the teeth themselves. */
export function toothRemarks(contacts: readonly Contact[]): Remark[] {
  return [
    ...contacts.flatMap(meshRemarks),
    ...distinct(contacts.flatMap(({ gears }) => gears)).flatMap(gearRemarks),
  ];
}
