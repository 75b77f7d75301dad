import { catalog } from '@gears/epicyclic/catalog';
import type { JSX } from 'preact';
import { Analysis } from './analysis.js';
import { Alert, Choice, Copy, Panel } from './controls.js';
import { toLink } from './link.js';
import { Search } from './search.js';
import { stateOfGearbox, textOf } from './state.js';
import { useLink } from './use-link.js';

const GEARBOXES = [...catalog].map(([id, entry]) => [id, entry().name] as const);

/** The playground. */
export function App(): JSX.Element {
  const { state, problem, opened, followed, update, open } = useLink();
  const { search, diagram } = state;
  const unchanged = state.text === stateOfGearbox(state.gearbox ?? '')?.text;
  return (
    <>
      <div class="row top">
        <Choice
          label="Gearbox"
          value={unchanged ? (state.gearbox ?? '') : ''}
          options={unchanged ? GEARBOXES : [['', 'Your own document'], ...GEARBOXES]}
          onChange={(id) => {
            const next = stateOfGearbox(id);
            if (next) open({ ...next, search, diagram });
          }}
        />
        <Copy what="link" text={() => new URL(`#${toLink(state)}`, location.href).href} />
        <Alert problem={problem === undefined ? problem : { message: problem }} />
      </div>
      <Analysis key={`train ${opened}`} state={state} update={update} />
      <Panel title="Search">
        <Search
          key={followed}
          given={search}
          update={update}
          onOpen={(found) => {
            open({ text: textOf(found), search, diagram });
            document.querySelector<HTMLElement>('.top select')?.focus();
          }}
        />
      </Panel>
    </>
  );
}
