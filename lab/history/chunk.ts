import { LANES } from './lanes';

export const CHUNK_CHANGES = 1 << 13;
/** A tick of the timer is kept as a change of this lane, which no thread has. */
export const TICK_LANE = LANES;

/** A stretch of a timeline, change by change: when, in which lane, and the lane's new word. */
export interface Chunk {
  /** The number of its first change, the time from which it tells, and every lane's word then. */
  first: number;
  start: number;
  opening: Int32Array;
  length: number;
  times: Float64Array;
  lanes: Uint8Array;
  words: Int32Array;
}
