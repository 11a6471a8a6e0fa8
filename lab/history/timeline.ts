import { MAIN } from '../result';
import type { ThreadEvent } from '../watch/state';
import type { Recorder } from '../watch/watcher';
import { CHUNK_CHANGES, type Chunk, TICK_LANE } from './chunk';
import { Columns, DRAWN_SECTIONS, LANES, Lane, laneOf } from './lanes';
import { Tally } from './tally';

/** The latest half a million changes are kept one by one. Older ones are summed into columns. */
const MAX_CHUNKS = 64;
const SUMMARY_COLUMNS = 4096;
const FIRST_SUMMARY_WIDTH = 1 << 12;

/** Where in the timeline a run stands. It is part of every snapshot. */
export interface TimelinePosition {
  readonly changes: number;
  readonly words: Int32Array;
}

export interface TimelineVisitor {
  /**
   * The lane was in this state throughout. `preempted` tells whether the timer ended it. Only such a span may be empty:
   * the thread had entered or left a section, and the watcher learnt of it at the switch.
   */
  span(lane: number, word: number, from: number, to: number, preempted: boolean): void;
  tick?(at: number): void;
}

/** What every thread was doing at every moment, in bounded memory. Re-running the past records nothing twice. */
export class Timeline implements Recorder {
  /** By lane: the procedure that last had it. */
  readonly names: string[] = [''];
  /** Of the time before `exactFrom`. */
  readonly summary: Columns;
  private chunks: Chunk[] = [];
  private words = new Int32Array(LANES);
  private changes = 0;
  private recorded = 0;

  constructor(start: number, position?: TimelinePosition) {
    this.summary = new Columns(start, FIRST_SUMMARY_WIDTH, SUMMARY_COLUMNS);
    if (position) this.words.set(position.words);
    else this.words[laneOf(MAIN)] = Lane.Exists | Lane.Running;
    this.openChunk(start);
  }

  get position(): TimelinePosition {
    return { changes: this.changes, words: this.words.slice() };
  }

  set position({ changes, words }: TimelinePosition) {
    this.changes = changes;
    this.words.set(words);
  }

  get exactFrom(): number {
    return this.chunks[0].start;
  }

  record(event: ThreadEvent): void {
    const at = event.instruction;
    const lane = laneOf(event.thread);
    switch (event.kind) {
      case 'switch':
        this.change(at, lane, Lane.Running, event.preempted ? Lane.Preempted : 0);
        this.change(at, laneOf(event.to), 0, Lane.Running);
        break;
      case 'tick':
        this.append(at, TICK_LANE, 0);
        break;
      case 'wait':
        this.change(at, lane, Lane.WantedMask, Lane.Waiting | (event.section << Lane.WantedShift));
        break;
      case 'enter':
        this.entered(at, event.thread, event.section);
        break;
      case 'leave':
        this.left(at, event.thread, event.section);
        break;
      case 'stop':
        this.change(at, laneOf(event.target), 0, Lane.Stopped);
        break;
      case 'start':
        this.change(at, laneOf(event.target), Lane.Stopped, 0);
        break;
      case 'registered':
        if (lane < LANES) this.names[lane] = event.name;
        this.change(at, lane, ~0, Lane.Exists);
        break;
      case 'cleared':
        for (let each = 1; each < this.names.length; each++) this.change(at, each, ~0, 0);
        break;
      case 'run-started':
        this.change(at, lane, 0, Lane.Stopped);
        break;
      case 'run-ended':
        this.change(at, lane, Lane.Stopped, 0);
        break;
    }
  }

  entered(at: number, thread: number, section: number): void {
    this.change(at, laneOf(thread), Lane.Waiting | Lane.WantedMask, heldBit(section));
  }

  left(at: number, thread: number, section: number): void {
    this.change(at, laneOf(thread), heldBit(section), 0);
  }

  visited(moments: Float64Array, thread: number, section: number): void {
    const lane = laneOf(thread);
    const chunk = this.chunks[this.chunks.length - 1];
    if (lane < LANES && this.changes === this.recorded && chunk.length + moments.length <= CHUNK_CHANGES) {
      this.appendVisits(chunk, moments, lane, heldBit(section));
      return;
    }
    for (let index = 0; index < moments.length; index += 2) {
      this.entered(moments[index], thread, section);
      this.left(moments[index + 1], thread, section);
    }
  }

  /** Forgets all that was recorded beyond the present position. */
  dropFuture(now: number): void {
    const { changes, exactFrom } = this;
    this.recorded = changes;
    this.chunks = this.chunks.filter((chunk) => chunk.first <= changes && chunk.start <= now);
    const last = this.chunks.at(-1);
    if (last) last.length = changes - last.first;
    else {
      this.summary.cut(now, exactFrom);
      this.openChunk(now);
    }
  }

