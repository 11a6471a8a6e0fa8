import { useEffect, useMemo, useRef } from 'react';
import { Badge, Scroller } from '../components';
import { type Text, useText } from '../language';
import { diffLines } from './line-diff';
import { messages } from './messages';

interface Side {
  text: string;
  /** Says which text the lines of this colour are only in. */
  label: Text;
}

const TAGS = { same: 'span', removed: 'del', added: 'ins' } as const;

/** Two versions of a text as one, with the lines that differ marked. */
export function Comparison({ before, after }: { before: Side; after: Side }) {
  const t = useText();
  const listing = useRef<HTMLElement>(null);
  const lines = useMemo(() => diffLines(before.text, after.text), [before.text, after.text]);
  const differ = lines.some(({ change }) => change !== 'same');

  useEffect(() => {
    if (lines.length > 0) listing.current?.querySelector('del, ins')?.scrollIntoView({ block: 'center' });
  }, [lines]);

  return (
    <div className="stack comparison">
      <div className="row wrap">
        {differ && <Badge tone="danger" label={`− ${t(before.label)}`} />}
        {differ && <Badge tone="success" label={`+ ${t(after.label)}`} />}
        {!differ && <Badge label={messages.noDifference} />}
      </div>
      <Scroller ref={listing} label={messages.differences}>
        <pre>
          {lines.map(({ change, text }, index) => {
            const Tag = TAGS[change];
            return <Tag key={index}>{text}</Tag>;
          })}
        </pre>
      </Scroller>
    </div>
  );
}
