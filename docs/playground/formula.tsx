import katex from 'katex';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** A formula, typeset where it fits and else as text. */
export function Formula({ latex, text }: { latex: string; text: string }): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!place.current) return;
    const { current } = place;
    try {
      katex.render(`\\displaystyle ${latex}`, current, { strict: 'ignore' });
    } catch {
      // KaTeX lacks some characters that a name may hold.
      current.textContent = text;
    }
    // A fraction cannot wrap, and text can. Its width is known only once the page and its fonts show.
    const fit = (): void => {
      if (current.scrollWidth > current.clientWidth + 1) current.textContent = text;
    };
    let frame = 0;
    const observer = new ResizeObserver(() => {
      frame = requestAnimationFrame(fit);
    });
    observer.observe(current);
    document.fonts.addEventListener('loadingdone', fit);
    fit();
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      document.fonts.removeEventListener('loadingdone', fit);
    };
  }, [latex]);
  return <div ref={place} class="scrolls formula" tabIndex={0} title={text} />;
}
