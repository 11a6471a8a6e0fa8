/** In instructions: how far apart snapshots are along a run, and near a moment that is travelled to. */
const USUAL_GAP = 10_000_000;
const CLOSEST_GAP = 2_000_000;
/** A snapshot takes a millisecond, so a run at unlimited speed waits this long for the next. */
const REST_MS = 50;
export const MAX_KEYFRAMES = 128;

/** Snapshots along a run: a bounded number of them, close together near the moment that is being looked at. */
export class Keyframes<Frame extends { readonly instructions: number }> {
  private frames: Frame[] = [];
  private restsUntil = 0;

  /** The host's clock, if given, moves only the snapshots: the run itself never depends on it. */
  constructor(private readonly hostMs?: () => number) {}

  /** The latest that is not after the instruction, or else the first. */
  before(instruction: number): Frame {
    return this.frames[Math.max(0, this.indexBefore(instruction))];
  }

  /** On the way to a destination, each covers half of the distance that is left. */
  isDue(now: number, destination: number): boolean {
    const gap = now - this.before(now).instructions;
    if (gap >= Math.max(CLOSEST_GAP, destination - now)) return true;
    return gap >= USUAL_GAP && (!this.hostMs || this.hostMs() >= this.restsUntil);
  }

  add(frame: Frame): void {
    if (this.hostMs) this.restsUntil = this.hostMs() + REST_MS;
    this.frames.splice(this.indexBefore(frame.instructions) + 1, 0, frame);
    if (this.frames.length > MAX_KEYFRAMES) this.frames.splice(this.leastMissed(frame.instructions), 1);
  }

  dropAfter(instruction: number): void {
    this.frames.length = Math.max(1, this.indexBefore(instruction) + 1);
  }

  private indexBefore(instruction: number): number {
    return this.frames.findLastIndex((frame) => frame.instructions <= instruction);
  }

  /** Gaps are let grow as the square root of the distance, which keeps even the far end of an hour within reach. */
  private leastMissed(now: number): number {
    const { frames } = this;
    const losses = frames.slice(1, -1).map(({ instructions }, index) => {
      const gap = frames[index + 2].instructions - frames[index].instructions;
      return gap / Math.sqrt(Math.abs(now - instructions));
    });
    return 1 + losses.indexOf(Math.min(...losses));
  }
}
