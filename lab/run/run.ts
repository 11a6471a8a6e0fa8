import {
  type Drive,
  type LoadedProgram,
  Machine,
  type MachineInput,
  type MachineSnapshot,
  MemoryDrive,
  parentOf,
} from '../../emulator';
import { encodeCp866, UserError } from '../../text';
import { checkWaits } from '../diagnosis/deadlocks';
import { concludeCrash, concludeExit, watchFailures } from '../diagnosis/failures';
import { type Findings, Notebook } from '../diagnosis/findings';
import { GraphOverlap } from '../diagnosis/graph-overlap';
import { checkHangs } from '../diagnosis/hangs';
import { waitEnds } from '../diagnosis/look-ahead';
import { Keyframes } from '../history/keyframes';
import { Timeline, type TimelinePosition } from '../history/timeline';
import { type Remover, removeAll } from '../listeners';
import type { Program } from '../program/build';
import { Guest } from '../program/guest';
import { Symbols } from '../program/symbols';
import type { Deadlock, Diagnosis, Outcome, RunResult } from '../result';
import { copyState, sectionsHeld, type ThreadEvent, type WatchState } from '../watch/state';
import { Watcher } from '../watch/watcher';
import { type Call, watchCalls } from './calls';
import { InputLog, type RunInput, type TimedInput } from './input-log';
import { messages } from './messages';
import { DEFAULT_SECONDS, keystrokes, plannedInputs, type RunOptions, settingsOf, type WatchOptions } from './options';
import { newReplay, type Replay, type RunSettings, replayMismatch } from './replay';
import { summarise } from './summary';
import { typeStdout, withImage } from './surroundings';

export type RunStop =
  | { kind: 'reached' }
  /** By `pause`, a breakpoint or the end of a step. */
  | { kind: 'paused' }
  /** After a deadlock, `resume` lets the run go on. */
  | { kind: 'ended'; outcome: Outcome };

export type PixelListener = (x: number, y: number, colour: number, previous: number, thread: number) => void;

interface Checkpoint {
  readonly instructions: number;
  readonly machine: MachineSnapshot;
  readonly watch: WatchState;
  readonly findings: Findings;
  readonly inputPosition: number;
  readonly nextPatrol: number;
  readonly timeline: TimelinePosition | undefined;
}

export interface RunSnapshot extends Checkpoint {
  readonly inputs: readonly TimedInput[];
}

/** Hangs are looked for at fixed points of virtual time, so that what is found never depends on the host. */
const PATROLS_PER_SECOND = 20;
const MAX_PATROL_INTERVAL = 1_000_000;
const NEVER = Number.POSITIVE_INFINITY;

/** One run of one program: the machine, all that is done to it, and all that is seen of it. */
export class Run {
  readonly watcher: Watcher;
  readonly timeline: Timeline | undefined;
  /** The machine's clock when the program was loaded. */
  readonly startedAt: number;
  /** The furthest that the run has been. It is ahead of `instructions` after going back in time. */
  frontier: number;
  /** Set while the past is re-run or the future tried: listeners and breakpoints must keep quiet. */
  travelling = false;

  private readonly notebook = new Notebook();
  private readonly overlap: GraphOverlap;
  private readonly keyframes: Keyframes<Checkpoint> | undefined;
  private readonly pixelListeners = new Set<PixelListener>();
  /** What looking ahead found at each moment, so that re-running the past need not look again. */
  private readonly foreseen = new Map<number, boolean>();
  private limit: number;
  private nextPatrol: number;
  private pauseAt = NEVER;
  /** Whatever happens now will be undone, so none of it is history. */
  private trying = false;
  private overlapListens = false;
  private overlapSeen = false;
  private unhook: Remover | undefined;
  private parting: Checkpoint | undefined;
  private readonly drive: Drive;

  /** Boots a fresh machine and loads the program. Throws `UserError` for a bad key name or EXE. */
  static start(program: Program, options: RunOptions): Run {
    const settings = settingsOf(options);
    const { seed, mips, date, stdin, mode } = settings;
    const machine = new Machine({
      ...options.machine,
      drive: new MemoryDrive(withImage(options.drive, program)),
      seed,
      mips,
      date,
    });
    const loaded = machine.load({
      path: program.path,
      image: program.image,
      directory: parentOf(program.path),
      arguments: settings.arguments,
      redirectStdout: settings.redirectStdout,
      stdin: stdin === undefined ? undefined : encodeCp866(stdin),
    });
    const log = new InputLog(plannedInputs(options, machine.instructionsPerSecond));
    const run = new Run(machine, program, loaded, { ...options, mode }, log, settings);
    if (options.replay) run.follow(options.replay, options.seconds === undefined);
    return run.begin();
  }

