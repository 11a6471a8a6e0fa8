import { useState } from 'react';
import type { Overview } from '../../lab';
import { useText } from '../language';
import { clock, messages } from './messages';
import { seek } from './run-state';

const SCRUBBER_STEPS = 1000;

/** The whole run. While it is dragged it shows where it is held, since the machine follows a little behind. */
export function Scrubber({ overview }: { overview: Overview }) {
  const t = useText();
  const { start, now, frontier, instructionsPerSecond } = overview;
  const [held, setHeld] = useState<number>();
  const time = t(clock((now - start) / instructionsPerSecond));
  return (
    <>
      <input
        type="range"
        className="grow scrubber"
        aria-label={t(messages.moment)}
        aria-valuetext={time}
        max={SCRUBBER_STEPS}
        value={held ?? Math.round(((now - start) / (frontier - start || 1)) * SCRUBBER_STEPS)}
        onChange={({ target }) => {
          setHeld(target.valueAsNumber);
          seek(start + (target.valueAsNumber / SCRUBBER_STEPS) * (frontier - start));
        }}
        onPointerUp={() => setHeld(undefined)}
        onKeyUp={() => setHeld(undefined)}
        onBlur={() => setHeld(undefined)}
      />
      <span className="small run-clock">{time}</span>
    </>
  );
}
