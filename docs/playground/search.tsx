import type { TrainDocument } from '@gears/epicyclic';
import type { SearchResult } from '@gears/epicyclic/synthesis';
import { proxy } from 'comlink';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Table } from './controls.js';
import { answersTo, Form, type Questions } from './form.js';
import type { Found, SearchAnswers } from './search-job.js';
import { spellEfficiency } from './spelling.js';
import type { Fields, Update } from './state.js';
import { useJob } from './use-job.js';

const QUESTIONS: Questions<keyof SearchAnswers> = {
  target: { label: 'Target ratio', initial: '50' },
  sets: { label: 'Most sets', initial: '2', choices: ['1', '2'] },
  'teeth.min': { label: 'Fewest teeth', initial: '18' },
  teeth: { label: 'Most teeth', initial: '150' },
  planets: { label: 'Planets', initial: '3' },
  minEfficiency: { label: 'Least efficiency (0 to 1)', initial: '0.8' },
  tolerance: { label: 'Largest error (0 to 1)', initial: '' },
  rank: { label: 'Rank by', initial: 'error', choices: ['error', 'size', 'efficiency'] },
};

interface Props {
  readonly given?: Fields;
  readonly update: Update;
  readonly onOpen: (document: TrainDocument) => void;
}

const teethOf = ({ parts = {} }: TrainDocument): string =>
  Object.values(parts)
    .map((set) => (set.type === 'simple' ? `${set.sun}/${set.ring}` : ''))
    .join(', ');

const layoutOf = ({ shafts = {} }: TrainDocument): string =>
  Object.entries(shafts)
    .map(([name, members]) => `${name}: ${members.join(' + ')}`)
    .join('; ');

function Designs(props: SearchResult<Found> & Pick<Props, 'onOpen'>): JSX.Element {
  const { designs, proven, reason, space, onOpen } = props;
  const verdict = proven
    ? `The best of ${space.toLocaleString('en')} candidates, proven.`
    : 'Stopped early: these are the best so far.';
  const rows = designs.map(({ document, ratio, error, efficiency, backDrivable }, index) => [
    <button
      type="button"
      aria-label={`Open design ${index + 1}`}
      onClick={() => {
        onOpen(document);
      }}
    >
      Open
    </button>,
    teethOf(document),
    ratio,
    `${Number((100 * error).toPrecision(2))} %`,
    spellEfficiency({ value: efficiency }) + (backDrivable ? '' : ', self-locking'),
    <div class="wraps">{layoutOf(document)}</div>,
  ]);
  const none = proven
    ? `Nothing found: ${reason?.message ?? ''}`
    : 'Stopped before any design was found.';
  return (
    <>
      <p role="status">{designs.length ? verdict : none}</p>
      {designs.length > 0 && (
        <Table
          label="Designs"
          rows={[['Design', 'Sun/ring of A, B', 'Ratio', 'Error', 'Efficiency', 'Shafts'], ...rows]}
        />
      )}
    </>
  );
}

/** Searches one and two sets for a ratio. */
export function Search({ given, update, onOpen }: Props): JSX.Element {
  const [share, setShare] = useState(0);
  const job = useJob<SearchResult<Found>>(
    given &&
      ((worker) => {
        setShare(0);
        return worker.search(answersTo(QUESTIONS, given), proxy(setShare));
      }),
    [given],
  );
  return (
    <Form
      name="search"
      questions={QUESTIONS}
      given={given}
      problem={job.problem}
      stale={job.stale}
      result={job.value && <Designs {...job.value} onOpen={onOpen} />}
      onSubmit={(search) => {
        update({ search });
      }}
    >
      <button class="main">Search</button>
      {/* It stays in the page, so that it does not take the focus with it. */}
      <button type="button" aria-disabled={!job.worker} onClick={() => void job.worker?.cancel()}>
        Cancel
      </button>
      {job.worker && <progress aria-label="Search progress" value={share} />}
    </Form>
  );
}