  /** Watches a program that has just been loaded on a machine: call it when `programStarted` has paused the machine. */
  static attach(machine: Machine, program: Program, loaded: LoadedProgram, options: WatchOptions): Run {
    machine.drive = new MemoryDrive(machine.drive);
    return new Run(machine, program, loaded, options, new InputLog([])).begin();
  }

  private constructor(
    /** The run uses `observer.pixelWritten` alone; the other callbacks are free. */
    readonly machine: Machine,
    readonly program: Program,
    loaded: LoadedProgram,
    options: WatchOptions,
    private readonly log: InputLog,
    private readonly settings?: RunSettings,
  ) {
    const guest = new Guest(machine, new Symbols(program.debugInfo, loaded.loadSegment));
    this.drive = machine.drive;
    this.watcher = new Watcher(guest, options.mode);
    this.overlap = new GraphOverlap(this.watcher, this.notebook, (listening) => {
      this.overlapListens = listening;
      this.listenToPixels();
    });
    this.startedAt = this.frontier = this.nextPatrol = machine.instructions;
    this.limit = this.instructionAt(options.seconds ?? DEFAULT_SECONDS);
    this.keyframes = options.history ? new Keyframes(options.hostMs) : undefined;
    this.timeline = this.watcher.recorder = options.timeline ? new Timeline(this.startedAt) : undefined;
  }

  /** The machine's clock. */
  get instructions(): number {
    return this.machine.instructions;
  }

  get seconds(): number {
    return (this.instructions - this.startedAt) / this.machine.instructionsPerSecond;
  }

  get outcome(): Outcome | undefined {
    return this.notebook.findings.ending?.outcome;
  }

  get deadlock(): Deadlock | undefined {
    return this.notebook.findings.ending?.deadlock;
  }

  get diagnoses(): readonly Diagnosis[] {
    return this.notebook.findings.diagnoses;
  }

  /** The running thread. */
  get thread(): number {
    return this.watcher.state.current.handle;
  }

  /** False for an attached run, which did not start from a fresh machine. */
  get replayable(): boolean {
    return this.settings !== undefined;
  }

  instructionAt(seconds: number): number {
    return this.startedAt + Math.round(seconds * this.machine.instructionsPerSecond);
  }

  // Running

  advance(untilInstruction: number): RunStop {
    for (;;) {
      this.attendToTheMoment(this.travelling ? untilInstruction : NEVER);
      const { outcome, instructions } = this;
      const isPaused = instructions >= this.pauseAt;
      if (outcome || isPaused) this.pauseAt = NEVER;
      if (outcome) return { kind: 'ended', outcome };
      if (isPaused) return { kind: 'paused' };
      if (instructions >= untilInstruction) return { kind: 'reached' };
      this.runMachine(Math.min(untilInstruction, this.nextPatrol, this.log.nextAt, this.limit, this.pauseAt));
    }
  }

  advanceToSeconds(seconds: number): RunStop {
    return this.advance(this.instructionAt(seconds));
  }

  /** To the end or the time limit, whatever pauses come. */
  finish(): RunResult {
    while (this.advance(NEVER).kind !== 'ended');
    if (this.settings?.redirectStdout) typeStdout(this.machine);
    return this.result();
  }

  result(): RunResult {
    return summarise(this.watcher, this.notebook.findings, this.startedAt);
  }

  /** Ends the current `advance` from a callback, or else the next one, after so many more instructions. */
  pause(after = 0): void {
    this.pauseAt = Math.min(this.pauseAt, this.instructions + after);
    this.machine.pause();
  }

  // Input. It is recorded for the replay, and in the past it drops the future that had been.

  input(event: MachineInput): void {
    // Letting go of a key, or moving the mouse over the screen, is no reason to lose that future.
    const isIdle = event.kind === 'key' ? !event.pressed : event.kind === 'mouse' && event.buttons === 0;
    if (!isIdle || this.instructions >= this.frontier) this.record(event);
  }

  press(key: string): void {
    for (const event of keystrokes(key)) this.record(event);
  }

  tickNow(): void {
    this.record({ kind: 'tick' });
  }

  resume(): void {
    if (this.outcome === 'deadlock') this.record({ kind: 'resume' });
  }

  replay(): Replay {
    const { settings, frontier, log } = this;
    if (!settings) throw new UserError(messages.notReplayable);
    const inputs = log.inputs.filter(({ at }) => at <= frontier);
    return newReplay(this.program, { settings, instructions: frontier, inputs });
  }

  // Watching

