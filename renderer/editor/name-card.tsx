import type { NameInfo } from '../../pascal';
import { useText } from '../language';
import { Code } from './code';
import { messages } from './messages';
import { reactElement } from './react-element';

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

export const nameTooltip = (name: NameInfo) => reactElement(<NameCard name={name} />);
