import { linkedTrain } from '../model/builder.js';
import {
  bevelGear,
  carrier,
  gear,
  mesh,
  planet,
  ringGear,
  simpleSet,
} from '../model/primitives.js';
import { BECKER, entry } from './entry.js';

/** A winch's reducer of three sets, two of which drive the drum. From `motor` to `drum`. */
export const winch = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part('s1', simpleSet({ sun: 15, planet: 21, ring: 57 }))
    .part('s2', simpleSet({ sun: 16, planet: 30, ring: 76 }))
    .part('s3', simpleSet({ sun: 44, planet: 16, ring: 76 }))
    .shaft('motor', 's1.sun')
    .shaft('drum', 's2.ring', 's3.ring')
    .shaft('link12', 's1.carrier', 's2.sun')
    .shaft('link23', 's2.carrier', 's3.sun')
    .shaft('ground', 's1.ring', 's3.carrier')
    .build({
      name: 'Three-stage winch reducer',
      input: 'motor',
      output: 'drum',
      meta: {
        source: BECKER,
        caveats: ['The source prints -70.47283, from rounded basic ratios.'],
      },
    }),
);

/** Humpage's reducer: a stepped bevel planet between three bevel gears. From `set.A` to `set.E`. */
export const humpage = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part(
      'set',
      carrier({
        gears: {
          A: bevelGear(16, 'left'),
          ...planet('planet', { B: gear(64), D: gear(30) }),
          C: bevelGear(80, 'right'),
          E: bevelGear(40, 'right'),
        },
        meshes: [mesh('A', 'B'), mesh('B', 'C'), mesh('D', 'E')],
      }),
    )
    .shaft('ground', 'set.C')
    .build({
      name: 'Humpage bevel reducer',
      input: 'set.A',
      output: 'set.E',
      meta: {
        source:
          'A. A. P. Sardá, Trens Planetários com Duas Entradas, after G. H. Martin, Kinematics and Dynamics of Machines',
        caveats: [],
      },
    }),
);

/**
 * A Wolfrom reducer: a stepped planet in two rings, of which one is fixed. From `input`, the sun,
 * to `output`, the other ring.
 */
export const wolfrom = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part(
      'W',
      carrier({
        planets: 3,
        gears: {
          sun: gear(12),
          ...planet('planet', { step1: gear(39), step2: gear(20) }),
          ring1: ringGear(90),
          ring2: ringGear(54),
        },
        meshes: [mesh('sun', 'step1'), mesh('ring1', 'step1'), mesh('ring2', 'step2')],
      }),
    )
    .shaft('input', 'W.sun')
    .shaft('output', 'W.ring2')
    .shaft('ground', 'W.ring1')
    .build({
      name: 'Wolfrom reducer',
      input: 'input',
      output: 'output',
      meta: {
        source: 'Manual of the PGS design program, appendix A (github.com/dymaxionkim/PGS)',
        caveats: ['A worked design, not a product.'],
      },
    }),
);

/**
 * The two planetary stages of NREL's 5 MW wind turbine gearbox, which step the speed up. From
 * `input`, the rotor's side, to `output`.
 */
export const nrel5mw = /* @__PURE__ */ entry(() =>
  linkedTrain()
    .part(
      'P1',
      simpleSet({
        sun: 19,
        planet: 17,
        ring: 56,
        planets: 3,
        normalModule: '45 mm',
        faceWidth: '491 mm',
        profileShift: { sun: 0.617, planet: 0.802, ring: 0.501 },
      }),
    )
    .part(
      'P2',
      simpleSet({
        sun: 18,
        planet: 36,
        ring: 93,
        planets: 3,
        normalModule: '21 mm',
        faceWidth: '550 mm',
        profileShift: { sun: 0.389, planet: 0.504, ring: -0.117 },
      }),
    )
    .shaft('input', 'P1.carrier')
    .shaft('middle', 'P1.sun', 'P2.carrier')
    .shaft('output', 'P2.sun')
    .shaft('ground', 'P1.ring', 'P2.ring')
    .build({
      name: 'NREL 5 MW reference gearbox, planetary stages',
      input: 'input',
      output: 'output',
      meta: {
        source:
          'Nejad et al. 2016, doi:10.1002/we.1884, as tabled in github.com/gfsReboucas/Drivetrain',
        caveats: [
          "The connections are inferred from the speeds and torques in that repository's reports.",
          "The source gives the rings' shifts with the opposite sign, as ISO 21771 does.",
          'The parallel third stage, 95:24, is left out.',
        ],
      },
    }),
);
