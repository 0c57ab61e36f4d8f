import type { ComponentChildren, JSX, TargetedKeyboardEvent } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useProgress } from './use-progress.ts';

interface Props<Id extends string> {
  label: string;
  tabs: { id: Id; label: ComponentChildren }[];
  current: Id;
  onChoose: (id: Id) => void;
}

export function Tabs<Id extends string>({ label, tabs, current, onChoose }: Props<Id>): JSX.Element {
  const { ready } = useProgress();
  const list = useRef<HTMLDivElement>(null);

  // Sideways only: `scrollIntoView` would move the page too.
  useLayoutEffect(() => {
    const room = list.current?.getBoundingClientRect();
    const tab = list.current?.querySelector('[aria-selected=true]')?.getBoundingClientRect();
    if (room && tab)
      list.current?.scrollBy(Math.min(tab.left - room.left, Math.max(0, tab.right - room.right)), 0);
  }, [current, tabs.length, ready]);

  function onKeyDown(event: TargetedKeyboardEvent<HTMLDivElement>): void {
    const at = tabs.findIndex(({ id }) => id === current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = to === undefined ? undefined : tabs.at(to);
    if (!tab) return;
    event.preventDefault();
    onChoose(tab.id);
    event.currentTarget.querySelectorAll('button')[tabs.indexOf(tab)]?.focus();
  }

  return (
    <div ref={list} class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(({ id, label }) => (
        <button
          key={id}
          type="button"
          role="tab"
          disabled={!ready}
          aria-selected={id === current}
          tabIndex={id === current ? 0 : -1}
          onClick={() => onChoose(id)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
