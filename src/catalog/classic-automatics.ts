import { linkedTrain } from '../model/builder.js';
import { carrier, gear, mesh, planet, ravigneauxSet, simpleSet } from '../model/primitives.js';
import { BECKER, entry } from './entry.js';

/**
 * The Simpson three-speed: two sets on a common sun. From `input` to `output`, in the states `1` to
 * `3` and `R`.
 */
export const simpson = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('front', simpleSet({ sun: 36, planet: 16, ring: 68 }))
    .part('rear', simpleSet({ sun: 32, planet: 22, ring: 76 }))
    .shaft('input')
    .shaft('output', 'front.carrier', 'rear.ring')
    .shaft('suns', 'front.sun', 'rear.sun')
    .clutch('E1', 'input', 'front.ring')
    .clutch('E2', 'input', 'suns')
    .brake('F1', 'rear.carrier')
    .brake('F2', 'suns')
    .state('1', 'E1', 'F1')
    .state('2', 'E1', 'F2')
    .state('3', 'E1', 'E2')
    .state('R', 'E2', 'F1')
    .build({
      name: 'Simpson three-speed',
      input: 'input',
      output: 'output',
      meta: { source: BECKER, caveats: [] },
    }),
);

/**
 * A Simpson three-speed behind an overdrive set, which makes four speeds. From `input` to `output`,
 * in the states `1` to `4` and `R`.
 */
export const simpsonOverdrive = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('overdrive', simpleSet({ sun: 38, planet: 26, ring: 90 }))
    .part('front', simpleSet({ sun: 45, planet: 21, ring: 87 }))
    .part('rear', simpleSet({ sun: 39, planet: 31, ring: 101 }))
    .shaft('input', 'overdrive.carrier')
    .shaft('middle', 'overdrive.ring')
    .shaft('output', 'front.carrier', 'rear.ring')
    .shaft('suns', 'front.sun', 'rear.sun')
    .clutch('E0', 'input', 'overdrive.sun')
    .clutch('E1', 'middle', 'front.ring')
    .clutch('E2', 'middle', 'suns')
    .brake('F0', 'overdrive.sun')
    .brake('F1', 'rear.carrier')
    .brake('F2', 'suns')
    .state('1', 'E0', 'E1', 'F1')
    .state('2', 'E0', 'E1', 'F2')
    .state('3', 'E0', 'E1', 'E2')
    .state('4', 'F0', 'E1', 'E2')
    .state('R', 'E0', 'E2', 'F1')
    .build({
      name: 'Simpson with overdrive',
      input: 'input',
      output: 'output',
      meta: {
        source: BECKER,
        caveats: [
          'The source prints only the ratios 2.857, 1.517, 1, 0.703 and -2.590. The teeth are fitted to them, and the overdrive set is placed in front.',
          'The source calls it the Hydra-Matic 3L80, but that is a three-speed with other ratios.',
        ],
      },
    }),
);

/**
 * GM's Hydra-Matic THM 440 four-speed: each set's carrier is joined to the other's ring. From
 * `input` to `output`, in the states `1` to `4` and `R`.
 */
export const thm440 = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('front', simpleSet({ sun: 26, planet: 18, ring: 62 }))
    .part('rear', simpleSet({ sun: 42, planet: 16, ring: 74 }))
    .shaft('input')
    .shaft('output', 'front.ring', 'rear.carrier')
    .shaft('link', 'front.carrier', 'rear.ring')
    .clutch('E1', 'input', 'front.sun')
    .clutch('E2', 'input', 'link')
    .brake('F1', 'rear.sun')
    .brake('F2', 'front.sun')
    .brake('F3', 'link')
    .state('1', 'E1', 'F1')
    .state('2', 'E2', 'F1')
    .state('3', 'E1', 'E2')
    .state('4', 'E2', 'F2')
    .state('R', 'E1', 'F3')
    .build({
      name: 'GM Hydra-Matic THM 440',
      input: 'input',
      output: 'output',
      meta: { source: BECKER, caveats: [] },
    }),
);

/**
 * A four-speed from one Ravigneaux set. From `input` to `output`, in the states `1` to `4` and `R`.
 */
export const ravigneaux = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('set', ravigneauxSet({ smallSun: 26, largeSun: 30, ring: 74 }))
    .shaft('input')
    .shaft('output', 'set.ring')
    .clutch('C1', 'input', 'set.smallSun')
    .clutch('C2', 'input', 'set.carrier')
    .clutch('CR', 'input', 'set.largeSun')
    .brake('B1', 'set.carrier')
    .brake('B2', 'set.largeSun')
    .state('1', 'C1', 'B1')
    .state('2', 'C1', 'B2')
    .state('3', 'C1', 'C2')
    .state('4', 'C2', 'B2')
    .state('R', 'CR', 'B1')
    .build({
      name: 'Ravigneaux four-speed',
      input: 'input',
      output: 'output',
      meta: {
        source: BECKER,
        caveats: ['The source prints only the ratios. The teeth are fitted to them.'],
      },
    }),
);

/**
 * The Ford Model T's two-speed: triple planets and three suns, with no ring. From `input` to
 * `output`, in the states `1`, `2` and `R`.
 */
export const fordModelT = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part(
      'T',
      carrier({
        planets: 3,
        gears: {
          driven: gear(27),
          low: gear(21),
          reverse: gear(30),
          ...planet('planet', { step1: gear(27), step2: gear(33), step3: gear(24) }),
        },
        meshes: [mesh('driven', 'step1'), mesh('low', 'step2'), mesh('reverse', 'step3')],
      }),
    )
    .shaft('input', 'T.carrier')
    .shaft('output', 'T.driven')
    .brake('LOW', 'T.low')
    .brake('REV', 'T.reverse')
    .clutch('HIGH', 'input', 'output')
    .state('1', 'LOW')
    .state('2', 'HIGH')
    .state('R', 'REV')
    .build({
      name: 'Ford Model T',
      input: 'input',
      output: 'output',
      meta: {
        source: 'http://model-t-forever.com/model-t-planetary-transmission',
        caveats: ['The reverse ratio is not checked against a source.'],
      },
    }),
);
