import { parseTrain, withTeeth, type Part, type Train } from '@gears/epicyclic';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Alert } from './controls.js';
import { attempt, type Problem } from './outcome.js';

/** A standard set's planets follow from these, so they get no slider. */
const GEARS = ['sun', 'smallSun', 'largeSun', 'ring', 'side', 'driver', 'driven'];
const SETS: readonly Part['type'][] = ['simple', 'double-planet', 'ravigneaux', 'custom'];

/** One number of a train that a slider sets. */
interface Setting {
  readonly label: string;
  readonly value: number;
  readonly range: readonly [min: number, max: number];
  readonly change: (value: number) => Train;
}

function gearsOf(part: Part): [gear: string, teeth: number][] {
  if (part.type === 'custom') {
    return Object.entries(part.gears).map(([name, { teeth }]) => [name, teeth]);
  }
  return Object.entries(part).filter(
    (entry): entry is [string, number] => GEARS.includes(entry[0]) && Number.isInteger(entry[1]),
  );
}

function settingsOf(train: Train, name: string, part: Part): Setting[] {
  const teeth = gearsOf(part).map(([gear, value]): Setting => {
    const label = `${name}.${gear}`;
    const change = (count: number): Train => withTeeth(train, { [label]: count });
    return { label, value, range: [1, 200], change };
  });
  const planets: Setting = {
    label: `planets of ${name}`,
    value: ('planets' in part && part.planets) || 0,
    range: [0, 10],
    change: (count) =>
      parseTrain({
        ...train,
        parts: { ...train.parts, [name]: { ...part, planets: count || undefined } },
      }),
  };
  return SETS.includes(part.type) ? [...teeth, planets] : teeth;
}

interface Props {
  readonly train: Train;
  /** While the document has a fault, a slider would overwrite what is being typed. */
  readonly disabled: boolean;
  readonly onChange: (train: Train) => void;
}

interface Refusal {
  readonly train: Train;
  readonly label: string;
  readonly typed: string;
  readonly problem: Problem;
}

/** A slider and a number for the teeth of each gear, and for the planets of each set. */
export function Sliders({ train, disabled, onChange }: Props): JSX.Element {
  const [refused, setRefused] = useState<Refusal>();
  const slider = ({ label, value, range: [min, max], change }: Setting): JSX.Element => {
    const fault = refused?.train === train && refused.label === label ? refused : undefined;
    const set = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
      const typed = currentTarget.value;
      const { value: changed, problem } = attempt(() => change(Number(typed)));
      setRefused(problem && { train, label, typed, problem });
      if (changed) onChange(changed);
    };
    const shared = { disabled, min, 'aria-invalid': Boolean(fault) };
    return (
      <div key={label} class="slider">
        <span>{label}</span>
        <input
          type="range"
          onInput={set}
          aria-label={label}
          max={Math.max(max, value)}
          value={fault?.typed ?? value}
          {...shared}
        />
        {/* Only once it is typed: 12 is on the way to 120. */}
        <input
          type="number"
          onChange={set}
          aria-label={`${label}, number`}
          placeholder="any"
          value={fault?.typed ?? (value || '')}
          {...shared}
        />
        <Alert
          problem={
            fault && {
              message: `${fault.problem.message}. The results are still for ${value || 'any'}.`,
            }
          }
        />
      </div>
    );
  };
  return (
    <fieldset>
      <legend>Teeth and planets</legend>
      {Object.entries(train.parts).flatMap((entry) => settingsOf(train, ...entry).map(slider))}
    </fieldset>
  );
}
