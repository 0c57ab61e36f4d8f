import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** Lets an element fill the window. Meanwhile the rest of the page is inert, and afterwards it is where it was. */
export function useFullWindow(element: RefObject<HTMLElement>): [boolean, (full: boolean) => void] {
  const [scrolledTo, setScrolledTo] = useState<number>();

  useLayoutEffect(() => {
    if (scrolledTo === undefined) return undefined;
    const others: HTMLElement[] = [];
    for (
      let node = element.current;
      node?.parentElement && node !== document.body;
      node = node.parentElement
    ) {
      for (const sibling of node.parentElement.children) {
        const stays =
          sibling === node || sibling.matches('[inert], .floating, .monaco-aria-container, .context-view');
        if (sibling instanceof HTMLElement && !stays) others.push(sibling);
      }
    }
    for (const other of others) other.inert = true;
    return () => {
      for (const other of others) other.inert = false;
      requestAnimationFrame(() => scrollTo({ top: scrolledTo, behavior: 'instant' }));
    };
  }, [scrolledTo]);

  return [scrolledTo !== undefined, (full) => setScrolledTo(full ? scrollY : undefined)];
}
