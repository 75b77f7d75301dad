import { linkedTrain } from '../model/builder.js';
import { carrier, fixedPair, gear, mesh, planet, ringGear } from '../model/primitives.js';
import { entry, TEXTBOOK_LAYOUT } from './entry.js';

/**
 * A manual five-speed: pairs on a layshaft, dog clutches, a direct fourth and a reverse idler. From
 * `input` to `output`, in the states `1` to `5` and `R`.
 */
export const manualFiveSpeed = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('head', fixedPair({ driver: 23, driven: 33 }))
    .part('first', fixedPair({ driver: 17, driven: 39 }))
    .part('second', fixedPair({ driver: 23, driven: 33 }))
    .part('third', fixedPair({ driver: 29, driven: 27 }))
    .part('fifth', fixedPair({ driver: 37, driven: 19 }))
    .part('toIdler', fixedPair({ driver: 15, driven: 22 }))
    .part('reverse', fixedPair({ driver: 22, driven: 37 }))
    .shaft('input', 'head.driver')
    .shaft(
      'layshaft',
      'head.driven',
      'first.driver',
      'second.driver',
      'third.driver',
      'fifth.driver',
      'toIdler.driver',
    )
    .shaft('idler', 'toIdler.driven', 'reverse.driver')
    .shaft('output')
    .clutch('D1', 'first.driven', 'output')
    .clutch('D2', 'second.driven', 'output')
    .clutch('D3', 'third.driven', 'output')
    .clutch('D4', 'input', 'output')
    .clutch('D5', 'fifth.driven', 'output')
    .clutch('DR', 'reverse.driven', 'output')
    .state('1', 'D1')
    .state('2', 'D2')
    .state('3', 'D3')
    .state('4', 'D4')
    .state('5', 'D5')
    .state('R', 'DR')
    .build({
      name: 'Manual five-speed',
      input: 'input',
      output: 'output',
      meta: {
        source: TEXTBOOK_LAYOUT,
        caveats: ['The teeth are chosen, with 56 in every forward pair.'],
      },
    }),
);

/**
 * The Rohloff Speedhub: two mirrored stages make seven gears, and a third doubles them. From
 * `input` to `output`, in the states `1` to `14`.
 */
export const rohloff = /* @__PURE__ */ entry(() => {
  const stage = carrier({
    gears: {
      sunA: gear(42),
      sunB: gear(35),
      ...planet('planet', { step1: gear(24), step2: gear(32) }),
      ring: ringGear(90),
    },
    meshes: [mesh('sunA', 'step1'), mesh('sunB', 'step2'), mesh('ring', 'step1')],
  });
  const range = carrier({
    gears: {
      sun: gear(51),
      ...planet('planet', { step1: gear(20), step2: gear(26) }),
      ring: ringGear(96),
    },
    meshes: [mesh('sun', 'step1'), mesh('ring', 'step2')],
  });
  return linkedTrain()
    .part('P1', stage)
    .part('P2', stage)
    .part('P3', range)
    .shaft('input', 'P1.ring')
    .shaft('carriers', 'P1.carrier', 'P2.carrier')
    .shaft('middle', 'P2.ring', 'P3.sun')
    .shaft('output', 'P3.carrier')
    .brake('S1A', 'P1.sunA')
    .brake('S1B', 'P1.sunB')
    .clutch('D1', 'input', 'carriers')
    .brake('S2A', 'P2.sunA')
    .brake('S2B', 'P2.sunB')
    .clutch('D2', 'carriers', 'middle')
    .brake('R3', 'P3.ring')
    .clutch('D3', 'middle', 'output')
    .state('1', 'S1A', 'D2', 'R3')
    .state('2', 'S1B', 'D2', 'R3')
    .state('3', 'S1A', 'S2B', 'R3')
    .state('4', 'D1', 'D2', 'R3')
    .state('5', 'S1B', 'S2A', 'R3')
    .state('6', 'D1', 'S2B', 'R3')
    .state('7', 'D1', 'S2A', 'R3')
    .state('8', 'S1A', 'D2', 'D3')
    .state('9', 'S1B', 'D2', 'D3')
    .state('10', 'S1A', 'S2B', 'D3')
    .state('11', 'D1', 'D2', 'D3')
    .state('12', 'S1B', 'S2A', 'D3')
    .state('13', 'D1', 'S2B', 'D3')
    .state('14', 'D1', 'S2A', 'D3')
    .build({
      name: 'Rohloff Speedhub 500/14',
      input: 'input',
      output: 'output',
      meta: {
        source: 'http://john-s-allen.com/gears/hubratios_files/sheet010.htm',
        caveats: ["A stage's direct drive is a clutch here; the real hub uses pawls."],
      },
    });
});
