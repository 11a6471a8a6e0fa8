import { type ReactNode, useId } from 'react';
import type { Message } from '../../text';
import { useText } from '../language';
import { box, Hatch, preemptionMark, yieldMark } from './lane-shapes';
import { ACTIVITY_NAMES, messages } from './messages';

export function Legend() {
  const t = useText();
  const hatch = useId();
  const key = (label: Message, shape: ReactNode) => (
    <li className="row">
      <svg className="lane" viewBox="0 0 14 14" aria-hidden="true">
        {shape}
      </svg>
      {t(label)}
    </li>
  );
  return (
    <ul className="row small muted legend">
      {key(ACTIVITY_NAMES.running, <path className="running" d={box(0, 14, 2, 10)} />)}
      {key(ACTIVITY_NAMES.ready, <path className="ready" d={box(0, 14, 6, 2)} />)}
      {key(
        ACTIVITY_NAMES.waiting,
        <>
          <Hatch id={hatch} />
          <path className="waiting" fill={`url(#${hatch})`} d={box(0, 14, 2, 10)} />
        </>,
      )}
      {key(ACTIVITY_NAMES.stopped, <path className="stopped" d={box(0, 14, 2, 10)} />)}
      {key(messages.inSection, <path className="held" d={box(0, 14, 8, 3)} />)}
      {key(messages.preempted, <path className="preempted" transform="translate(0 4)" d={preemptionMark(7)} />)}
      {key(messages.yielded, <path className="yielded" transform="translate(0 4)" d={yieldMark(7)} />)}
      {key(messages.tick, <path className="tick" d="M7 0v14" />)}
    </ul>
  );
}
