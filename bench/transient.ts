/* A shift by the general simulator, beside equations derived for it alone. */
import { parseTrain } from '@gears/epicyclic';
import { wilsonStudy } from '@gears/epicyclic/catalog';
import { simulate } from '@gears/epicyclic/dynamics';
import assert from 'node:assert/strict';
import { compare, duration, figure, timesOf } from './timing.js';
import { byHand, scenario } from './wilson.js';

export async function transient(): Promise<void> {
  const train = wilsonStudy();
  const [own, hand] = [simulate(train, scenario), byHand()];
  for (const shaft of ['input', 'output']) {
    assert.equal(own.speeds[shaft].length, hand[shaft].length);
    hand[shaft].forEach((speed, i) => assert.ok(Math.abs(own.speeds[shaft][i] / speed - 1) < 1e-4));
  }
  assert.ok(Math.abs(own.events[0].time - hand.lock) < 1e-5);
  const [again, fresh, other] = await timesOf(
    () => simulate(train, scenario),
    () => simulate(parseTrain(train), scenario),
    byHand,
  );
  compare('Wilson shift; RK4 by hand', [again, other], { atMost: 3 });
  console.log(`the same from a fresh document: ${duration(fresh)}, ${figure(fresh / other)} times`);
}
