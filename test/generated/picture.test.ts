import { gm8l90 } from '@gears/epicyclic/catalog';
import { stickDiagram } from '@gears/epicyclic/diagrams';
import { expect, it } from 'vitest';

it('the README’s picture is what the library draws', async () => {
  await expect(stickDiagram(gm8l90(), { state: '3' })).toMatchFileSnapshot(
    '../../docs/eight-speed.svg',
  );
});
