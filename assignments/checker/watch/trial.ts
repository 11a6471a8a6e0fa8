import { keysForName, MAIN, type Mode, type Program, Run, type RunOptions, type SourceLine } from '../../../lab';

/** Something that a thread did. Seconds count from the start of the threads. */
export interface Deed {
  thread: number;
  seconds: number;
  at?: SourceLine;
}

/** What has become of the threads. `halted`: the program ended while they were still running. */
export type Fate = 'not-started' | 'running' | 'ended' | 'halted' | 'deadlock' | 'crashed';

const PROMPT_STEP_SECONDS = 0.25;
/** How long a program may take to start its threads, and to exit after them. */
export const PATIENCE_SECONDS = 12;
const BIOS_KEYS_HEAD = 0x41a;
const BIOS_KEYS_TAIL = 0x41c;
/** The hardware interrupts that programs hook: the timer, the keyboard, and the BIOS's tick for users. */
const HOOKED_VECTORS = [0x08, 0x09, 0x1c];
/** What a person would try at a prompt, in turn. */
const ANSWERS = ['Enter', 'Space', '1', 'Enter', 'y', 'Enter', 'Esc', '0', 'Enter', 'n', 'Enter', 'q', 'Enter'];

/** One run of the program under check, played as a person at the keyboard would, with notes on what the threads did. */
export class Trial {
  readonly run: Run;
  /** By handle. */
  readonly names: string[] = [];
  mode: Mode | undefined;
  /** When ExecuteRegisteredThreads returned. */
  endedAt: number | undefined;
  /** The calls of StopThread that no RunThread has undone, by the handle stopped. */
  readonly stops = new Map<number, Deed>();
  /** The program uses StopThread and RunThread to make threads wait. */
  restartsThreads = false;
  /** When each thread came to LoopBack. */
  readonly loopBacks = new Map<number, Deed>();
  /** Each thread's first call of Delay. */
  readonly delays = new Map<number, Deed>();
  /** The threads that have called KeyPressed or ReadKey, and the last to call ReadKey. */
  readonly keyWatchers = new Set<number>();
  lastKeyReader: number | undefined;
  /** A thread has entered a section while it held another. */
  nestsSections = false;
  /** The call of Halt, if a thread made it. */
  halt: Deed | undefined;
  callsRandomize = false;
  /** The vectors that pointed into the program when it exited. */
  vectorsLeftHooked: number[] = [];

  private startedAt = 0;
  private mainPausesUntil = 0;
  private benched: number[] = [];

  constructor(program: Program, options: Pick<RunOptions, 'drive' | 'mode' | 'seed' | 'mips'>) {
    this.run = Run.start(program, { ...options, seconds: Number.POSITIVE_INFINITY });
    this.followThreads();
    this.followCalls();
    this.followVectors();
  }

  /** Since the threads started. It stands still once they have ended. */
  get seconds(): number {
    return this.endedAt ?? this.run.seconds - this.startedAt;
  }

  get fate(): Fate {
    const { outcome } = this.run;
    if (this.endedAt !== undefined) return 'ended';
    if (outcome === 'deadlock') return 'deadlock';
    if (outcome === 'crashed' || outcome === 'runtime-error') return 'crashed';
    if (!this.mode) return 'not-started';
    return outcome ? 'halted' : 'running';
  }

  get handles(): number[] {
    return [...this.names.keys()];
  }

  /** The procedure's name, with the handle if that alone is not enough. */
  nameOf(thread: number): string {
    const name = this.names[thread] ?? '';
    return name && this.names.indexOf(name) === this.names.lastIndexOf(name) ? name : `${name}#${thread}`;
  }

  /** Runs up to the start of the threads, past any "press a key". */
  start(): this {
    this.answerPromptsUntil(() => this.mode !== undefined);
    return this;
  }

  /** Stops early if the threads end. */
  runTo(seconds: number): void {
    const until = this.run.instructionAt(this.startedAt + seconds);
    while (this.fate === 'running' && this.run.instructions < until) this.run.advance(until);
  }

  /**
   * Keeps these threads from running, behind the program's back, and lets those that were so kept run again. They lose
   * their sections, which would hold the others up. A replay knows nothing of this.
   */
  bench(threads: number[]): void {
    for (const thread of this.benched) this.setActive(thread, true);
    this.benched = threads;
    for (const thread of threads) {
      this.setActive(thread, false);
      if (thread !== this.run.thread) this.freeSectionsOf(thread);
    }
  }

