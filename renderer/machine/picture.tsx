import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { GraphicsFrame } from '../../emulator';
import type { TextScreen } from '../../host';
import { useSize } from '../components';
import { useText } from '../language';
import { useScreen } from './machine-state';
import { messages } from './messages';
import { GLYPH_WIDTH, paint, rasterize } from './pixels';

/** A monitor shows every mode at 4:3. */
const ASPECT = 4 / 3;
/** A whole number of device pixels for each of the picture's is worth giving up this much of the size. */
const WHOLE_SCALE_SHARE = 0.88;

function fit(room: { width: number; height: number }, pixelWidth: number) {
  const scale = (Math.min(room.width, room.height * ASPECT) * devicePixelRatio) / pixelWidth;
  const chosen = Math.floor(scale) >= scale * WHOLE_SCALE_SHARE ? Math.floor(scale) : scale;
  const width = (chosen * pixelWidth) / devicePixelRatio;
  // Between one and two times, hard edges would make equal lines unequal, and soft ones would blur them.
  // Doubling the pixels and then shrinking smoothly does neither.
  const factor = chosen > 1 && chosen < 2 ? 2 : 1;
  const imageRendering = chosen === 1 || chosen >= 2 ? 'pixelated' : 'auto';
  return { factor, style: { width, height: width / ASPECT, imageRendering } } as const;
}

/** A whole screen, text or graphics, as large as its parent allows. Its children lie exactly over it. */
export function Picture({ frame, children }: { frame: GraphicsFrame | TextScreen; children?: ReactNode }) {
  const t = useText();
  const room = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const font = useScreen((screen) => screen.font);
  const { factor, style } = fit(useSize(room), frame.kind === 'graphics' ? frame.width : frame.columns * GLYPH_WIDTH);

  useLayoutEffect(() => {
    const picture = frame.kind === 'graphics' ? frame : font && rasterize(frame, font);
    if (canvas.current && picture) paint(canvas.current, picture, factor);
  }, [frame, font, factor]);

  return (
    <div ref={room} className="picture">
      <div className="picture-frame" style={style}>
        <canvas ref={canvas} role="img" aria-label={t(messages.picture)} />
        <div className="over-picture">{children}</div>
      </div>
    </div>
  );
}
