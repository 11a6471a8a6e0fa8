import { type Chunk, TICK_LANE } from './chunk';
import { activityOf, HOLDING, LANES, Lane, MEASURES, PREEMPTIONS } from './lanes';

/** Walks along chunks that follow one another, and sums what every lane did. */
export class Tally {
  private readonly sums = new Float64Array(LANES * MEASURES);
  /** By lane: its word, and how far its time has been counted. */
  private readonly words: Int32Array;
  private readonly counted: Float64Array;
  private chunk = 0;
  private change = 0;

  constructor(private readonly chunks: readonly Chunk[]) {
    this.words = chunks[0].opening.slice();
    this.counted = new Float64Array(LANES).fill(chunks[0].start);
  }

  /** Goes on to a moment. Returns MEASURES sums for each lane, of the time since the last call. */
  advance(until: number): Float64Array {
    this.sums.fill(0);
    for (; this.chunk < this.chunks.length; this.chunk++, this.change = 0) {
      const chunk = this.chunks[this.chunk];
      this.change = this.countChanges(chunk, until);
      if (this.change < chunk.length) break;
    }
    for (let lane = 0; lane < LANES; lane++) this.countTime(lane, until);
    return this.sums;
  }

  /** Returns the index of the first change that comes later. */
  private countChanges({ length, times, lanes, words }: Chunk, until: number): number {
    let index = this.change;
    for (; index < length && times[index] <= until; index++) {
      const lane = lanes[index];
      if (lane === TICK_LANE) continue;
      this.countTime(lane, times[index]);
      this.words[lane] = words[index];
      if (words[index] & Lane.Preempted) this.sums[lane * MEASURES + PREEMPTIONS]++;
    }
    return index;
  }

  private countTime(lane: number, until: number): void {
    const word = this.words[lane];
    const length = until - this.counted[lane];
    this.counted[lane] = until;
    if (!(word & Lane.Exists)) return;
    this.sums[lane * MEASURES + activityOf(word)] += length;
    if (word >>> Lane.HeldShift !== 0) this.sums[lane * MEASURES + HOLDING] += length;
  }
}
