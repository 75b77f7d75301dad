import { parseTrain } from '@gears/epicyclic';
import { gearPair, profileShiftFor } from '@gears/epicyclic/geometry';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../expectations.js';

const mm = (lengths, places) => [lengths].flat().map((length) => +(1000 * length).toFixed(places));
const degrees = (angle, places) => +((180 * angle) / Math.PI).toFixed(places);

it.each([
  [[20, 50], 0.5, [22.526, 4.558, 91.16, 227.899, 10.305, 1.3832]],
  [[25, 50], 0.35, [21.179, 4.2582, 106.454, 212.908, 11.967, 1.5426]],
  [[20, 50], 0, [20, 4, 80, 200, 14.637, 1.6558]],
  [[25, 50], 0, [20, 4, 100, 200, 14.161, 1.6832]],
])('the reducer after Shigley: teeth %j at %d rad', (teeth, helixAngle, expected) => {
  const pair = gearPair({ teeth, normalModule: '4 mm', pressureAngle: '20 deg', helixAngle });
  expect([
    degrees(pair.transversePressureAngle, 3),
    ...mm(pair.transverseModule, 4),
    ...mm(pair.pitchDiameters, 3),
    +pair.fewestPinionTeeth.toFixed(3),
    +pair.contactRatio.toFixed(4),
  ]).toEqual(expected);
  expect(pair.mostGearTeeth).toBe(Infinity);
});

// bolsover.com/utilitiesforalibre: profile-shifted-external-spur-gears.html and
// profile-shifted-external-helical-gear-normal.html.
describe('the tables of Utilities for Alibre', () => {
  it('a shifted spur pair', () => {
    const given = { teeth: [12, 24], normalModule: '3 mm' };
    const pair = gearPair({ ...given, profileShift: [0.6, 0.36], shortenTips: true });
    expect(
      mm(
        [
          pair.centerDistance,
          ...pair.workingPitchDiameters,
          ...pair.tipDiameters,
          ...pair.rootDiameters,
        ],
        2,
      ),
    ).toEqual([56.5, 37.67, 75.33, 44.84, 79.4, 32.1, 66.66]);
    expect([
      ...mm(pair.baseDiameters, 4),
      +pair.contactRatio.toFixed(3),
      ...mm(pair.clearance, 6),
    ]).toEqual([33.8289, 67.6579, 1.202, 0.75]);
    const { shiftSum, workingPressureAngle } = profileShiftFor({
      ...given,
      centerDistance: '56.5 mm',
    });
    expect([+shiftSum.toFixed(3), degrees(workingPressureAngle, 4)]).toEqual([0.96, 26.0888]);
  });

  it('a shifted helical pair, whose shift is in normal modules', () => {
    const given = { teeth: [12, 60], normalModule: '3 mm', helixAngle: '-30 deg' };
    const pair = gearPair({ ...given, profileShift: [0.09809, 0], faceWidth: '20 mm' });
    expect(mm([pair.centerDistance, ...pair.baseDiameters, ...pair.rootDiameters], 3)).toEqual([
      125, 38.322, 191.611, 34.658, 200.346,
    ]);
    expect([degrees(pair.workingPressureAngle, 4), +pair.overlapRatio.toFixed(3)]).toEqual([
      23.1126, 1.061,
    ]);
    expect(profileShiftFor({ ...given, centerDistance: 0.125 }).shiftSum).toBeCloseTo(0.09809, 5);
    expect(gearPair(given).overlapRatio).toBeUndefined();
  });
});

