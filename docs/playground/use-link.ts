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
  /** Counts the links followed, whose forms replace what is typed. */
  readonly followed: number;
  readonly update: (change: Partial<State>) => void;
  /** Shows another train, as a step that the browser's Back button undoes. */
  readonly open: (state: State) => void;
}

/** Reads the state from the URL, and keeps the two in step. */
export function useLink(): Linked {
  const [current, set] = useState(() => ({ ...fromLink(location.hash), opened: 0, edited: false }));
  const [followed, setFollowed] = useState(0);
  const { state, edited } = current;
  useEffect(() => {
    const follow = (): void => {
      set(({ opened }) => ({ ...fromLink(location.hash), opened: opened + 1, edited: false }));
      setFollowed((count) => count + 1);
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
    followed,
    update: (change) => {
      set((last) => ({ state: { ...last.state, ...change }, opened: last.opened, edited: true }));
    },
    open: (next) => {
      write();
      history.pushState(null, '', `#${toLink(next)}`);
      set(({ opened }) => ({ state: next, opened: opened + 1, edited: false }));
    },
  };
}
