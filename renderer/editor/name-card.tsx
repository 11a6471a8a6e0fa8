import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { NameInfo } from '../../pascal';
import { useText } from '../language';
import { Code } from './code';
import { messages } from './messages';

/** A name's declaration and the comment above it. */
export function NameCard({ name: { signature, documentation, unit } }: { name: NameInfo }) {
  const t = useText();
  return (
    <div className="name-card">
      <Code source={signature} />
      {documentation && <p>{t(documentation)}</p>}
      {unit && <p className="muted small">{t(messages.inUnit(unit))}</p>}
    </div>
  );
}

/** The card as CodeMirror wants it: an element that is filled by the time it is measured. */
export function nameTooltip(name: NameInfo) {
  const dom = document.createElement('div');
  const root = createRoot(dom);
  flushSync(() => root.render(<NameCard name={name} />));
  return { dom, destroy: () => queueMicrotask(() => root.unmount()) };
}
