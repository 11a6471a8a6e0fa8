import { useId, useRef } from 'react';
import type { Deadlock } from '../../lab';
import { Scroller, useSize } from '../components';
import { revealSource } from '../editor';
import { useText } from '../language';
import { drawingUnits, UNITS_IN_A_REM } from './drawing';
import { messages } from './messages';
import { threadColour, threadTitle } from './thread-parts';
import { type Arrow, layOut, NODE, type Node } from './wait-layout';

const LONGEST_LABEL = 12;
/** Where arrows are shorter, they carry only the line: their colour tells the rest. */
const ROOM_FOR_WORDS = 115;
/** A graph that would have to shrink further scrolls instead. */
const SMALLEST_SCALE = 0.8;
const ARROW_WORDS = { wants: messages.wantsAt, taken: messages.takenAt };

/** The wait-for graph. */
export function WaitGraph({ deadlock, names }: { deadlock: Deadlock; names: Record<number, string> }) {
  const t = useText();
  const arrowhead = useId();
  const room = useRef<HTMLElement>(null);
  const { nodes, arrows, gap, width, height } = layOut(deadlock, drawingUnits(useSize(room).width));

  function drawArrow({ id, kind, at, path, label }: Arrow) {
    const words = gap < ROOM_FOR_WORDS ? messages.atLine : ARROW_WORDS[kind];
    return (
      <g key={id} className={`edge ${kind}`}>
        <path d={path} markerEnd={`url(#${arrowhead}${kind})`} />
        {at && (
          // biome-ignore lint/a11y/noStaticElementInteractions: the keyboard has the same lines in the list beside it
          <text {...label} onClick={() => revealSource(at)}>
            {t(words(at.line))}
          </text>
        )}
      </g>
    );
  }

  function drawNode({ id, kind, number, x, y }: Node) {
    const isThread = kind === 'thread';
    const text = t(isThread ? threadTitle(number, names[number]) : messages.sectionNumber(number));
    return (
      <g key={id} className={`node ${kind}`} style={isThread ? threadColour(number) : undefined}>
        <rect x={x - NODE.width / 2} y={y - NODE.height / 2} {...NODE} rx={isThread ? NODE.height / 2 : 4} />
        <text x={x} y={y + 4}>
          {text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text}
        </text>
      </g>
    );
  }

  return (
    <Scroller ref={room} className="wait-graph" label={messages.waitGraph}>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        style={{ maxWidth: `${width / UNITS_IN_A_REM}rem`, minWidth: width * SMALLEST_SCALE }}
        role="img"
        aria-label={t(messages.waitGraph)}
      >
        {Object.keys(ARROW_WORDS).map((kind) => (
          <marker
            key={kind}
            id={arrowhead + kind}
            className={kind}
            viewBox="0 0 8 8"
            refX={7}
            refY={4}
            markerWidth={6}
            markerHeight={6}
            orient="auto"
          >
            <path d="M0 0L8 4L0 8z" />
          </marker>
        ))}
        {arrows.map(drawArrow)}
        {nodes.map(drawNode)}
      </svg>
    </Scroller>
  );
}
