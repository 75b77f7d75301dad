import { parseCurve, simulate } from '@gears/epicyclic/dynamics';
import { linkedTrain } from '@gears/epicyclic';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectRefusal } from '../expectations.js';

const close = (values) => values.map((value) => expect.closeTo(value, 9));
const ENGINE = {
  type: 'speed-curve',
  speed: close([1000, 2500, 4000].map((rpm) => (rpm * Math.PI) / 30)),
  value: close([150, 1240.5, -20]),
};
const BODY = '1000,150\n2500,1240.5\n4000,-20\n';
const CLEAN = `Speed (rpm),Torque (N·m)\n${BODY}`;

it.each(
  Object.entries({
    clean: CLEAN,
    'a byte-order mark and Windows line ends': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
    'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
    tabs: CLEAN.replaceAll(',', '\t'),
    'semicolons and decimal commas': 'n [1/min];M [Nm]\n1000;150\n2500;1240,5\n4000;-20\n',
    'points between thousands': 'rpm;Nm\n1.000;150\n2.500;1.240,5\n4.000;-20\n',
    'spaces between thousands': 'tr/min;Nm\n1 000;150\n2\u00a0500;1\u202f240,5\n4 000;−20\n',
    'quoted thousands': 'rpm,Nm\n"1,000",150\n"2,500","1,240.5"\n"4,000",(20)\n',
    'quoted decimal commas': 'rpm,Nm\n1000,150\n2500,"1240,5"\n4000,-20\n',
    'a title and blank rows': `Bed 2, run 14\n\n,\n${CLEAN.replace('150\n', '150\n\n,\n')}\n\n`,
    'a title with numbers': `2024,3\n${CLEAN}`,
    'a row of units': `Speed,Torque\n[rpm],[Nm]\n${BODY}`,
    'a separator line': 'sep=;\nspeed_rpm;torque_Nm\n1000;150\n2500;1240.5\n4000;-20',
    'a commented header and point': `# made by a script\n# rpm,Nm\n#500,1\n${BODY}`,
    'a ruled header': `rpm,Nm\n---,---\n${BODY}`,
    'a total and a note': `${CLEAN}Total,1370.5\nMeasured warm\n`,
    'other columns, in another order': 'Nm,kW,rpm\n150,15.7,1000\n1240.5,325,2500\n-20,,4000',
    'a last point labelled max': 'point,rpm,Nm\nidle,1000,150\n,2500,1240.5\nmax,4000,-20',
    'a numbered table with totals': `Nr;rpm;Nm\n1;1000;150\n2;2500;1240,5\n3;4000;-20\nSumme;7500;1370,5\nMax;4000;1240,5`,
    'a total at the top': `at,rpm,Nm\nTotal (3 rows),7500,1370.5\n${BODY.replace(/^(?=\d)/gm, ',')}`,
    'a summary above': `Max speed (rpm),Max torque (Nm)\n4000,1240.5\n\n${CLEAN}`,
    'a long preamble': 'setting,on\n'.repeat(500) + CLEAN,
    'a title in quotes, and dated notes': `"Big" engine\n${CLEAN}3 rows\n2024-03-12 printed by J`,
    'a comment after a point': CLEAN.replace('150\n', '150 # idle\n'),
    'a header on each page': CLEAN.replace('2500', 'Speed (rpm),Torque (N·m)\n2500'),
    'a frequency and a road speed': `Upm,Nm,Frequenz (Hz),Speed (km/h)\n${BODY.replaceAll('\n', ',35,9\n')}`,
    ...Object.fromEntries(
      [
        'n/min-1,M/Nm',
        'Revs per min,Torque N・m',
        'rev_per_min,torque_nm',
        'Rev / min,Nm',
        'Umdrehungen pro min,Moment [Nm]',
        'Régime (tr/mn),Couple (N.m)',
        'Giri al min,Coppia Nm',
        'об/мин,Н·м',
        'Speed (min⁻¹),Torque at 100% load (Nm)',
      ].map((header) => [header, `${header}\n${BODY}`]),
    ),
    'falling speeds': 'rpm,Nm\n4000,-20\n2500,1240.5\n1000,150',
    'units in the cells': 'speed,torque\n1000 rpm,150 Nm\n2500 rpm,1.2405 kNm\n4000 rpm,-20 Nm',
  }),
)('reads the same curve with %s', (_, text) => {
  expect(parseCurve(text)).toEqual(ENGINE);
});

