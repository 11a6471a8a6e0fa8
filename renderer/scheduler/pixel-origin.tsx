import { History, X } from 'lucide-react';
import { type MouseEvent, useEffect, useState } from 'react';
import { create } from 'zustand';
import type { PixelOrigin } from '../../lab';
import { Button, IconButton } from '../components';
import { call } from '../host';
import { useText } from '../language';
import { showScreen, useScreen } from '../machine';
import type { Slots } from '../shell';
import { clock, messages } from './messages';
import { seek } from './run-state';
import { LineLink } from './source-lines';
import { ThreadName } from './thread-parts';

interface Point {
  x: number;
  y: number;
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const STRIDE_WITH_SHIFT = 10;

const usePick = create<{ isPicking: boolean; answer?: Point & { origin?: PixelOrigin | null } }>(() => ({
  isPicking: false,
}));

export function stopPicking(): void {
  usePick.setState({ isPicking: false }, true);
}

export async function startPicking(): Promise<void> {
  await call('machine.pause', { paused: true });
  stopPicking();
  useScreen.setState({ shown: 'graphics' });
  showScreen();
  usePick.setState({ isPicking: true }, true);
}

async function pick(point: Point): Promise<void> {
  usePick.setState({ answer: point });
  const origin = await call('inspect.pixel', point);
  if (usePick.getState().answer === point) usePick.setState({ answer: { ...point, origin } });
}

const focus = (element: HTMLElement | null) => element?.focus();

const within = (value: number, size: number) => Math.min(size - 1, Math.max(0, Math.floor(value)));

/** Lies over the picture while a pixel is being chosen. */
export function PixelPicker(size: Slots['overPicture']) {
  return usePick().isPicking && <Picker {...size} />;
}

function Picker({ width, height }: Slots['overPicture']) {
  const t = useText();
  const [point, setPoint] = useState({ x: width >> 1, y: height >> 1 });

  // The screen takes every key on its way down, so ours are caught before it.
  useEffect(() => {
    function keyDown({ key, shiftKey, target }: KeyboardEvent) {
      if (!(target as Element).matches('.pixel-picker')) return;
      const arrow = ARROWS[key];
      const stride = shiftKey ? STRIDE_WITH_SHIFT : 1;
      if (arrow)
        setPoint(({ x, y }) => ({ x: within(x + arrow.x * stride, width), y: within(y + arrow.y * stride, height) }));
      if (key === 'Escape') stopPicking();
    }
    addEventListener('keydown', keyDown, { capture: true });
    return () => removeEventListener('keydown', keyDown, { capture: true });
  }, [width, height]);

  function click({ clientX, clientY, currentTarget, detail }: MouseEvent) {
    const box = currentTarget.getBoundingClientRect();
    const pointed = {
      x: within(((clientX - box.left) / box.width) * width, width),
      y: within(((clientY - box.top) / box.height) * height, height),
    };
    // A click that Enter made has no place of its own.
    const chosen = detail === 0 ? { ...point } : pointed;
    setPoint(chosen);
    return pick(chosen);
  }

  return (
    <button
      ref={focus}
      type="button"
      className="pixel-picker"
      aria-label={t(messages.pickHint)}
      onClick={click}
      onMouseDown={(event) => event.stopPropagation()}
      onPointerDown={(event) => event.stopPropagation()}
    >
      <span style={{ left: `${((point.x + 0.5) / width) * 100}%`, top: `${((point.y + 0.5) / height) * 100}%` }} />
    </button>
  );
}

export function PixelCard() {
  const t = useText();
  const { isPicking, answer } = usePick();
  if (!isPicking) return null;
  const origin = answer?.origin;
  return (
    <div className="row notice info pixel-card" role="status">
      <div className="row wrap grow">
        {answer ? <strong>{t(messages.pixel(answer.x, answer.y))}</strong> : t(messages.pickHint)}
        {answer && !origin && <span>{t(origin === null ? messages.notDrawn : messages.lookingBack)}</span>}
        {origin && (
          <>
            <ThreadName handle={origin.thread} name={origin.name} />
            {origin.at && <LineLink at={origin.at}>{t(messages.atLine(origin.at.line))}</LineLink>}
            <span>{t(messages.drawn(origin.colour, clock(origin.seconds), origin.routine))}</span>
          </>
        )}
      </div>
      {origin && <Button icon={History} label={messages.goToMoment} onClick={() => seek(origin.instruction)} />}
      <IconButton icon={X} label={messages.close} onClick={stopPicking} />
    </div>
  );
}