// Nejad et al. 2016, table V, as given in github.com/gfsReboucas/Drivetrain; its rings' shifts are negated.
it.each([
  [{ teeth: [19, 17], normalModule: 0.045, profileShift: [0.617, 0.802] }, [863, 978.839, 905.44]],
  [
    { teeth: [17, 56], normalModule: 0.045, profileShift: [0.802, 0.501], internal: true },
    [863, undefined, 2475.087],
  ],
  [{ teeth: [18, 36], normalModule: 0.021, profileShift: [0.389, 0.504] }, [584, 432.845, 815.655]],
  [
    { teeth: [36, 93], normalModule: 0.021, profileShift: [0.504, -0.117], internal: true },
    [584, undefined, 1906.074],
  ],
  [
    { teeth: [24, 95], normalModule: 0.014, profileShift: [0.48, 0.669], helixAngle: '10°' },
    [861, 380.751, 1395.372],
  ],
])('the NREL 5 MW pair %j', (options, expected) => {
  const { centerDistance, tipDiameters } = gearPair({ ...options, shortenTips: true });
  // Shifts printed to three places move a diameter by up to two thousandths of a module.
  [centerDistance, ...tipDiameters].forEach((length, i) => {
    if (expected[i])
      expect(Math.abs(length - expected[i] / 1000)).toBeLessThan(0.002 * options.normalModule);
  });
});

it("the most teeth of a small pinion's mate follow Shigley's closed form, and are never negative", () => {
  const sine = Math.sin(Math.PI / 9) ** 2;
  for (let z = 4; z <= 19; z++) {
    const { mostGearTeeth, undercut } = gearPair({ teeth: [z, 30], diametralPitch: 8 });
    const formula = (z * z * sine - 4) / (4 - 2 * z * sine);
    expect(mostGearTeeth).toEqual(z > 17 ? Infinity : formula < 1 ? 0 : expect.closeTo(formula, 6));
    expect(undercut).toEqual([z < 18, false]);
  }
  expect(gearPair({ teeth: [16, 17], diametralPitch: 8 }).pitchDiameters[0]).toBeCloseTo(
    0.0508,
    15,
  );
  expect(
    [16, 17].map((z) => gearPair({ teeth: [z, 13], normalModule: 0.001 }).interference.involute),
  ).toEqual([false, true]);
});

describe('internal pairs', () => {
  const fouls = (teeth) => gearPair({ teeth, normalModule: '1 mm', internal: true }).interference;

  // SDP/SI, Elements of Metric Gear Technology, section 5.2.
  it('have no tip interference from a difference of ten teeth on', () => {
    for (const z of [26, 40, 100])
      expect([4, 10].map((more) => fouls([z, z + more]).tip)).toEqual([true, false]);
    expect(fouls([40, 41]).tip).toBe(true);
  });

  it("reach into a hobbed pinion's fillet until the ring's tips are shortened", () => {
    // The rack's flank ends one module deep, 13.5 sin α − 1 / sin α along the line of action.
    const [sin, cos] = [Math.sin(Math.PI / 9), Math.cos(Math.PI / 9)];
    const most = 36 - Math.hypot(36 * cos, 22.5 * sin + 13.5 * sin - 1 / sin);
    const pair = { teeth: [27, 72], normalModule: '2 mm', internal: true, dedendum: 1.25 };
    const at = (addendum) => gearPair({ ...pair, addendum }).interference;
    expect([1, most + 0.006, most].map((one) => at(one).fillet)).toEqual([true, true, false]);
    expect(at(1).involute).toBe(false);
    expect(gearPair({ ...pair, internal: false }).interference.fillet).toBe(false);
  });

  it('can be put together sideways where the tips slide past each other', () => {
    expect([fouls([40, 50]).trimming, fouls([40, 58]).trimming]).toEqual([true, false]);
  });

  it('depend on the difference of the shifts alone', () => {
    const at = (profileShift) =>
      gearPair({ teeth: [16, 24], normalModule: '3 mm', internal: true, profileShift });
    expect(at([0.3, 0.3]).centerDistance).toBeCloseTo(0.012, 15);
    expect(at([0.2, 0.7]).workingPressureAngle).toBeCloseTo(at([0, 0.5]).workingPressureAngle, 14);
  });
});