it.each([
  ['rpm;Nm\n1.000;150\n2.500;240', '"1.000" is 1 or 1000', { decimal: ',' }],
  ['speed,torque\n1000,150\n2500,240', 'has no unit', { units: { speed: 'rpm', torque: 'Nm' } }],
  ['1000,150\n2500,240', 'there is no header', { units: { speed: 'rpm', torque: 'N·m' } }],
  [
    'rpm,Gross (Nm),Net (Nm)\n1000,170,150\n2500,260,240',
    '"Gross (Nm)", "Net (Nm)" could each be the torque',
    { columns: { torque: 'net' } },
  ],
  [
    'rpm,Torque,Friction torque (Nm)\n1000,150,10\n2500,240,12',
    'could each be the torque',
    { columns: { torque: 'Torque' }, units: { torque: 'Nm' } },
  ],
  [
    'Engine speed,Nm,Fan (rpm)\n1000,150,7\n2500,240,9',
    'could each be the speed',
    { columns: { speed: 'engine' }, units: { speed: 'rpm' } },
  ],
  [
    'Temps (s);Régime (tr/mn);Nm\n0;1000;150\n5;2500;240',
    'the speed or the time',
    { columns: { speed: 'Régime' } },
  ],
  [
    'rpm;Nm;Bemerkung;Test\n1.000;150;3. Gang;1.1\n2.500;240;2.0 TDI;1.2',
    'is 1 or 1000',
    { decimal: ',' },
  ],
])('asks about %j, and takes the answer', (text, cause, options) => {
  expectRefusal(() => parseCurve(text), 'invalid-document', cause);
  expect(parseCurve(text, options)).toEqual({
    type: 'speed-curve',
    speed: ENGINE.speed.slice(0, 2),
    value: [150, 240],
  });
});

it.each([
  ['rpm,Nm\n#DIV/0!,150\n2000,200\n3000,1', 'line 2: expected a number under "rpm"'],
  ['rpm,Nm\n\n1000,\n2000,200\n3000,1', 'line 3: expected a number under "Nm"'],
  ['rpm,Nm\n1000,1\n2000,200\n3000,n/a', 'line 4: expected a number'],
  ['rpm,Nm\n1000,150,5\n2000,200,5', 'line 2: it has more cells than the header'],
  ['rpm;Nm\n1000;150,5\n2000;200.5', 'has a decimal comma, but "200.5" on line 3 has a point'],
  ['rpm,Nm\n1000,1\n2000,2\n\nrpm,Nm\n1500,3', 'line 6: the speed turns back'],
  ['rpm,Nm\n1000,1\n#DIV/0!,#DIV/0!\n3000,1', 'line 3: expected a number'],
  ['rpm,Nm\n1000,1\n####,####\n3000,1', 'line 3: expected a number'],
  ['rpm,Nm\n1000,1\n2000,2\n#N/A,#N/A', 'line 4: expected a number'],
  ['rpm,Nm\n1000,1\n2000,2\n~4000,~200', 'line 4: expected a number'],
  ['rpm,Nm\n1000,1\n2000,2\n3000,', 'line 4: expected a number'],
  ['rpm;Nm\n - ; -\n1000;1\n2000;2', 'line 2: expected a number'],
  ['at,rpm,Nm\n1,1000,1\n#2,2000,2\n3,3000,1', 'line 3: "#" could begin'],
  ['at;rpm;Nm\n1;1000;1\n2,2000,2\n3;3000;1', 'line 3: its cells are parted otherwise'],
  ['at;rpm;Nm\n1;1000;1\n2;2000;2\nYhteensä;3000;3', 'line 4: "Yhteensä" may be no point'],
  ['rpm,Nm,Note\n1,000,150\n2,000,220', 'line 2: a number seems to be cut'],
  ['rpm,Nm,\n1,500,150\n2,500,220', 'line 2: it has more cells'],
  ['Speed,Torque\nx1000,x10\nrpm,Nm\n1,1\n2,2', 'seems to be scaled'],
  ...[
    '(1000 rpm)',
    "('000) rpm",
    'in thousand rpm',
    'k rpm',
    '10³ rpm',
    '10^3 rpm',
    '1e3 rpm',
    '(rpm) x0.1',
    '(rpm/100)',
  ].map((unit) => [`Speed ${unit},Nm\n1,1\n2,2`, 'seems to be scaled']),
  ['rpm,Power (kW)\n1000,1\n2000,2', 'no speed or time and torque'],
  ['rpm,Nm\n1000,"1\n2000,2', 'line 2: a quote is not closed'],
  ['rpm\t\tNm\t\tkW\n1000\t150\t15\n2000\t220\t46', 'line 2: its cells do not stand under'],
  ['rpm,Nm\n800,950\n900,1.200', '"1.200" is 1.2 or 1200'],
  ['Speed x1000;Torque\nEngine;Brake\nrpm;Nm\n1;15\n2;22', 'seems to be scaled'],
  ['rpm,Nm\n1000,1', 'two rows'],
  ['', 'no rows'],
])('refuses %j', (text, cause) => {
  expectRefusal(() => parseCurve(text), 'invalid-document', cause);
});

