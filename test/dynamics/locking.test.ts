import { expect, it } from 'vitest';
import { lockingOf } from '../../src/dynamics/locking.js';
import { modelOf } from '../../src/model/parse.js';
import { rig } from './rigs.js';

it.each([3, 4, 5, 6])(
  '%i shafts, each locked to all others, give way by parting in two',
  (count) => {
    const links = Array.from({ length: count }, (_, i) => i + 1);
    const pairs = links.flatMap((a) => links.filter((b) => b < a).map((b) => ({ a, b })));
    // Each way is a set of shafts without the first, and the locks that cross to the rest slip.
    const cuts = Array.from({ length: 2 ** (count - 1) - 1 }, (_, i) => {
      const side = (link) => ((2 * (i + 1)) >> (link - 1)) & 1;
      return pairs.flatMap(({ a, b }, lock) => (side(a) === side(b) ? [] : [lock])).join();
    });
    const found = lockingOf(modelOf(rig({}, links.map(String))), pairs).releases();
    expect(found.map((slips) => slips.map(([lock]) => lock).join()).sort()).toEqual(cuts.sort());
  },
);
