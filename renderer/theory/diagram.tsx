import { useText } from '../language';
import { ACTIVITY_NAMES } from '../scheduler';
import { messages } from './messages';
import type { Block } from './topics.messages';

const SLICE_STATES: Record<string, 'running' | 'ready' | 'waiting'> = { '#': 'running', '.': 'ready', w: 'waiting' };

/** A made-up timeline that shows the idea of a page. */
export function Diagram({ lanes, tick, caption }: Extract<Block, { kind: 'lanes' }>) {
  const t = useText();
  const signs = [...new Set(lanes.flatMap(({ slices }) => [...slices]))].sort();
  return (
    <figure className="diagram">
      {lanes.map(({ name, slices }, handle) => (
        <div key={name.en} className="row" style={{ color: `var(--thread-${handle})` }} aria-hidden>
          <span className="lane-name">{t(name)}</span>
          <div
            className="lane"
            data-ticks={tick !== undefined}
            style={{ backgroundSize: `${((tick ?? 0) / slices.length) * 100}%` }}
          >
            {Array.from(slices.matchAll(/(.)\1*/g), ({ 0: run, 1: sign, index }) => (
              <span key={index} className={`slice ${SLICE_STATES[sign]}`} style={{ flex: run.length }} />
            ))}
          </div>
        </div>
      ))}
      <div className="row wrap diagram-key" aria-hidden>
        {signs.map((sign) => (
          <span key={sign} className="row">
            <span className={`slice ${SLICE_STATES[sign]}`} />
            {t(ACTIVITY_NAMES[SLICE_STATES[sign]])}
          </span>
        ))}
        {tick && <span className="row tick">{t(messages.tick)}</span>}
      </div>
      <figcaption>{t(caption)}</figcaption>
    </figure>
  );
}