it.each([
  ['rpm,Torque (Nm)', { units: { torque: 'lbft' } }, 'is not in lbf·ft'],
  ['rpm,Torque (kW)', { columns: { torque: 'Torque' }, units: { torque: 'Nm' } }, 'is not in N·m'],
  ['rpm,Nm', { columns: { torque: 'Net' } }, 'no columns that match "Net"'],
  ['t (s),Nm', { units: { speed: 'rpm' } }, 'no speed found'],
  ['500,', { units: { speed: 'rpm', torque: 'Nm' } }, 'line 1: expected a number'],
])('refuses options that do not fit %j', (header, options, cause) => {
  expectRefusal(() => parseCurve(`${header}\n${BODY}`, options), 'invalid-document', cause);
});

it('refuses a huge cell like any other', () => {
  expectRefusal(
    () => parseCurve(`${CLEAN}${'#'.repeat(9e6)}x,1\n5000,1`),
    'invalid-document',
    'line 5',
  );
});

it('converts units, and reads a torque over time', () => {
  // A pound-force is 4.4482216152605 N, and a foot 0.3048 m.
  expect(parseCurve('Time (ms),Torque (ft-lb)\n0,0\n250,100\n250,0')).toEqual({
    type: 'table',
    time: [0, 0.25, 0.25],
    value: close([0, 444.82216152605 * 0.3048, 0]),
  });
  expect(parseCurve('w_rad_s,daNm\n0,5\n1,2')).toEqual({
    type: 'speed-curve',
    speed: [0, 1],
    value: [50, 20],
  });
  expect(parseCurve('rad/s,mNm\n0,500\n1,250').value).toEqual([0.5, 0.25]);
});

it.each([10, -10])('a load stops a rotor from %i rad/s, and holds it', (speed) => {
  const { summary, limitEvents } = simulate(linkedTrain().shaft('rotor').build(), {
    duration: 6,
    inertias: { rotor: 2 },
    initialSpeeds: { rotor: speed },
    torques: { rotor: parseCurve('rad/s,Nm\n1,5\n20,5', { load: true }) },
  });
  // J ω / T
  expect(limitEvents).toEqual([{ time: expect.closeTo(4, 8), shaft: 'rotor', type: 'hold' }]);
  expect(summary.finalSpeeds.rotor).toBeCloseTo(0, 9);
});

it('never misreads numbers as a locale writes them', () => {
  const locale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'pt-BR', 'sv-SE');
  const torques = fc.array(fc.integer({ min: -9e6, max: 9e6 }), { minLength: 2, maxLength: 6 });
  let read = 0;
  fc.assert(
    fc.property(
      locale,
      fc.constantFrom(...';\t,'),
      torques,
      fc.nat(3),
      (tag, mark, all, places) => {
        const value = all.map((one) => one / 10 ** places);
        const speed = value.map((_, i) => 700 * (i + 1));
        const rows = speed.map((one, i) =>
          [one, value[i]].map((n) => `"${n.toLocaleString(tag)}"`),
        );
        const text = [['rad/s', 'Nm'], ...rows].map((row) => row.join(mark)).join('\n');
        let curve;
        try {
          curve = parseCurve(text);
        } catch (error) {
          expect(error.message).toContain('say which mark is the decimal one');
          return;
        }
        read++;
        expect(curve).toEqual({ type: 'speed-curve', speed, value });
      },
    ),
  );
  expect(read).toBeGreaterThan(100);
});