  onEvent(listener: (event: ThreadEvent) => void): Remover {
    return this.watcher.events.add((event) => this.travelling || listener(event));
  }

  /** Names are like `Graph.Line`. Routines that were not linked are ignored. */
  onCall(routines: readonly string[], listener: (call: Call) => void): Remover {
    return watchCalls(this.watcher, routines, (call) => this.travelling || listener(call));
  }

  /** Unlike the others, it also hears of what is drawn while travelling. */
  onPixel(listener: PixelListener): Remover {
    this.pixelListeners.add(listener);
    this.listenToPixels();
    return () => {
      this.pixelListeners.delete(listener);
      this.listenToPixels();
    };
  }

  /** A reader for an ordinal global such as `Graph.PenX`, if it was linked. */
  variable(name: string): (() => number) | undefined {
    const { guest } = this.watcher;
    const variable = guest.symbols.global(name);
    return variable && (() => guest.number(variable));
  }

  /** A bit for each section that the thread holds. */
  sectionsHeld(thread: number): number {
    return sectionsHeld(this.watcher.state, thread);
  }

  // Time travel

  snapshot(): RunSnapshot {
    return { ...this.checkpoint(), inputs: [...this.log.inputs] };
  }

  /** Goes back, forgetting all that has happened since. */
  restore(snapshot: RunSnapshot): void {
    this.log.inputs = [...snapshot.inputs];
    this.goTo(snapshot);
    this.dropFuture();
  }

  /** Goes to any moment up to the frontier. The run must keep a history. */
  seek(instruction: number): void {
    const target = Math.min(instruction, this.frontier);
    const { instructions } = this;
    const isOnTheWay = instructions <= target && instructions >= this.keyframeBefore(target + 1);
    if (!isOnTheWay) this.rewind(target);
    this.runThrough(target);
  }

  /** Runs on without a word to listeners and without stopping for pauses. */
  runThrough(untilInstruction: number): void {
    this.travel(() => {
      while (this.advance(untilInstruction).kind === 'paused');
    });
  }

  /** Goes to the latest keyframe that is not after the instruction. */
  rewind(instruction: number): void {
    if (this.keyframes) this.goTo(this.keyframes.before(instruction));
  }

  /** The latest moment before this one to which `seek` can go without running anything. */
  keyframeBefore(instruction: number): number {
    return this.keyframes?.before(instruction - 1).instructions ?? instruction;
  }

  /** Runs the last stretch before a moment again, to leave keyframes on it. Going back from there is then quick. */
  fillHistory(until: number): void {
    if (!this.keyframes?.isDue(until - 1, until)) return;
    this.thereAndBack(() => {
      this.rewind(until - 1);
      this.runThrough(until);
    });
  }

  /** Lets `action` do what it likes with the machine, then puts everything back. It must record no input. */
  aside<Result>(action: () => Result): Result {
    const { trying } = this;
    this.trying = true;
    this.watcher.recorder = undefined;
    try {
      return this.thereAndBack(action);
    } finally {
      this.trying = trying;
      if (!trying) this.watcher.recorder = this.timeline;
    }
  }

  // The end

  /** Writes the program's files to the real drive. */
  commitFiles(): void {
    if (this.drive instanceof MemoryDrive) this.drive.commit();
  }

  /** Takes the hooks off the machine, which can then run on to the prompt. */
  detach(): void {
    if (!this.unhook) return;
    this.parting = this.checkpoint();
    this.unhook();
    this.unhook = undefined;
  }

  /** Takes the machine back, as it was when it was let go. */
  reattach(): void {
    this.machine.drive = this.drive;
    if (this.parting) this.goTo(this.parting);
  }

  private follow(replay: Replay, toItsEnd: boolean): void {
    const message = replayMismatch(replay, this.program);
    if (message) this.notebook.warn({ kind: 'source-changed', instruction: this.instructions, message });
    else if (toItsEnd) this.limit = replay.instructions;
  }

  private begin(): Run {
    this.hook();
    this.keyframes?.add(this.checkpoint());
    return this;
  }

  private hook(): void {
    const { watcher, notebook, overlap } = this;
    this.unhook ??= removeAll([watcher.attach(), watchFailures(watcher, notebook), overlap.attach()]);
  }

  private runMachine(until: number): void {
    const stop = this.machine.run(until);
    if (!this.trying) this.frontier = Math.max(this.frontier, this.instructions);
    if (stop.kind === 'exited') concludeExit(this.watcher, this.notebook, stop.exitCode);
    else if (stop.kind === 'crashed') concludeCrash(this.watcher, this.notebook, stop);
    else if (this.overlapSeen) this.overlap.drawn();
    else if (stop.kind === 'paused' && this.pauseAt === NEVER) this.pauseAt = this.instructions;
    this.overlapSeen = false;
  }