  /** The key is held for a moment, so that a thread that reads the keyboard's port can see it. */
  strike(key: string, heldSeconds: number): void {
    const events = keysForName(key) ?? [];
    for (const event of events.filter(({ pressed }) => pressed)) this.run.input(event);
    this.runTo(this.seconds + heldSeconds);
    for (const event of events.filter(({ pressed }) => !pressed)) this.run.input(event);
  }

  /** Once the threads have ended, lets the main program come to its own end, past any "press a key". */
  finish(): void {
    if (this.fate === 'ended') this.answerPromptsUntil(() => false);
  }

  private setActive(thread: number, isActive: boolean): void {
    const { threads } = this.run.watcher.tables;
    const active = threads.fieldOffset('ACTIVE');
    if (active !== undefined) this.run.machine.memory.write8(threads.addressOf(thread) + active, Number(isActive));
  }

  private freeSectionsOf(thread: number): void {
    const { taken } = this.run.watcher.tables;
    const held = this.run.sectionsHeld(thread);
    for (let section = 0; section < taken.length; section++) {
      if ((held >> section) & 1) this.run.machine.memory.write8(taken.addressOf(section), 0);
    }
  }

  private answerPromptsUntil(isDone: () => boolean): void {
    const { run } = this;
    const { memory } = run.machine;
    const deadline = run.seconds + PATIENCE_SECONDS;
    for (let answers = 0; !isDone() && !run.outcome && run.seconds < deadline; ) {
      if (run.advanceToSeconds(run.seconds + PROMPT_STEP_SECONDS).kind !== 'reached') continue;
      const hasUnreadKey = memory.read16(BIOS_KEYS_HEAD) !== memory.read16(BIOS_KEYS_TAIL);
      const isPausing = run.seconds < this.mainPausesUntil + PROMPT_STEP_SECONDS;
      if (!isDone() && !hasUnreadKey && !isPausing) run.press(ANSWERS[answers++ % ANSWERS.length]);
    }
  }

  /** Only the first run of threads is judged. */
  private followThreads(): void {
    const { run } = this;
    run.onEvent((event) => {
      if (this.endedAt !== undefined) return;
      if (event.kind === 'switch') {
        if (this.benched.includes(event.thread)) this.freeSectionsOf(event.thread);
      } else if (event.kind === 'registered') this.names[event.thread] = event.name;
      else if (event.kind === 'cleared') {
        this.names.length = 0;
        this.stops.clear();
      } else if (event.kind === 'run-started') {
        this.mode = event.mode;
        this.startedAt = run.seconds;
        run.pause();
      } else if (event.kind === 'run-ended') {
        this.endedAt = this.seconds;
        run.pause();
      } else if (event.kind === 'stop' && !this.stops.has(event.target)) {
        this.stops.set(event.target, { thread: event.thread, seconds: this.mode ? this.seconds : 0 });
      } else if (event.kind === 'enter') {
        this.nestsSections ||= run.sectionsHeld(event.thread) !== 1 << event.section;
      } else if (event.kind === 'start') {
        this.restartsThreads = true;
        this.stops.delete(event.target);
      }
    });
  }

  private followCalls(): void {
    const { run } = this;
    const noteFirst = (deeds: Map<number, Deed>, routine: string) =>
      run.onCall([routine], (call) => {
        if (!deeds.has(call.thread))
          deeds.set(call.thread, { thread: call.thread, seconds: this.seconds, at: call.line() });
      });
    noteFirst(this.loopBacks, 'H314Task.LoopBack');
    noteFirst(this.delays, 'Crt.Delay');
    run.onCall(['Crt.Delay'], (call) => {
      if (call.thread === MAIN) this.mainPausesUntil = run.seconds + call.argument(0) / 1000;
    });
    run.onCall(['Crt.KeyPressed', 'Crt.ReadKey'], ({ routine, thread }) => {
      if (thread === MAIN) return;
      this.keyWatchers.add(thread);
      if (routine === 'Crt.ReadKey') this.lastKeyReader = thread;
    });
    run.onCall(['System.Randomize'], () => {
      this.callsRandomize = true;
    });
    run.onCall(['System.Terminate'], (call) => {
      if (call.thread !== MAIN) this.halt ??= { thread: call.thread, seconds: this.seconds, at: call.line() };
    });
  }

  private followVectors(): void {
    const { memory, observer } = this.run.machine;
    const segmentOf = (vector: number) => memory.read16(4 * vector + 2);
    const before = HOOKED_VECTORS.map(segmentOf);
    observer.programEnded = ({ depth }) => {
      if (depth === 0) this.vectorsLeftHooked = HOOKED_VECTORS.filter((vector, n) => segmentOf(vector) !== before[n]);
    };
  }
}
