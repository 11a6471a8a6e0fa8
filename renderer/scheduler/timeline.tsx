import { type PointerEvent, useCallback, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Overview, TimelineView } from '../../lab';
import { useSize } from '../components';
import { call } from '../host';
import { useText } from '../language';
import { drawingUnits } from './drawing';
import { describeSlice, Lanes, laneAt } from './lanes';
import { seek, useLive } from './run-state';

export const ZOOM_STEP = 2;
/** How far the wheel turns for that step. */
const WHEEL_FOR_A_STEP = 200;
const SLOW_REFRESH_MS = 1000;

interface TimelineProps {
  overview: Overview;
  from: number;
  length: number;
  onZoom(factor: number, around: number): void;
  onShow(from: number): void;
}

/** The lanes of a stretch of the run. A click or a drag goes to that moment, and the wheel zooms. */
export function Timeline({ overview, from, length, onZoom, onShow }: TimelineProps) {
  const t = useText();
  const room = useRef<HTMLDivElement>(null);
  const width = drawingUnits(useSize(room).width);
  const ask = useCallback(
    () => call('inspect.timeline', { from, length, columns: Math.ceil(width / 2) }),
    [from, length, width],
  );
  // The overview's own refreshes move `from` or redraw us, so this one need only catch what they miss.
  const view = useLive(ask, from > overview.start ? SLOW_REFRESH_MS : undefined);
  const [hint, setHint] = useState('');
  const handles = overview.threads.map(({ handle }) => handle);

  function momentAt({ clientX, currentTarget }: PointerEvent | WheelEvent, shown: TimelineView): number {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    return shown.from + (Math.min(Math.max(clientX - left, 0), width) / width) * (shown.to - shown.from);
  }

  function point(event: PointerEvent) {
    if (!view) return;
    const moment = momentAt(event, view);
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (event.buttons === 1 && event.currentTarget.hasPointerCapture(event.pointerId)) {
      onShow(view.from);
      seek(moment);
    }
    const { top, height } = event.currentTarget.getBoundingClientRect();
    const handle = handles[laneAt((event.clientY - top) / height, handles.length)];
    const content = view.lanes.find((lane) => lane.handle === handle)?.content;
    const slice = content?.kind === 'slices' ? content.slices.find((each) => each.to > moment) : undefined;
    setHint(slice ? describeSlice(slice, overview.instructionsPerSecond).map(t).join(' · ') : '');
  }

  const wheel = useEffectEvent((event: WheelEvent) => {
    if (!view) return;
    event.preventDefault();
    const sideways = event.deltaX || (event.shiftKey ? event.deltaY : 0);
    if (sideways) onShow(from + (sideways / width) * length);
    else onZoom(ZOOM_STEP ** (event.deltaY / WHEEL_FOR_A_STEP), momentAt(event, view));
  });
  // React's own wheel listener is passive, so it could not keep a long list of threads from scrolling as well.
  useEffect(() => {
    const listening = new AbortController();
    room.current?.addEventListener('wheel', (event) => wheel(event), { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, []);

  const { start, instructionsPerSecond, now } = overview;
  return (
    <div ref={room} className="timeline" title={hint} onPointerDown={point} onPointerMove={point}>
      {view && width > 1 && <Lanes {...{ view, handles, width, start, instructionsPerSecond, now }} />}
    </div>
  );
}