  /** Does all that is due now, always in the same order, so that the state at each instruction is well defined. */
  private attendToTheMoment(destination = NEVER): void {
    const { instructions, notebook } = this;
    if (instructions >= this.nextPatrol && !this.outcome) this.patrol(destination);
    for (let input: RunInput | undefined; (input = this.log.takeDue(instructions)); ) this.apply(input);
    if (instructions >= this.limit && !this.outcome) notebook.end({ outcome: 'time-limit' });
  }

  private patrol(destination: number): void {
    const { instructions, watcher, notebook, keyframes } = this;
    const interval = Math.min(Math.ceil(this.machine.instructionsPerSecond / PATROLS_PER_SECOND), MAX_PATROL_INTERVAL);
    this.nextPatrol = instructions + interval - ((instructions - this.startedAt) % interval);
    checkHangs(watcher, notebook);
    checkWaits(watcher, notebook, (handle) => {
      const ends = this.foreseen.get(instructions) ?? this.aside(() => waitEnds(watcher, handle));
      if (!this.trying) this.foreseen.set(instructions, ends);
      return ends;
    });
    if (!this.trying && keyframes?.isDue(instructions, destination)) keyframes.add(this.checkpoint());
  }

  private record(input: RunInput): void {
    const { instructions, log } = this;
    if (instructions < this.frontier) {
      log.dropPlanned();
      this.dropFuture();
    }
    // Entering an interrupt takes no time. If one has just been entered, a replay must give the input after it too.
    const isClearMoment = input.kind === 'resume' || this.machine.cpu.interruptsEnabled;
    log.plan({ at: isClearMoment ? instructions : instructions + 1, ...input });
    this.attendToTheMoment();
  }

  private apply(input: RunInput): void {
    if (input.kind === 'tick') this.machine.tickNow();
    else if (input.kind !== 'resume') this.machine.input(input);
    else if (this.outcome === 'deadlock') this.notebook.note({ ending: undefined });
  }

  private dropFuture(): void {
    this.frontier = this.instructions;
    this.keyframes?.dropAfter(this.instructions);
    this.timeline?.dropFuture(this.instructions);
    for (const moment of this.foreseen.keys()) if (moment > this.instructions) this.foreseen.delete(moment);
  }

  private checkpoint(): Checkpoint {
    return {
      instructions: this.instructions,
      machine: this.machine.snapshot(),
      watch: copyState(this.watcher.state),
      findings: this.notebook.findings,
      inputPosition: this.log.position,
      nextPatrol: this.nextPatrol,
      timeline: this.timeline?.position,
    };
  }

  private goTo(checkpoint: Checkpoint): void {
    this.machine.restore(checkpoint.machine);
    this.watcher.state = copyState(checkpoint.watch);
    this.notebook.findings = checkpoint.findings;
    this.log.position = checkpoint.inputPosition;
    this.nextPatrol = checkpoint.nextPatrol;
    this.pauseAt = NEVER;
    this.overlapSeen = false;
    if (this.timeline && checkpoint.timeline) this.timeline.position = checkpoint.timeline;
    this.hook();
    this.overlap.refresh();
  }

  private thereAndBack<Result>(action: () => Result): Result {
    const { pauseAt } = this;
    const checkpoint = this.checkpoint();
    this.pauseAt = NEVER;
    try {
      return this.travel(action);
    } finally {
      this.goTo(checkpoint);
      this.pauseAt = pauseAt;
    }
  }

  /** The host's own observers are unhooked meanwhile: it must not sound a tone again, or see the program end twice. */
  private travel<Result>(action: () => Result): Result {
    const { observer } = this.machine;
    const { pixelWritten, ...others } = observer;
    const { travelling } = this;
    Object.assign(observer, Object.fromEntries(Object.keys(others).map((name) => [name, undefined])));
    this.travelling = true;
    try {
      return action();
    } finally {
      this.travelling = travelling;
      Object.assign(observer, others);
    }
  }

  private listenToPixels(): void {
    const isWanted = this.overlapListens || this.pixelListeners.size > 0;
    this.machine.observer.pixelWritten = isWanted ? this.pixelWritten : undefined;
  }

  private readonly pixelWritten = (x: number, y: number, colour: number, previous: number): void => {
    for (const listener of this.pixelListeners) listener(x, y, colour, previous, this.thread);
    if (!this.overlapListens) return;
    // Where the thread stands can be read only between instructions.
    this.overlapSeen = true;
    this.machine.pause();
  };
}
