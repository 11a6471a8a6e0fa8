import { linear, TIMER_VECTOR } from '../../emulator';
import { Listeners, type Remover, removeAll } from '../listeners';
import { type Context, callStack, interruptedContext, ownLine, type StackFrame } from '../program/call-stack';
import type { Guest } from '../program/guest';
import type { Routine, SchedulerRoutine } from '../program/symbols';
import { MAIN, type Mode, type SourceLine } from '../result';
import { SectionTracer } from './sections';
import {
  newState,
  newThread,
  noteWait,
  type Thread,
  type ThreadEvent,
  threadOf,
  totalsOf,
  type WatchState,
} from './state';
import { SchedulerTables } from './tables';

/** Hears all that `events` tells. Entering and leaving come thousands of times a second, so without an object each. */
export interface Recorder {
  record(event: ThreadEvent): void;
  entered(instruction: number, thread: number, section: number): void;
  left(instruction: number, thread: number, section: number): void;
  /** The thread has entered and left the section by turns, at these moments. */
  visited(instructions: Float64Array, thread: number, section: number): void;
}

/**
 * Follows threads and sections by three things that any copy of H314TASK has: calls of its routines, INT 8, and loads
 * of SS. Between those events it costs nothing, and the only thing that it ever writes is an overridden mode.
 */
export class Watcher {
  readonly tables: SchedulerTables;
  readonly events = new Listeners<ThreadEvent>();
  /** Switches and ticks alone. A listener of `events` slows every entry into a section; one here does not. */
  readonly turns = new Listeners<ThreadEvent>();
  /** Told of the thread from which the timer has just taken the processor. */
  readonly preemptions = new Listeners<Thread>();
  /** Told as ExecuteRegisteredThreads returns. */
  readonly runsEnding = new Listeners<void>();
  recorder: Recorder | undefined = undefined;
  state: WatchState;
  private readonly sections: SectionTracer;
  private readonly mainStack: number;

  constructor(
    readonly guest: Guest,
    private readonly modeOverride: Mode | undefined,
  ) {
    this.tables = new SchedulerTables(guest);
    this.state = newState(this.tables.sectionCount, this.now);
    this.sections = new SectionTracer(this);
    this.mainStack = guest.cpu.ss;
  }

  attach(): Remover {
    const { cpu, symbols } = this.guest;
    const timer = cpu.onInterrupt([TIMER_VECTOR], (_, hardware) => this.interrupted(hardware));
    if (this.tables.threads.length === 0) return timer;
    const trap = (name: SchedulerRoutine, point: 'entry' | 'return', handle: (routine: Routine) => void) => {
      const routine = symbols.schedulerRoutine(name);
      return routine ? [cpu.addTrap(routine.base + routine[point], () => handle(routine))] : [];
    };
    return removeAll([
      timer,
      cpu.onStackSwitch(() => this.stackLoaded()),
      ...trap('RegisterThread', 'entry', (routine) => this.beginRegistration(routine)),
      ...trap('RegisterThread', 'return', () => this.endRegistration()),
      ...trap('ExecuteRegisteredThreads', 'entry', (routine) => this.startRun(routine)),
      ...trap('ExecuteRegisteredThreads', 'return', () => this.endRun()),
      ...trap('ClearThreads', 'entry', () => this.clear()),
      ...trap('StopThread', 'entry', (routine) => this.setStopped(routine, true)),
      ...trap('RunThread', 'entry', (routine) => this.setStopped(routine, false)),
      ...trap('LoopBack', 'entry', () => (this.state.current.finished = true)),
      cpu.addTracer(this.sections),
    ]);
  }

  /** A changed unit may clear `Active` to put a thread to sleep, or set it by hand: only both signs together count. */
  isStopped(thread: Thread): boolean {
    return thread.handle === MAIN
      ? this.state.current !== thread
      : thread.stopped && !this.tables.isActive(thread.handle);
  }

  contextOf(thread: Thread): Context | undefined {
    const { cs, ip, ss, sp, bp } = this.guest.cpu;
    if (thread === this.state.current) return { cs, ip, ss, sp, bp };
    if (thread.started) return interruptedContext(this.guest, thread.ss, thread.sp, thread.bp);
    const { procedure, stack } = thread;
    return (
      procedure && stack && { cs: procedure.segment, ip: procedure.entry, ss: stack.segment, sp: stack.top, bp: 0 }
    );
  }

  framesOf(thread: Thread): StackFrame[] {
    const context = this.contextOf(thread);
    return context ? callStack(this.guest, context, thread.procedure) : [];
  }

  /** The innermost line of the student's own code. */
  lineOf(thread: Thread): SourceLine | undefined {
    return ownLine(this.guest, this.framesOf(thread));
  }

  tell(event: ThreadEvent): void {
    this.recorder?.record(event);
    this.events.tell(event);
    if (event.kind === 'switch' || event.kind === 'tick') this.turns.tell(event);
  }

  private get now(): number {
    return this.guest.cpu.instructions;
  }

