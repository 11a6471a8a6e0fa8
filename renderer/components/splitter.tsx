import { type KeyboardEvent, type PointerEvent, useRef } from 'react';
import { type Text, useText } from '../language';

const KEY_STEP = 0.02;
const KEY_DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

interface SplitterProps {
  label: Text;
  /** Where the pane that it resizes lies. */
  pane: 'left' | 'right' | 'below';
  /** The pane's size as a share of the splitter's parent, from 0 to 1. */
  share: number;
  min: number;
  max: number;
  onChange(share: number): void;
}

/** The gap between two panes. It is dragged, or moved with the arrow keys. */
export function Splitter({ label, pane, share, min, max, onChange }: SplitterProps) {
  const t = useText();
  const grip = useRef({ position: 0, share });
  const sign = pane === 'left' ? 1 : -1;
  const resize = (wanted: number) => onChange(Math.min(max, Math.max(min, wanted)));

  function positionOf({ currentTarget, clientX, clientY }: PointerEvent): number {
    const { clientWidth, clientHeight } = currentTarget.parentElement ?? document.body;
    return pane === 'below' ? clientY / clientHeight : clientX / clientWidth;
  }

  function grab(event: PointerEvent) {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { position: positionOf(event), share };
  }

  function drag(event: PointerEvent) {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    resize(grip.current.share + sign * (positionOf(event) - grip.current.position));
  }

  function nudge({ key }: KeyboardEvent) {
    if (key in KEY_DIRECTIONS) resize(share + sign * KEY_DIRECTIONS[key] * KEY_STEP);
  }

  return (
    <hr
      className="splitter"
      tabIndex={0}
      aria-label={t(label)}
      aria-orientation={pane === 'below' ? 'horizontal' : 'vertical'}
      aria-valuenow={Math.round(share * 100)}
      aria-valuemin={Math.round(min * 100)}
      aria-valuemax={Math.round(max * 100)}
      onPointerDown={grab}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}