  /** An upper bound on the changes between two moments, found without reading them. */
  changesBetween(from: number, to: number): number {
    return this.changesBefore(to) - this.changesBefore(from);
  }

  /** Tells the spans and ticks between two moments, cut to fit. Nothing is told of the time before `exactFrom`. */
  visit(from: number, to: number, visitor: TimelineVisitor): void {
    const chunks = this.chunks.slice(this.chunkAt(from));
    const begin = Math.max(from, this.exactFrom);
    const current = chunks[0].opening.slice();
    const since = new Float64Array(LANES).fill(begin);
    for (const { start, length, times, lanes, words } of chunks) {
      if (start > to) break;
      for (let index = 0; index < length && times[index] <= to; index++) {
        const at = times[index];
        const lane = lanes[index];
        const word = words[index];
        if (lane === TICK_LANE) {
          if (at >= begin) visitor.tick?.(at);
          continue;
        }
        const preempted = (word & Lane.Preempted) !== 0;
        if (at > since[lane] || (preempted && at > begin)) {
          visitor.span(lane, current[lane], since[lane], at, preempted);
          since[lane] = at;
        }
        current[lane] = word & ~Lane.Preempted;
      }
    }
    for (const [lane, word] of current.entries())
      if (to > since[lane]) visitor.span(lane, word, since[lane], to, false);
  }

  /** Adds the exact record of the time between two moments to columns. */
  sumInto(columns: Columns, from: number, to: number): void {
    const begin = Math.max(from, this.exactFrom, columns.start);
    const end = Math.min(to, columns.end);
    if (begin >= end) return;
    const tally = new Tally(this.chunks.slice(this.chunkAt(begin)));
    tally.advance(begin);
    for (let column = columns.indexAt(begin); columns.startOf(column) < end; column++) {
      columns.add(column, tally.advance(Math.min(end, columns.startOf(column + 1))));
    }
  }

  private chunkAt(moment: number): number {
    return Math.max(
      0,
      this.chunks.findLastIndex((chunk) => chunk.start < moment),
    );
  }

  private changesBefore(moment: number): number {
    const { first, length, times } = this.chunks[this.chunkAt(moment)];
    const index = times.subarray(0, length).findIndex((at) => at >= moment);
    return first + (index < 0 ? length : index);
  }

  private change(at: number, lane: number, cleared: number, set: number): void {
    if (lane >= LANES) return;
    const word = (this.words[lane] & ~cleared) | set;
    this.append(at, lane, word);
    this.words[lane] = word & ~Lane.Preempted;
  }

  private append(at: number, lane: number, word: number): void {
    if (this.changes < this.recorded) {
      this.changes++;
      return;
    }
    let chunk = this.chunks[this.chunks.length - 1];
    if (chunk.length === CHUNK_CHANGES) chunk = this.openChunk(at);
    const index = chunk.length++;
    chunk.times[index] = at;
    chunk.lanes[index] = lane;
    chunk.words[index] = word;
    this.recorded = ++this.changes;
  }

  private appendVisits(chunk: Chunk, moments: Float64Array, lane: number, held: number): void {
    const { length, words } = chunk;
    const end = length + moments.length;
    const outside = this.words[lane] & ~(Lane.Waiting | Lane.WantedMask | held);
    chunk.times.set(moments, length);
    chunk.lanes.fill(lane, length, end);
    for (let index = length; index < end; index += 2) {
      words[index] = outside | held;
      words[index + 1] = outside;
    }
    chunk.length = end;
    this.words[lane] = outside;
    this.recorded = this.changes += moments.length;
  }

  private openChunk(start: number): Chunk {
    const { times, lanes, words } = (this.chunks.length === MAX_CHUNKS ? this.retireOldest() : undefined) ?? {
      times: new Float64Array(CHUNK_CHANGES),
      lanes: new Uint8Array(CHUNK_CHANGES),
      words: new Int32Array(CHUNK_CHANGES),
    };
    const chunk = { first: this.changes, start, opening: this.words.slice(), length: 0, times, lanes, words };
    this.chunks.push(chunk);
    return chunk;
  }

  private retireOldest(): Chunk | undefined {
    const { summary, exactFrom } = this;
    const until = this.chunks[1].start;
    while (summary.end <= until) summary.widen();
    this.sumInto(summary, exactFrom, until);
    return this.chunks.shift();
  }
}

function heldBit(section: number): number {
  return section < DRAWN_SECTIONS ? 1 << (Lane.HeldShift + section) : 0;
}
