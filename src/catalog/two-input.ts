import { linkedTrain } from '../model/builder.js';
import { bevelPair, differentialSet, simpleSet } from '../model/primitives.js';
import { entry, TEXTBOOK_LAYOUT } from './entry.js';

const CHOSEN = 'The teeth are chosen, not those of a product.';

/**
 * A car's final drive and differential. Its wheels get equal torques, whatever their speeds. From
 * `input` to the wheel `left`; hold the wheel `right`, or load it too.
 */
export const differential = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('final', bevelPair({ driver: 11, driven: 41 }))
    .part('diff', differentialSet({ side: 16, planet: 10, planets: 2 }))
    .shaft('input', 'final.driver')
    .shaft('case', 'final.driven', 'diff.carrier')
    .shaft('left', 'diff.left')
    .shaft('right', 'diff.right')
    .build({
      name: 'Automotive differential',
      input: 'input',
      output: 'left',
      meta: {
        source: TEXTBOOK_LAYOUT,
        caveats: [CHOSEN, 'It has two degrees of freedom: hold "right", or load it too.'],
      },
    }),
);

/**
 * The south-pointing chariot: its pointer turns by half the difference of the wheels. From
 * `leftWheel` to `pointer`; hold `rightWheel`, or give its speed.
 */
export const southPointingChariot = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('leftPair', bevelPair({ driver: 24, driven: 24 }))
    .part('rightPair', bevelPair({ driver: 24, driven: 24, reversed: true }))
    .part('diff', differentialSet({ side: 24, planet: 16, planets: 2 }))
    .shaft('leftWheel', 'leftPair.driver')
    .shaft('rightWheel', 'rightPair.driver')
    .shaft('lower', 'leftPair.driven', 'diff.left')
    .shaft('upper', 'rightPair.driven', 'diff.right')
    .shaft('pointer', 'diff.carrier')
    .build({
      name: 'South-pointing chariot',
      input: 'leftWheel',
      output: 'pointer',
      meta: {
        source: TEXTBOOK_LAYOUT,
        caveats: [
          CHOSEN,
          "The pointer keeps its bearing if the track is as wide as a wheel's diameter.",
          'It has two degrees of freedom: hold "rightWheel", or give its speed.',
        ],
      },
    }),
);

/**
 * The third-generation Prius: a power split, and a reduction for the second motor. From `engine` to
 * `ring`, with the motors on `mg1` and `mg2`. It needs two known speeds.
 */
export const prius = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('PS', simpleSet({ sun: 30, planet: 23, ring: 78 }))
    .part('MR', simpleSet({ sun: 22, planet: 18, ring: 58 }))
    .shaft('engine', 'PS.carrier')
    .shaft('mg1', 'PS.sun')
    .shaft('ring', 'PS.ring', 'MR.ring')
    .shaft('mg2', 'MR.sun')
    .shaft('ground', 'MR.carrier')
    .build({
      name: 'Toyota Prius, third generation',
      input: 'engine',
      output: 'ring',
      meta: {
        source:
          "Teeth and ratios: PriusChat forum, posts 1048061 and 1415474. Connections: Toyota's repair manual.",
        caveats: [
          'That the reduction carrier is held is not checked against a source.',
          'The source counts MG2 positive when the ring turns forward; here all shafts share one direction.',
          'It has two degrees of freedom: give two speeds, and list "mg1" as loaded.',
        ],
      },
    }),
);
