import { useEffect, useState } from 'preact/hooks';
import { fromLink, toLink } from './link.js';
import type { State } from './state.js';

/** Browsers refuse a page that rewrites its URL as fast as a slider moves. */
const PAUSE_MS = 150;

/** State that lives in the page's URL. */
export interface Linked {
  readonly state: State;
  /** What was wrong with the link that the page was opened with. */
  readonly problem?: string;
  /** Counts the trains opened, so that nothing of one is shown for the next. */
  readonly opened: number;
  /** Counts the links followed to another search, which replaces what is typed. */
  readonly followed: number;
  readonly update: (change: Partial<State>) => void;
  /** Shows another train, as a step that the browser's Back button undoes. */
  readonly open: (state: State) => void;
}

/** Reads the state from the URL, and keeps the two in step. */
export function useLink(): Linked {
  const [current, set] = useState(() => ({
    ...fromLink(location.hash),
    opened: 0,
    followed: 0,
    edited: false,
  }));
  const { state, edited } = current;
  useEffect(() => {
    const follow = (): void => {
      const next = fromLink(location.hash);
      set((last) => {
        // Going back from a design must not start its search again.
        const same = JSON.stringify(next.state.search) === JSON.stringify(last.state.search);
        const state = same ? { ...next.state, search: last.state.search } : next.state;
        return {
          ...next,
          state,
          opened: last.opened + 1,
          followed: last.followed + Number(!same),
          edited: false,
        };
      });
    };
    addEventListener('hashchange', follow);
    return () => {
      removeEventListener('hashchange', follow);
    };
  }, []);
  const write = (): void => {
    if (edited) history.replaceState(null, '', `#${toLink(state)}`);
  };
  useEffect(() => {
    const timer = setTimeout(write, PAUSE_MS);
    return () => {
      clearTimeout(timer);
    };
  }, [state]);
  return {
    ...current,
    update: (change) => {
      set((last) => ({
        ...last,
        state: { ...last.state, ...change },
        problem: undefined,
        edited: true,
      }));
    },
    open: (next) => {
      write();
      history.pushState(null, '', `#${toLink(next)}`);
      set(({ opened, followed }) => ({ state: next, opened: opened + 1, followed, edited: false }));
    },
  };
}
