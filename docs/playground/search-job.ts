import { StoppedError, type Cancellation, type TrainDocument } from '@gears/epicyclic';
import {
  searchLayouts,
  type LayoutSearchOptions,
  type RatioDesign,
  type SearchResult,
} from '@gears/epicyclic/synthesis';
import { problemOf, type Outcome } from './outcome.js';
import { spellRatio } from './spelling.js';

/** The form's answers, named after the options that they set. */
export type SearchAnswers = Record<
  'target' | 'sets' | 'teeth.min' | 'teeth' | 'planets' | 'minEfficiency' | 'tolerance' | 'rank',
  string
>;

/** A design, without the fractions that cannot leave a worker. */
export interface Found extends Omit<RatioDesign, 'train' | 'ratio'> {
  readonly document: TrainDocument;
  readonly ratio: string;
}

function plain(result: SearchResult<RatioDesign>): SearchResult<Found> {
  const designs = result.designs.map(({ train, ratio, ...figures }) => ({
    ...figures,
    document: train,
    ratio: ratio ? spellRatio(ratio) : '',
  }));
  return { ...result, designs };
}

/** Runs a search. One that is cancelled gives the best so far. */
export async function runSearch(
  answers: SearchAnswers,
  onProgress: (share: number) => void,
  signal: Cancellation,
): Promise<Outcome<SearchResult<Found>>> {
  // What is no number goes in as typed, so that the library's message quotes it.
  const number = (text: string): unknown =>
    text.trim() ? (isNaN(+text) ? text : +text) : undefined;
  const options = {
    target: answers.target.trim(),
    sets: number(answers.sets),
    teeth: { min: number(answers['teeth.min']), max: number(answers.teeth) },
    planets: number(answers.planets),
    minEfficiency: number(answers.minEfficiency),
    tolerance: number(answers.tolerance),
    rank: answers.rank,
  } as LayoutSearchOptions;
  try {
    return { value: plain(await searchLayouts({ ...options, onProgress, signal })) };
  } catch (error) {
    if (error instanceof StoppedError)
      return { value: plain(error.partial as SearchResult<RatioDesign>) };
    return { problem: problemOf(error) };
  }
}
