import { useLayoutEffect, useRef } from 'react';
import { Scroller, useSize } from '../components';
import type { Text } from '../language';
import { Code } from './code';

interface ListingProps {
  label: Text;
  source: string;
  /** The numbers of the lines to tint. The first of them is scrolled into sight. */
  marked?: number[];
}

/** A whole file, to read. The numbers and tints lie under the text, so a comment over several lines keeps its colour. */
export function Listing({ label, source, marked = [] }: ListingProps) {
  const box = useRef<HTMLElement>(null);
  const { height } = useSize(box);
  const marks = new Set(marked);
  const lines = source.split('\n').map((_, index) => index + 1);
  const first = lines.find((line) => marks.has(line));

  useLayoutEffect(() => {
    const row = first && box.current?.querySelector<HTMLElement>('[data-marked=true]');
    if (row) box.current?.scrollTo({ top: row.offsetTop - height / 2 });
  }, [first, height]);

  return (
    <Scroller ref={box} className="source" label={label}>
      <div aria-hidden>
        {lines.map((line) => (
          <div key={line} data-marked={marks.has(line)}>
            {line}
          </div>
        ))}
      </div>
      <pre>
        <Code source={source} />
      </pre>
    </Scroller>
  );
}
