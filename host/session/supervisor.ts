import type { Message } from '../../text';
import { type Emit, type Handlers, type MachineStatus, sessionCalls } from '../protocol';
import { Thread } from '../threads/thread';
import type { SessionConfig, SessionNews, SessionPlace } from './config';
import { messages } from './messages';
import type { SessionApi } from './worker';

/** Stop must work even if the machine's thread has hung. */
const STOP_PATIENCE_MS = 4000;
/** A thread that dies this soon would die again, so it waits for the user's next call. */
const SHORTEST_LIFE_MS = 1000;
/** Unlike a job's, this thread's memory is never given back, and a running machine makes few objects. */
const NURSERY_MB = 3;

/** Keeps a session's thread alive: if it crashes or hangs, another takes its place with the same settings. */
export class Supervisor {
  private thread?: Thread<SessionApi, SessionNews>;
  private status?: MachineStatus;

  constructor(
    private readonly place: () => SessionPlace,
    private readonly config: () => SessionConfig,
    private readonly emit: Emit,
  ) {}

  handlers(): Handlers<typeof sessionCalls> {
    const names = Object.keys(sessionCalls) as (keyof typeof sessionCalls)[];
    const forwarded = names.map((name) => [name, (args: never) => this.living().call(name, args)]);
    return { ...Object.fromEntries(forwarded), 'machine.stop': () => this.stop() };
  }

  reconfigure(): void {
    this.tell((thread) => thread.call('configure', this.config()));
  }

  /** Also for when the folder has changed. */
  restart(): void {
    const { status } = this;
    this.close();
    if (status && status.phase !== 'prompt') this.emit('machine.ended', null);
    this.tell((thread) => thread.call('machine.setMode', { mode: status?.mode ?? null }));
    this.tell((thread) => thread.call('machine.setSpeed', { speed: status?.speed ?? 1 }));
  }

  close(): void {
    this.thread?.end();
  }

  private async stop(): Promise<void> {
    const thread = this.living();
    const watchdog = setTimeout(() => this.recover(messages.stuck), STOP_PATIENCE_MS);
    try {
      await thread.call('machine.stop', {});
    } catch (error) {
      if (!thread.ended) throw error;
    } finally {
      clearTimeout(watchdog);
    }
  }

  private recover(problem: Message): void {
    this.emit('app.problem', problem);
    this.restart();
  }

  /** For calls whose only failure is the thread's death, which is told by itself. */
  private tell(call: (thread: Thread<SessionApi, SessionNews>) => Promise<unknown>): void {
    call(this.living()).catch(() => {});
  }

  private living(): Thread<SessionApi, SessionNews> {
    if (this.thread && !this.thread.ended) return this.thread;
    const born = performance.now();
    const place = this.place();
    this.thread = new Thread<SessionApi, SessionNews>({
      code: place.places.code,
      script: 'session-worker.cjs',
      data: place,
      nurseryMb: NURSERY_MB,
      onNews: (news) => {
        if (news.event === 'machine.status') this.status = news.payload;
        this.emit(news.event, news.payload);
      },
      onCrash: (problem) =>
        performance.now() - born > SHORTEST_LIFE_MS ? this.recover(problem) : this.emit('app.problem', problem),
    });
    this.reconfigure();
    return this.thread;
  }
}
