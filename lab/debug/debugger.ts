import { type Remover, removeAll } from '../listeners';
import type { StackFrame } from '../program/call-stack';
import type { Routine } from '../program/symbols';
import { MAIN, type SourceLine } from '../result';
import type { Run } from '../run/run';
import type { Watcher } from '../watch/watcher';

/** `into` is F7 and `over` is F8. Both stay with the thread, however many others run in between. */
export const DEBUG_STEPS = ['into', 'over', 'out', 'instruction', 'switch', 'tick'] as const;
export type DebugStep = (typeof DEBUG_STEPS)[number];

/** Breakpoints and steps. It only sets traps that pause the run, so the run itself goes on as it would without them. */
export class Debugger {
  private removeBreakpoints: Remover = () => {};
  private removeGoal: Remover = () => {};
  /** Where the run last stood still. A trap there is behind us, even if it has not fired yet. */
  private departure = Number.NaN;

  /** The last moment at which a step or a breakpoint stopped on purpose, be it in the scheduler's code. */
  private inSchedulerAt = Number.NaN;

  constructor(private readonly run: Run) {}

  /** The scheduler is shown to a student who has stepped into it. Otherwise the line that called it is. */
  get showsScheduler(): boolean {
    return this.inSchedulerAt === this.run.instructions;
  }

  get line(): SourceLine | undefined {
    const [frame] = this.shownFrames();
    return frame && this.watcher.guest.symbols.lineAt(frame.address);
  }

  /** For a step back that began inside the scheduler. */
  showScheduler(): void {
    this.inSchedulerAt = this.run.instructions;
  }

  /** A line without code gives way to the next that has some. Returns the lines that will really stop the run. */
  setBreakpoints(lines: readonly SourceLine[]): SourceLine[] {
    const found = lines.map((line) => addressesOf(this.watcher, line)).filter(({ length }) => length > 0);
    this.removeBreakpoints();
    this.removeBreakpoints = this.trap(found.flat(), () => true);
    return found.flatMap(([address]) => this.watcher.guest.symbols.lineAt(address) ?? []);
  }

  /** Call it before letting a paused run go on. */
  depart(): void {
    this.departure = this.run.instructions;
  }

  /** The run will pause when it has made the step. */
  step(step: DebugStep): void {
    const { run } = this;
    this.cancelStep();
    this.depart();
    if (step === 'tick') run.tickNow();
    if (step === 'instruction') {
      this.inSchedulerAt = run.instructions + 1;
      run.pause(1);
    } else if (step === 'switch' || (step === 'tick' && this.watcher.state.mode)) {
      this.removeGoal = onLanding(this.watcher, step, (after) => run.travelling || this.arrive(after));
    } else this.removeGoal = this.untilLine(step === 'tick' ? 'over' : step);
  }

  /** F4. False if neither that line nor a later one of its file has any code. */
  runTo(line: SourceLine): boolean {
    const addresses = addressesOf(this.watcher, line);
    this.cancelStep();
    this.depart();
    this.removeGoal = this.trap(addresses, () => true);
    return addresses.length > 0;
  }

  cancelStep(): void {
    this.removeGoal();
    this.removeGoal = () => {};
  }

  detach(): void {
    this.cancelStep();
    this.setBreakpoints([]);
  }

  private get watcher(): Watcher {
    return this.run.watcher;
  }

  private shownFrames(): StackFrame[] {
    const frames = steppedFrames(this.watcher);
    const own = frames.findIndex(({ routine }) => routine.author === 'student');
    return this.showsScheduler || own < 0 ? frames : frames.slice(own);
  }

  private arrive(after = 0): void {
    this.cancelStep();
    this.run.pause(after);
  }

  private trap(addresses: number[], isGoal: () => boolean): Remover {
    const { run } = this;
    const fire = () => {
      if (run.travelling || run.instructions === this.departure || !isGoal()) return;
      this.showScheduler();
      this.arrive();
    };
    return removeAll(addresses.map((address) => run.machine.cpu.addTrap(address, fire)));
  }

  private untilLine(step: 'into' | 'over' | 'out'): Remover {
    const { watcher } = this;
    const { handle } = watcher.state.current;
    const start = this.shownFrames();
    const goesIn = step === 'into' && start.length === steppedFrames(watcher).length;
    const startLine = start[0] && watcher.guest.symbols.lineAt(start[0].address);
    const isInHandler = start.some(isInterrupt);
    return this.trap(lineStarts(watcher.guest.symbols.routines), () => {
      const { current, threads } = watcher.state;
      const frames = steppedFrames(watcher);
      if (!isInHandler && frames.some(isInterrupt)) return false;
      if (current.handle !== handle) {
        // A step follows the switch if it began inside the handler, or if its own thread is not coming back.
        const own = threads.find((thread) => thread.handle === handle);
        const isGone = !own || own.stopped || own.finished || (handle === MAIN && step === 'into');
        return isInHandler || (isGone && frames[0]?.routine.author === 'student');
      }
      if (start.length === 0) return frames[0]?.routine.author === 'student';
      if (frames.length !== start.length) return frames.length < start.length || goesIn;
      const line = watcher.guest.symbols.lineAt(frames[0].address);
      const isRestOfLine = line?.line === startLine?.line && frames[0].address > start[0].address;
      return step !== 'out' && !isRestOfLine;
    });
  }
}

/** Calls back so many instructions before the handler of INT 8 returns, each time that the event has happened in it. */
export function onLanding(watcher: Watcher, event: 'switch' | 'tick', callback: (after: number) => void): Remover {
  const { cpu, symbols } = watcher.guest;
  const handler = symbols.schedulerRoutine('TimerHandler');
  if (!handler) return watcher.turns.add(({ kind }) => kind === event && callback(0));
  let isDue = false;
  return removeAll([
    watcher.turns.add(({ kind }) => (isDue ||= kind === event)),
    cpu.addTrap(handler.base + handler.return, () => {
      if (isDue) callback(1);
      isDue = false;
    }),
  ]);
}

/** Where the statements of the student's code and of the scheduler begin. The other units are stepped over. */
export function lineStarts(routines: readonly Routine[]): number[] {
  return routines
    .filter(({ author }) => author !== 'library')
    .flatMap(({ base, lines }) => lines.map(({ offset }) => base + offset));
}

export function steppedFrames(watcher: Watcher): StackFrame[] {
  return watcher.framesOf(watcher.state.current).filter(({ routine }) => routine.author !== 'library');
}

export function isInterrupt({ routine }: StackFrame): boolean {
  return routine.call === 'interrupt';
}

/** The first instruction of the line in each routine that has code on it. */
function addressesOf({ guest }: Watcher, { file, line }: SourceLine): number[] {
  const firstLines = guest.symbols.routines.flatMap((routine) => {
    const lines = routine.lines.filter((each) => each.file === file && each.line >= line);
    const [first] = lines.toSorted((a, b) => a.line - b.line);
    return first ? [{ line: first.line, address: routine.base + first.offset }] : [];
  });
  const nearest = Math.min(...firstLines.map((each) => each.line));
  return firstLines.filter((each) => each.line === nearest).map(({ address }) => address);
}
