/** In instructions. A snapshot costs as much as a million of them, so they are taken often only where the user looks. */
const INTERVALS = { running: 10_000_000, travelling: 2_000_000 };
export const MAX_KEYFRAMES = 128;

/** Snapshots along a run: a bounded number of them, close together near the moment that is being looked at. */
export class Keyframes<Frame extends { readonly instructions: number }> {
  private frames: Frame[] = [];

  /** The latest that is not after the instruction, or else the first. */
  before(instruction: number): Frame {
    return this.frames[Math.max(0, this.indexBefore(instruction))];
  }

  isDue(now: number, pace: keyof typeof INTERVALS): boolean {
    return this.frames.length === 0 || now - this.before(now).instructions >= INTERVALS[pace];
  }

  add(frame: Frame): void {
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
