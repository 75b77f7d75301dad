import { meshGraph, type Conditions, type Train } from '@gears/epicyclic';
import type { JSX } from 'preact';
import { Choice, Toggles } from './controls.js';
import type { Update } from './state.js';

interface Props {
  readonly train: Train;
  readonly shafts: readonly string[];
  readonly conditions: Conditions;
  readonly update: Update;
}

const toggled = (names: readonly string[], name: string): string[] =>
  names.includes(name) ? names.filter((one) => one !== name) : [...names, name];

/** What is engaged and held, and where power enters and leaves. */
export function ConditionControls({ train, shafts, conditions, update }: Props): JSX.Element {
  const rowOf = (state?: string): readonly string[] | undefined =>
    train.schedule.find(({ name }) => name === state)?.engaged;
  const { state, held = [] } = conditions;
  const engaged = conditions.engaged ?? rowOf(state) ?? [];
  const end = (field: 'input' | 'output', label: string): JSX.Element => {
    const name = conditions[field] ?? '';
    const shaft =
      meshGraph(train).links.find(({ members }) => members.includes(name))?.name ?? name;
    const names = shafts.includes(shaft) ? shafts : [shaft, ...shafts];
    return (
      <Choice
        label={label}
        value={shaft}
        options={names.map((one) => [one, one || 'choose one'])}
        onChange={(value) => {
          update({ [field]: value });
        }}
      />
    );
  };
  return (
    <>
      <Toggles
        label="Gear"
        names={train.schedule.map(({ name }) => name)}
        on={state === undefined ? [] : [state]}
        onToggle={(name) => {
          update({ engaged: rowOf(name) });
        }}
      />
      <Toggles
        label="Engaged elements"
        names={Object.keys(train.elements)}
        on={engaged}
        onToggle={(name) => {
          update({ engaged: toggled(engaged, name) });
        }}
      />
      <Toggles
        label="Held shafts"
        names={shafts}
        on={held}
        onToggle={(name) => {
          update({ held: toggled(held, name) });
        }}
      />
      <div class="fields">
        {end('input', 'Input shaft')}
        {end('output', 'Output shaft')}
      </div>
    </>
  );
}
