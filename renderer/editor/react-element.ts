import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** React content as CodeMirror wants a panel or a tooltip: an element that is filled by the time it is measured. */
export function reactElement(content: ReactNode) {
  const dom = document.createElement('div');
  const root = createRoot(dom);
  flushSync(() => root.render(content));
  return { dom, render: (next: ReactNode) => root.render(next), destroy: () => queueMicrotask(() => root.unmount()) };
}
