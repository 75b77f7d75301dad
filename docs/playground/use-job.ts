import { wrap, type Remote } from 'comlink';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Outcome } from './outcome.js';
import { useLastGood } from './use-last-good.js';
import type { Jobs } from './worker.js';

/** So that a moving slider does not start a worker at each step. */
const PAUSE_MS = 100;

/** A job's last good result and its latest problem. While it runs, it has its `worker`. */
export interface Job<T> extends Outcome<T> {
  readonly worker?: Remote<Jobs>;
  /** Whether `value` is of earlier inputs. */
  readonly stale: boolean;
}

/** Runs a job in a worker whenever its inputs change, and ends the one before. */
export function useJob<T>(
  start: ((worker: Remote<Jobs>) => Promise<Outcome<T>>) | undefined,
  inputs: readonly unknown[],
): Job<T> {
  const [job, setJob] = useState<Omit<Job<T>, 'stale'> & { turn?: object }>({});
  const turn = useMemo(() => ({}), inputs);
  useEffect(() => {
    if (!start) return;
    let thread: Worker | undefined;
    const fail = (error: unknown): void => {
      const cause = error instanceof Error ? error.message : 'the worker did not load';
      setJob({ problem: { message: `This could not be run: ${cause}` } });
    };
    const timer = setTimeout(() => {
      thread = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
      thread.addEventListener('error', fail);
      const worker = wrap<Jobs>(thread);
      setJob({ worker });
      void start(worker)
        .then((outcome) => {
          setJob({ ...outcome, turn });
        }, fail)
        .finally(() => thread?.terminate());
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      thread?.terminate();
    };
  }, inputs);
  return { ...job, value: useLastGood(job.value), stale: !job.value || job.turn !== turn };
}