  private beginRegistration(routine: Routine): void {
    const { guest, state } = this;
    const procedure = guest.symbols.routineAt(guest.target(guest.parameter(routine, 0).address));
    state.registering = [...state.registering, { procedure, stackSize: guest.argument(routine, 1) }];
  }

  private endRegistration(): void {
    const { state } = this;
    if (this.guest.cpu.ax === state.threads.length - 1) this.addThread();
    else state.registering = state.registering.slice(1);
  }

  private addThread(): void {
    const { state, guest, now } = this;
    const [registration, ...others] = state.registering;
    const handle = state.threads.length - 1;
    state.registering = others;
    if (!registration || handle >= this.tables.threads.length) return;
    const { segment, offset: top } = this.tables.stackOf(handle);
    const bottom = Math.max(0, top + 2 - registration.stackSize);
    const unused = guest.copy(linear(segment, bottom), top - bottom);
    const thread = newThread(handle, now, registration.procedure, { segment, bottom, top, unused });
    state.threads.push(thread);
    this.tell({ kind: 'registered', instruction: now, thread: handle, name: thread.name });
  }

  private startRun(routine: Routine): void {
    const { state, guest, now } = this;
    if (state.current.handle !== MAIN) return;
    const { address } = guest.parameter(routine, 0);
    if (this.modeOverride) guest.machine.memory.write8(address, this.modeOverride === 'preemptive' ? 1 : 0);
    state.mode = guest.byte(address) ? 'preemptive' : 'cooperative';
    state.lastYield = now;
    for (const thread of state.threads) thread.readySince = now;
    for (const section of state.sections.keys()) this.sections.release(section, now);
    this.tell({ kind: 'run-started', instruction: now, thread: MAIN, mode: state.mode });
  }

  private endRun(): void {
    if (this.state.current.handle !== MAIN) return;
    this.runsEnding.tell();
    this.state.mode = undefined;
    this.tell({ kind: 'run-ended', instruction: this.now, thread: MAIN });
  }

  private clear(): void {
    const { state, now } = this;
    if (state.current.handle !== MAIN || state.threads.length === 1) return;
    state.retired = totalsOf(state, now);
    state.threads.length = 1;
    this.tell({ kind: 'cleared', instruction: now, thread: MAIN });
  }

  private setStopped(routine: Routine, stopped: boolean): void {
    const { state, now } = this;
    const target = this.guest.argument(routine, 0) & 0xff;
    const thread = threadOf(state, target);
    if (!thread) return;
    if (thread.stopped) thread.readySince = thread.waitingSince = now;
    else if (stopped && state.mode && thread !== state.current) noteWait(thread, now - thread.readySince);
    if (stopped && thread.waiting) noteWait(thread, now - thread.waitingSince);
    thread.stopped = stopped;
    this.tell({ kind: stopped ? 'stop' : 'start', instruction: now, thread: state.current.handle, target });
  }

  private interrupted(hardware: boolean): void {
    const { state, now } = this;
    const { current } = state;
    const { ss, sp, bp } = this.guest.cpu;
    current.ss = ss;
    current.sp = sp;
    current.bp = bp;
    if (ss === current.stack?.segment) current.deepest = Math.max(current.deepest, (current.stack.top - sp) & 0xffff);
    state.ticked = hardware;
    if (!hardware) state.lastYield = now;
    else {
      state.lastTick = now;
      this.tell({ kind: 'tick', instruction: now, thread: current.handle });
    }
  }

  private stackLoaded(): void {
    const { state } = this;
    let next = this.ownerOfStack();
    // A tick may start a new thread before RegisterThread has returned.
    if (!next && state.registering.length > 0) {
      this.addThread();
      next = this.ownerOfStack();
    }
    if (next && next !== state.current) this.switchTo(next);
  }

  /** By SS alone where that is enough, because SP is wild in a thread that has overrun its stack. */
  private ownerOfStack(): Thread | undefined {
    const { threads } = this.state;
    const { ss, sp } = this.guest.cpu;
    let owner = ss === this.mainStack ? threads[0] : undefined;
    for (let index = 1; index < threads.length; index++) {
      const { stack } = threads[index];
      if (stack?.segment !== ss) continue;
      if (sp >= stack.bottom && sp <= stack.top) return threads[index];
      owner ??= threads[index];
    }
    return owner;
  }

  private switchTo(next: Thread): void {
    const { state, now } = this;
    const previous = state.current;
    const preempted = state.ticked && state.mode === 'preemptive';
    this.sections.settleCalls(previous, preempted, now);
    previous.ran += now - state.lastSwitch;
    previous.readySince = now;
    if (preempted) previous.preempted++;
    else previous.yielded++;
    noteWait(next, now - next.readySince);
    next.started = true;
    next.insideGraph = false;
    state.current = next;
    state.lastSwitch = now;
    state.ticked = false;
    if (preempted) this.preemptions.tell(previous);
    this.tell({ kind: 'switch', instruction: now, thread: previous.handle, to: next.handle, preempted });
    this.sections.leave(next, now);
  }
}
