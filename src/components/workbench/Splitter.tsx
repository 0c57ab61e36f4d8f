import type { JSX, RefObject, TargetedPointerEvent } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { store } from '../store.ts';
import { useProgress } from '../use-progress.ts';
import { type Pane, sizeOf, withinLimits } from './panes.ts';

interface Props {
  pane: Pane;
  /** The pane's element id. */
  controls: string;
  /** The element that fills the window. */
  root: RefObject<HTMLElement>;
}

const STEP = 2;
const LONG_STEP = 10;

/** The edge between two panes, after WAI-ARIA's window splitter. */
export function Splitter({ pane, controls, root }: Props): JSX.Element {
  const { label, orientation, least, usual, most, setting } = pane;
  const isVertical = orientation === 'vertical';
  // Only for its renders. The store is read even in the first, so that no pane starts at the usual size.
  useProgress();
  const [dragged, setDragged] = useState<number>();
  /** How far from the pane's edge the pointer took hold. */
  const grip = useRef<number>();
  const beforeCollapse = useRef(usual);
  const size = dragged ?? sizeOf(pane, store);

  useLayoutEffect(() => root.current?.style.setProperty(`--${setting}`, `${size}%`), [size]);

  function choose(value: number): void {
    store.update('setting', setting, () => ({ value: withinLimits(pane, value) }));
  }

  /** The size that would put the pane's edge at this point. */
  function sizeAt({ x, y }: { x: number; y: number }): number {
    const { width = 1, height = 1 } = root.current?.getBoundingClientRect() ?? {};
    return 100 * (isVertical ? x / width : 1 - y / height);
  }

  function onPointerDown(event: TargetedPointerEvent<HTMLDivElement>): void {
    if (event.button !== 0) return;
    const { left, bottom } = event.currentTarget.getBoundingClientRect();
    grip.current = sizeAt(event) - sizeAt({ x: left, y: bottom });
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onRelease(event: PointerEvent): void {
    if (grip.current !== undefined && dragged !== undefined)
      choose(event.type === 'pointerup' ? sizeAt(event) - grip.current : dragged);
    grip.current = undefined;
    setDragged(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = event.shiftKey ? LONG_STEP : STEP;
    const [smaller, larger] = isVertical ? ['ArrowLeft', 'ArrowRight'] : ['ArrowDown', 'ArrowUp'];
    const collapsed = size === least ? beforeCollapse.current : least;
    const next = { [smaller]: size - step, [larger]: size + step, Home: least, End: most, Enter: collapsed }[
      event.key
    ];
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (size !== least) beforeCollapse.current = size;
    choose(next);
  }

  return (
    <div
      class="splitter"
      role="separator"
      tabIndex={0}
      title="Drag or use the arrow keys to resize. Double-click to reset."
      aria-label={label}
      aria-controls={controls}
      aria-orientation={orientation}
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={Math.round(size)}
      aria-valuetext={`${Math.round(size)}% of the window`}
      onPointerDown={onPointerDown}
      onPointerMove={(event) =>
        grip.current !== undefined && setDragged(withinLimits(pane, sizeAt(event) - grip.current))
      }
      onPointerUp={onRelease}
      onPointerCancel={onRelease}
      onDblClick={() => choose(usual)}
      onKeyDown={onKeyDown}
    />
  );
}
