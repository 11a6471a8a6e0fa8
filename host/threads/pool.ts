import { availableParallelism } from 'node:os';
import { UserError } from '../../text';
import type { Jobs } from '../jobs';
import { messages } from '../messages';
import { type AnswerOf, type Api, type ArgumentOf, Thread } from './thread';

/** A worker with nothing to do gives its memory back after this long. */
const IDLE_MS = 2000;
/** More would cost memory that a lab PC lacks. */
const MAX_WORKERS = 4;

export interface JobOptions {
  /** Cancels the job, waiting or running. */
  signal?: AbortSignal;
  /** Real seconds from the job's start, after which it is given up. */
  timeLimit?: number;
  /** Gets the shares from 0 to 1 that the job gives to `tellParent`. */
  onProgress?(done: number): void;
}

interface Seat<Work extends Api<Work>> {
  thread: Thread<Work, number>;
  onProgress?(done: number): void;
  idleTimer?: NodeJS.Timeout;
}

/** Runs jobs in order on up to `size` worker threads. A job that crashes or hangs costs only itself. */
export class Pool<Work extends Api<Work> = Jobs> {
  private readonly seats = new Set<Seat<Work>>();
  private readonly idle: Seat<Work>[] = [];
  private readonly queue: (() => void)[] = [];
  private running = 0;
  private closed = false;

  constructor(
    private readonly code: string,
    private readonly size = Math.min(availableParallelism(), MAX_WORKERS),
    private readonly idleMs = IDLE_MS,
    private readonly script = 'job-worker.cjs',
  ) {}

  async run<Name extends keyof Work & string>(
    name: Name,
    args: ArgumentOf<Work[Name]>,
    { signal, timeLimit, onProgress }: JobOptions = {},
  ): Promise<AnswerOf<Work[Name]>> {
    if (this.running < this.size) this.running++;
    else await new Promise<void>((turn) => this.queue.push(turn));

    let seat: Seat<Work> | undefined;
    const cancel = () => seat?.thread.end();
    const timer = timeLimit && setTimeout(() => seat?.thread.end(messages.tooSlow(timeLimit)), timeLimit * 1000);
    try {
      if (this.closed || signal?.aborted) throw new UserError(messages.cancelled);
      signal?.addEventListener('abort', cancel);
      seat = this.takeSeat();
      seat.onProgress = onProgress;
      return await seat.thread.call(name, args);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      if (seat) this.leaveSeat(seat);
      const next = this.queue.shift();
      if (next) next();
      else this.running--;
    }
  }

  close(): void {
    this.closed = true;
    for (const seat of this.seats) this.dismiss(seat);
  }

  private takeSeat(): Seat<Work> {
    const seat: Seat<Work> = this.idle.pop() ?? {
      thread: new Thread<Work, number>({
        code: this.code,
        script: this.script,
        onNews: (done) => seat.onProgress?.(done),
        onCrash: () => this.dismiss(seat),
      }),
    };
    clearTimeout(seat.idleTimer);
    this.seats.add(seat);
    return seat;
  }

  private leaveSeat(seat: Seat<Work>): void {
    if (seat.thread.ended) {
      this.dismiss(seat);
    } else {
      seat.idleTimer = setTimeout(() => this.dismiss(seat), this.idleMs);
      this.idle.push(seat);
    }
  }

  private dismiss(seat: Seat<Work>): void {
    clearTimeout(seat.idleTimer);
    seat.thread.end();
    this.seats.delete(seat);
    if (this.idle.includes(seat)) this.idle.splice(this.idle.indexOf(seat), 1);
  }
}
