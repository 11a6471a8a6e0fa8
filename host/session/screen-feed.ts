import { isDeepStrictEqual } from 'node:util';
import type { Frame, GraphicsFrame, Machine, TextFrame } from '../../emulator';
import type { Emit, Events, TextScreen } from '../protocol';
import { changesBetween } from './pixel-changes';

/** A frame in the form in which it travels to the window. */
export function wholeScreen(frame: Frame): TextScreen | GraphicsFrame {
  if (frame.kind === 'graphics') return frame;
  const { buffer, byteOffset, byteLength } = frame.cells;
  return { ...frame, cells: new Uint8Array(buffer, byteOffset, byteLength) };
}

/** A window that is this many pictures behind gets only one a second, or a slow PC would drown in them. */
const MOST_UNDRAWN = 4;
const PATIENCE_MS = 1000;
/** Ten whole pictures a second. */
const SPARING_BYTES_PER_MS = 3072;

/** Sends the window what has changed on a machine's screen. */
export class ScreenFeed {
  private shown?: { machine: Machine; revision: number; frame: Frame };
  private font?: Events['machine.font'];
  /** The pixels of the picture before the last. New ones for every frame would be 18 MB of garbage a second. */
  private spare?: Uint8Array;
  private undrawn = 0;
  private lastSent = 0;
  private lastBytes = 0;

  constructor(private readonly emit: Emit) {}

  /** The next `send` gives everything. */
  forget(): void {
    this.shown = undefined;
    this.font = undefined;
    this.undrawn = 0;
  }

  drawn(pictures: number): void {
    this.undrawn = Math.max(0, this.undrawn - pictures);
  }

  /** Sends, unless the window is behind. */
  offer(machine: Machine): void {
    if (this.undrawn < MOST_UNDRAWN || performance.now() - this.lastSent > PATIENCE_MS) this.send(machine);
  }

  /** For unlimited speed, where every picture may be all new, and sixty a second would only fill memory. */
  offerSparingly(machine: Machine): void {
    if (performance.now() - this.lastSent >= this.lastBytes / SPARING_BYTES_PER_MS) this.offer(machine);
  }

  send(machine: Machine): void {
    const { shown } = this;
    if (shown?.machine === machine && shown.revision === machine.screenRevision) return;
    const frame = machine.screen(this.spare);
    this.spare = shown?.frame.kind === 'graphics' ? shown.frame.pixels : undefined;
    this.shown = { machine, revision: machine.screenRevision, frame };
    if (frame.kind === 'graphics') this.sendPixels(frame, shown?.frame);
    else this.sendText(machine, frame, shown?.frame);
  }

  private sendText(machine: Machine, frame: TextFrame, before?: Frame): void {
    const font = machine.textFont();
    if (!isDeepStrictEqual(font, this.font)) this.emit('machine.font', (this.font = font));
    if (isDeepStrictEqual(frame, before)) return;
    this.emit('machine.screen', wholeScreen(frame));
  }

  private sendPixels(frame: GraphicsFrame, before?: Frame): void {
    const { width, height, pixels, palette } = frame;
    const sameSize = before?.kind === 'graphics' && before.width === width && before.height === height;
    const records = sameSize ? changesBetween(before.pixels, pixels) : undefined;
    if (records?.length === 0 && isDeepStrictEqual(palette, before?.palette)) return;
    this.emit('machine.screen', records ? { kind: 'changes', records, palette } : frame);
    this.undrawn++;
    this.lastSent = performance.now();
    this.lastBytes = (records ?? pixels).length;
  }
}
