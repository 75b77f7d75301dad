/* The Wilson box's shift into second gear (Morais, UNICAMP, 2004), as a scenario and by hand. */
const RPM = Math.PI / 30;
const TORQUES = [150, 200, 250, 300, 300, 300, 300, 300, 280, 260, 240, 220, 200, 180, 160];
/** As a file would give them, to six decimals. */
const SPEEDS = TORQUES.map((_, i) => Number(((1000 + 250 * i) * RPM).toFixed(6)));
const [LOWEST, GAP, LIMIT] = [SPEEDS[0], 250 * RPM, SPEEDS[14]];

export const scenario = {
  duration: 1.5,
  sampleInterval: 0.03,
  inertias: { input: 0.02, output: 0.015, drum1: 0.02, drum2: 0.01, drum3: 0.01, drumR: 0.005 },
  initialSpeeds: { input: LOWEST, output: 124.478199 },
  torques: {
    input: { type: 'speed-curve', speed: SPEEDS, value: TORQUES },
  },
  speedLimits: { input: LIMIT },
  capacities: { B2: { type: 'cosine-ramp', start: 0, duration: 1, from: 0, to: 50 } },
} as const;

// Each shaft's speed per unit of the input's and of the output's, by Willis's equation.
const mix = (p: number, a: number[], q: number, b: number[]) => a.map((x, i) => p * x + q * b[i]);
const [input, output] = [
  [1, 0],
  [0, 1],
];
const drum1 = mix(212 / 156, output, -56 / 156, input);
const drum2 = mix(160 / 120, drum1, -40 / 120, input);
const drum3 = mix(164 / 44, drum2, -120 / 44, drum1);
const drumR = mix(220 / 156, output, -64 / 156, drum1);
const shafts = Object.entries({ input, output, drum1, drum2, drum3, drumR });
const mass = (i: number, j: number) =>
  shafts.reduce((sum, [name, k]) => sum + scenario.inertias[name] * k[i] * k[j], 0);
const [A, B, C] = [mass(0, 0), mass(0, 1), mass(1, 1)];
const [P, Q] = drum2;

/** The accelerations of input and output while the band slides. */
function rates(time: number, speed: number, limited: boolean, rate: Float64Array): void {
  const brake = time < 1 ? -25 * (1 - Math.cos(Math.PI * time)) : -50;
  const place = Math.min(Math.max((speed - LOWEST) / GAP, 0), TORQUES.length - 1);
  const cell = Math.min(Math.floor(place), TORQUES.length - 2);
  const engine = TORQUES[cell] + (place - cell) * (TORQUES[cell + 1] - TORQUES[cell]);
  rate[0] = limited ? 0 : (C * (engine + P * brake) - B * Q * brake) / (A * C - B * B);
  rate[1] = (Q * brake - B * rate[0]) / C;
}

/** Classical Runge–Kutta at 1 ms, for this gear alone. It takes all 1,500 steps. */
export function byHand() {
  const step = 1e-3;
  const [k1, k2, k3, k4] = [0, 0, 0, 0].map(() => new Float64Array(2));
  let { input: u, output: v }: Record<string, number> = scenario.initialSpeeds;
  const samples = { input: [u], output: [v], lock: NaN };
  let [limited, locked] = [false, false];
  for (let n = 0; n < 1500; n++) {
    const [time, slip] = [n * step, P * u + Q * v];
    rates(time, u, limited, k1);
    rates(time + step / 2, u + (step / 2) * k1[0], limited, k2);
    rates(time + step / 2, u + (step / 2) * k2[0], limited, k3);
    rates(time + step, u + step * k3[0], limited, k4);
    u += (step / 6) * (k1[0] + 2 * k2[0] + 2 * k3[0] + k4[0]);
    v += (step / 6) * (k1[1] + 2 * k2[1] + 2 * k3[1] + k4[1]);
    if (u > LIMIT) {
      // The overshoot is taken back by a blow on the input alone.
      v += (B / C) * (u - LIMIT);
      [u, limited] = [LIMIT, true];
    }
    if (!locked && P * u + Q * v <= 0) {
      samples.lock = time + (step * slip) / (slip - P * u - Q * v);
      locked = true;
    }
    if (locked) v = (-P / Q) * u;
    if ((n + 1) % 30 === 0) {
      samples.input.push(u);
      samples.output.push(v);
    }
  }
  return samples;
}
