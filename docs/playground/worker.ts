/* The long jobs, off the page's thread. Each job gets a worker of its own. */
import { expose } from 'comlink';
import { runSearch, type SearchAnswers } from './search-job.js';
import { runShift } from './shift-job.js';

const cancellation = new AbortController();
const jobs = {
  shift: runShift,
  search: (answers: SearchAnswers, onProgress: (share: number) => void) =>
    runSearch(answers, onProgress, cancellation.signal),
  cancel: (): void => {
    cancellation.abort();
  },
};

/** What a worker can be asked. */
export type Jobs = typeof jobs;

expose(jobs);
