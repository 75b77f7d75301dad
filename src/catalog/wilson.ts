import { linkedTrain } from '../model/builder.js';
import { parseTrain } from '../model/parse.js';
import type { SimplePart } from '../model/parts.js';
import { simpleSet } from '../model/primitives.js';
import { entry } from './entry.js';

const MORAIS = 'Morais, MSc dissertation on the dynamics of the Wilson gearbox, UNICAMP, 2004';

/**
 * The Wilson preselector four-speed: four sets, four band brakes and a clutch for top gear. From
 * `input` to `output`, in the states `1` to `4` and `R`.
 */
export const wilsonFourSpeed = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('P1', simpleSet({ sun: 21, planet: 24, ring: 69 }))
    .part('P2', simpleSet({ sun: 21, planet: 24, ring: 69 }))
    .part('PA', simpleSet({ sun: 24, planet: 18, ring: 60 }))
    .part('PR', simpleSet({ sun: 32, planet: 18, ring: 68 }))
    .shaft('input', 'P1.sun', 'P2.sun')
    .shaft('output', 'P1.carrier', 'PR.carrier')
    .shaft('drum1', 'P1.ring', 'P2.carrier', 'PA.ring', 'PR.sun')
    .shaft('drum2', 'P2.ring', 'PA.carrier')
    .shaft('drum3', 'PA.sun')
    .shaft('drumR', 'PR.ring')
    .brake('B1', 'drum1')
    .brake('B2', 'drum2')
    .brake('B3', 'drum3')
    .clutch('C4', 'drum3', 'input')
    .brake('BR', 'drumR')
    .state('1', 'B1')
    .state('2', 'B2')
    .state('3', 'B3')
    .state('4', 'C4')
    .state('R', 'BR')
    .build({
      name: 'Wilson four-speed',
      input: 'input',
      output: 'output',
      meta: { source: `${MORAIS}, teeth after Krstich`, caveats: [] },
    }),
);

/**
 * The Wilson four-speed with the teeth of Morais's shift studies, and three planets a set. From
 * `input` to `output`, in the states `1` to `4` and `R`.
 */
export const wilsonStudy = /* @__PURE__ */ entry(() => {
  const box = wilsonFourSpeed();
  const set = (sun: number, planet: number, ring: number): SimplePart =>
    simpleSet({ sun, planet, ring, planets: 3 });
  return parseTrain({
    ...box,
    name: 'Wilson four-speed of the shift studies',
    meta: {
      source: MORAIS,
      caveats: ['The source gives PA planets of 43 teeth; 38 fit its sun and ring.'],
    },
    parts: {
      P1: set(56, 50, 156),
      P2: set(40, 40, 120),
      PA: set(44, 38, 120),
      PR: set(64, 46, 156),
    },
  }) as typeof box;
});

/**
 * The Wilson three-speed, reconstructed from the four-speed. From `input` to `output`, in the
 * states `1` to `3` and `R`.
 */
export const wilsonThreeSpeed = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('P1', simpleSet({ sun: 21, planet: 24, ring: 69 }))
    .part('P2', simpleSet({ sun: 21, planet: 24, ring: 69 }))
    .part('PR', simpleSet({ sun: 32, planet: 18, ring: 68 }))
    .shaft('input', 'P1.sun', 'P2.sun')
    .shaft('output', 'P1.carrier', 'PR.carrier')
    .shaft('drum1', 'P1.ring', 'P2.carrier', 'PR.sun')
    .shaft('drum2', 'P2.ring')
    .shaft('drumR', 'PR.ring')
    .brake('B1', 'drum1')
    .brake('B2', 'drum2')
    .clutch('C3', 'drum1', 'input')
    .brake('BR', 'drumR')
    .state('1', 'B1')
    .state('2', 'B2')
    .state('3', 'C3')
    .state('R', 'BR')
    .build({
      name: 'Wilson three-speed',
      input: 'input',
      output: 'output',
      meta: {
        source: MORAIS,
        caveats: [
          "A reconstruction: all that is known of it is that third gear joins the suns. These are the four-speed's sets P1, P2 and PR, with a clutch between their suns.",
        ],
      },
    }),
);