it('shifted teeth fill the working pitch between them, and the inverse finds their shift', () => {
  const shift = fc.integer({ min: -20, max: 90 }).map((x) => x / 100);
  fc.assert(
    fc.property(
      fc.integer({ min: 20, max: 80 }),
      fc.integer({ min: 40, max: 90 }),
      shift,
      shift,
      fc.boolean(),
      fc.constantFrom(0, 0.3),
      (z, more, x1, x2, internal, helixAngle) => {
        fc.pre(!internal || x2 - x1 > -0.6);
        const given = { teeth: [z, z + more], normalModule: 0.002, helixAngle, internal };
        const pair = gearPair({ ...given, profileShift: [x1, x2] });
        const inv = (angle) => Math.tan(angle) - angle;
        const [first, second] = [x1, x2].map((x, i) => {
          const d = pair.workingPitchDiameters[i];
          const onPitch = (Math.PI / 2 + 2 * x * Math.tan(Math.PI / 9)) / given.teeth[i];
          return (
            d *
            (onPitch +
              inv(pair.transversePressureAngle) -
              inv(Math.acos(pair.baseDiameters[i] / d)))
          );
        });
        expect(
          internal ? second : (Math.PI * pair.workingPitchDiameters[0]) / z - second,
        ).toBeCloseTo(first, 13);
        expect(
          profileShiftFor({ ...given, centerDistance: pair.centerDistance }).shiftSum,
        ).toBeCloseTo(internal ? x2 - x1 : x1 + x2, 10);
      },
    ),
  );
});

it.each([
  [
    { normalModule: 4 },
    'normalModule: expected a module below 100 mm, got 4; a plain number is in m, so write "4 mm"',
  ],
  [{ normalModule: 0.5 }, '"0.5 mm"'],
  [{ faceWidth: 20 }, 'write "20 mm"'],
  [{ pressureAngle: 20 }, 'write "20 deg"'],
  [{ helixAngle: -15 }, 'write "-15 deg"'],
  [{ normalModule: undefined }, 'or "diametralPitch"'],
  [{ teeth: [20] }, 'a list of two'],
  [{ teeth: [50, 20], internal: true }, 'the ring comes second'],
  [{ profileShift: [-1, -1] }, 'cannot mesh without backlash'],
  [{ teeth: [2, 50] }, 'no root circle'],
])('refuses %j', (more, message) => {
  expectRefusal(
    () => gearPair({ teeth: [20, 50], normalModule: '4 mm', ...more }),
    'invalid-argument',
    message,
  );
});

it('refuses an impossible distance, and the same slips in a document', () => {
  const far = { teeth: [20, 50], normalModule: '4 mm', centerDistance: 140 };
  expectRefusal(() => profileShiftFor(far), 'invalid-argument', 'unshifted it is 140 mm');
  const parse = (more) => () =>
    parseTrain({ version: 1, parts: { s: { type: 'simple', sun: 20, ring: 60, ...more } } });
  expectRefusal(parse({ normalModule: 4 }), 'invalid-document', 'parts.s.normalModule', '"4 mm"');
  expectRefusal(parse({ profileShift: { snu: 0.1 } }), 'invalid-document', 'did you mean "sun"?');
});

it('cuts as deep with shorter tips, and judges undercut by that depth', () => {
  const pair = (more) => gearPair({ teeth: [14, 40], normalModule: '1 mm', ...more });
  const least = (flank) => expect.closeTo(flank - 7 * Math.sin(Math.PI / 9) ** 2, 12);
  expect(pair({ addendum: 0.5 }).rootDiameters[0]).toBeCloseTo(0.0115, 15);
  const forms = [
    { addendum: 0.8 },
    { addendum: 0.8, dedendum: 1 },
    { dedendum: 1.157 },
    { dedendum: 1.6 },
  ];
  expect(forms.map((form) => pair(form).leastProfileShift[0])).toEqual(
    [1, 0.8, 1, 1.35].map(least),
  );
});
