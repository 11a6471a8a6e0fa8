import type { KeyboardEvent } from 'react';

const STEPS: Record<'row' | 'column', Record<string, number>> = {
  row: { ArrowLeft: -1, ArrowRight: 1 },
  column: { ArrowUp: -1, ArrowDown: 1 },
};

/** Lets the arrows, Home and End move the focus among a widget's items. Returns the item that took it. */
export function moveFocus(event: KeyboardEvent, selector: string, along: 'row' | 'column'): HTMLElement | undefined {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const current = items.indexOf(document.activeElement as HTMLElement);
  const step: number | undefined = STEPS[along][event.key];
  // With the focus on none of them, a step back begins at the last.
  const stepped = step && (current < 0 ? Math.min(step, 0) : current + step);
  const index = { Home: 0, End: -1 }[event.key] ?? stepped;
  if (index === undefined) return undefined;
  event.preventDefault();
  const item = items.at(index % items.length);
  item?.focus();
  return item;
}

/** The ref of a list's chosen row. It waits a moment, since a dialog is not yet shown when its rows are made. */
export function scrollToRow(row: HTMLElement | null): void {
  queueMicrotask(() => row?.scrollIntoView({ block: 'nearest' }));
}
