import { linkedTrain } from '../model/builder.js';
import { ravigneauxSet, simpleSet } from '../model/primitives.js';
import { entry } from './entry.js';

/**
 * The Lepelletier six-speed, as in the ZF 6HP26: a simple set before a Ravigneaux set. From `input`
 * to `output`, in the states `1` to `6` and `R`.
 */
export const lepelletier = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('P1', simpleSet({ sun: 37, ring: 71 }))
    .part('RV', ravigneauxSet({ smallSun: 31, largeSun: 38, ring: 85 }))
    .shaft('input', 'P1.ring')
    .shaft('output', 'RV.ring')
    .shaft('ground', 'P1.sun')
    .clutch('A', 'P1.carrier', 'RV.smallSun')
    .clutch('B', 'P1.carrier', 'RV.largeSun')
    .brake('C', 'RV.largeSun')
    .brake('D', 'RV.carrier')
    .clutch('E', 'input', 'RV.carrier')
    .state('1', 'A', 'D')
    .state('2', 'A', 'C')
    .state('3', 'A', 'B')
    .state('4', 'A', 'E')
    .state('5', 'B', 'E')
    .state('6', 'C', 'E')
    .state('R', 'B', 'D')
    .build({
      name: 'Lepelletier six-speed (ZF 6HP26)',
      input: 'input',
      output: 'output',
      meta: {
        source:
          'Teeth and shift table: public source files on GitHub. Connections: the repair manual of an Aisin unit with the same layout.',
        caveats: [
          'The teeth are from secondary sources. Their ratios agree with the Ford 6R80 manual to its two decimals.',
        ],
      },
    }),
);

/**
 * GM's 8L90 eight-speed: four simple sets and five elements. From `input` to `output`, in the
 * states `1` to `8` and `R`.
 */
export const gm8l90 = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('P1', simpleSet({ sun: 37, ring: 73 }))
    .part('P2', simpleSet({ sun: 46, ring: 86 }))
    .part('P3', simpleSet({ sun: 41, ring: 79 }))
    .part('P4', simpleSet({ sun: 25, ring: 89 }))
    .shaft('input', 'P2.carrier')
    .shaft('output', 'P4.carrier')
    .shaft('a', 'P1.sun', 'P2.sun')
    .shaft('b', 'P1.ring')
    .shaft('c', 'P1.carrier', 'P4.ring')
    .shaft('d', 'P2.ring', 'P3.sun')
    .shaft('e', 'P3.ring', 'P4.sun')
    .shaft('f', 'P3.carrier')
    .brake('A', 'a')
    .brake('B', 'b')
    .clutch('C', 'input', 'e')
    .clutch('D', 'f', 'output')
    .clutch('E', 'd', 'e')
    .state('1', 'A', 'B', 'C')
    .state('2', 'A', 'B', 'E')
    .state('3', 'B', 'C', 'E')
    .state('4', 'B', 'D', 'E')
    .state('5', 'B', 'C', 'D')
    .state('6', 'C', 'D', 'E')
    .state('7', 'A', 'C', 'D')
    .state('8', 'A', 'D', 'E')
    .state('R', 'A', 'B', 'D')
    .build({
      name: 'GM 8L90',
      input: 'input',
      output: 'output',
      meta: {
        source: 'https://www.wikiwand.com/en/articles/GM_8L_transmission',
        caveats: [
          "The connections are inferred from the ZF 8HP, whose layout the source says it shares with sets 1 and 3 swapped. Numbers and letters are the 8HP's.",
        ],
      },
    }),
);

/**
 * The Ford 10R80 and GM 10L80 ten-speed: four simple sets and six elements. From `input` to
 * `output`, in the states `1` to `10` and `R`.
 */
export const ford10r80 = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('P1', simpleSet({ sun: 45, ring: 95 }))
    .part('P2', simpleSet({ sun: 51, ring: 89 }))
    .part('P3', simpleSet({ sun: 73, ring: 119 }))
    .part('P4', simpleSet({ sun: 23, ring: 85 }))
    .shaft('input', 'P2.carrier')
    .shaft('output', 'P4.carrier')
    .shaft('a', 'P1.ring')
    .shaft('b', 'P1.sun', 'P2.sun')
    .shaft('c', 'P1.carrier', 'P4.ring')
    .shaft('d', 'P2.ring', 'P3.sun')
    .shaft('e', 'P3.ring', 'P4.sun')
    .shaft('f', 'P3.carrier')
    .shaft('x')
    .brake('A', 'a')
    .brake('B', 'b')
    .clutch('C', 'x', 'd')
    .clutch('D', 'x', 'f')
    .clutch('E', 'input', 'e')
    .clutch('F', 'x', 'c')
    .state('1', 'A', 'B', 'D', 'E')
    .state('2', 'A', 'B', 'C', 'D')
    .state('3', 'A', 'C', 'D', 'E')
    .state('4', 'A', 'C', 'D', 'F')
    .state('5', 'A', 'C', 'E', 'F')
    .state('6', 'A', 'D', 'E', 'F')
    .state('7', 'C', 'D', 'E', 'F')
    .state('8', 'B', 'D', 'E', 'F')
    .state('9', 'B', 'C', 'E', 'F')
    .state('10', 'B', 'C', 'D', 'F')
    .state('R', 'A', 'B', 'D', 'F')
    .build({
      name: 'Ford 10R80 / GM 10L80',
      input: 'input',
      output: 'output',
      meta: {
        source: 'https://www.wikiwand.com/en/articles/Ford–GM_10-speed_automatic_transmission',
        caveats: [
          'The connections give the published ratios, but are not checked against a source.',
        ],
      },
    }),
);
