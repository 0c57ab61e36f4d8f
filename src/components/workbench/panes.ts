import type { Reader } from '../../progress/lesson.ts';

/** A pane of the full window whose size can be chosen. Sizes are percentages of the window. */
export interface Pane {
  /** The id of its setting, and the name of the CSS property that the layout reads. */
  setting: string;
  label: string;
  /** That of its splitter. The task is to the left of a vertical one, and the results below a horizontal one. */
  orientation: 'vertical' | 'horizontal';
  least: number;
  usual: number;
  most: number;
}

export const TASK: Pane = {
  setting: 'task-width',
  label: 'Width of the task',
  orientation: 'vertical',
  least: 20,
  usual: 38,
  most: 64,
};

export const RESULTS: Pane = {
  setting: 'results-height',
  label: 'Height of the results',
  orientation: 'horizontal',
  least: 10,
  usual: 32,
  most: 68,
};

export function withinLimits({ least, most }: Pane, size: number): number {
  return Math.min(Math.max(Math.round(size * 10) / 10, least), most);
}

export function sizeOf(pane: Pane, progress: Reader): number {
  const value = progress.read('setting', pane.setting)?.value;
  return typeof value === 'number' ? withinLimits(pane, value) : pane.usual;
}
