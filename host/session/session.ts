import { randomInt } from 'node:crypto';
import { DEFAULT_COURSE, variantOfFile } from '../../assignments';
import {
  type DrivePath,
  type LoadedProgram,
  Machine,
  type MachineInput,
  type MachineSnapshot,
  nameOf,
} from '../../emulator';
import {
  type Build,
  buildProgram,
  type Mode,
  type Outcome,
  type Program,
  prepareStepBack,
  Run,
  type RunOptions,
} from '../../lab';
import { toWallClock } from '../disk/folder-drive';
import { explain } from '../failure';
import type { Emit, MachineStatus, Speed } from '../protocol';
import type { Workspace } from '../workspace/workspace';
import { hostCommands } from './commands';
import type { SessionConfig } from './config';
import { Pacer } from './pacer';
import { programOfExe } from './program-of-exe';
import { ScreenFeed } from './screen-feed';

/** How often the window hears the time, and a running program's closed files reach the folder. */
const REPORT_MS = 250;
/** The window's runs are watched in full, and last until they are stopped. */
const WATCHED = { timeline: true, history: true, hostMs: () => performance.now(), seconds: Number.POSITIVE_INFINITY };
/** When a run has stopped, the window's questions are answered before its history is filled in. */
const FILL_DELAY_MS = 50;
const SEEDS = 1_000_000;
const INSTANT_STEP = 500_000;

export interface RunWatcher {
  /** The run has the machine from now on: it has begun, or has been called back from the prompt. */
  attached(run: Run): void;
  detached(): void;
  /** `byDebugger` is false for a pause that the user asked for, and for a deadlock. */
  halted(byDebugger: boolean): void;
  resumed(): void;
}

/** The window's PC: a prompt, and the runs that take it over. It lives on a thread of its own. */
export class Session {
  config: SessionConfig = { language: 'en', build: {}, course: DEFAULT_COURSE };
  /** The current run, or at the prompt the last one. */
  run?: Run;
  phase: MachineStatus['phase'] = 'prompt';
  /** The debugger listens here. */
  watcher?: RunWatcher;
  private mode: Mode | null = null;
  private machine: Machine;
  private readonly pacer: Pacer;
  private readonly screen: ScreenFeed;
  /** What the prompt last compiled, and what it has just loaded. */
  private compiled?: Program;
  private loaded?: LoadedProgram;
  /** The prompt, put aside while a run that has ended is looked at again. Such a visit writes no files. */
  private prompt?: MachineSnapshot;
  /** A folder that refuses the program's files is told of once a run. */
  private refusedRun?: Run;
  private diagnosesTold = 0;
  private endSeconds = 0;
  private lastReport = 0;
  private filling?: NodeJS.Timeout;

  constructor(
    readonly workspace: Workspace,
    readonly emit: Emit,
  ) {
    const session = this;
    this.screen = new ScreenFeed(emit);
    this.machine = this.boot();
    this.pacer = new Pacer({
      get instructions() {
        return session.machine.instructions;
      },
      get instructionsPerSecond() {
        return session.machine.instructionsPerSecond;
      },
      get idle() {
        return session.machine.idle;
      },
      advance: (until) => this.advance(until),
      show: () => this.show(),
    });
    this.pacer.start();
  }

  get status(): MachineStatus {
    const { phase, mode, run, pacer } = this;
    const seconds = run && phase !== 'prompt' ? run.seconds : this.endSeconds;
    return { phase, mode, speed: pacer.speed, program: run?.program.file ?? null, seconds };
  }

  configure(config: SessionConfig): void {
    this.config = config;
    this.machine.language = config.language;
  }

  /** The window has caught up by this many pictures. An idle machine would not offer the held-back one for a while. */
  drawn(pictures: number): void {
    this.screen.drawn(pictures);
    if (this.machine.idle) this.screen.offer(this.machine);
  }

  /** For a window that has just opened. */
  showAll(): void {
    this.screen.forget();
    this.screen.send(this.machine);
  }

  build(file: DrivePath): Build {
    return buildProgram(this.workspace.drive(), file, this.config.build);
  }

  /** The mode that a file runs in: the course's if it has fixed one, else the switch's. */
  modeFor(file: DrivePath): Mode | undefined {
    const variant = variantOfFile(this.config.course, nameOf(file).replace(/exe$/i, 'PAS'));
    return variant?.modeFixed ? variant.mode : (this.mode ?? undefined);
  }

  /** Boots a fresh machine for the program, so that the run can be replayed. */
  start(program: Program, options: Partial<RunOptions> = {}): void {
    this.stop();
    const { seed, ...machine } = this.machineOptions();
    const drive = this.workspace.drive();
    const run = Run.start(program, { ...WATCHED, drive, seed, machine, mode: this.modeFor(program.file), ...options });
    this.machine = this.adopt(run.machine);
    this.begin(run);
  }

  stop(): void {
    if (this.phase === 'prompt') return;
    this.screen.send(this.machine);
    this.emit('machine.ended', null);
    this.leaveRun();
  }

  reset(): void {
    this.stop();
    this.run = undefined;
    this.machine = this.boot();
    this.enter('prompt');
  }

  pause(): void {
    if (this.phase === 'running') this.halt(false);
  }

  resume(): void {
    if (this.phase !== 'paused') return;
    this.run?.resume();
    this.watcher?.resumed();
    this.enter('running');
  }

  /** Goes on from a pause. Most steps of the debugger end within moments, and then the run never leaves the pause. */
  step(run: Run): void {
    run.resume();
    const before = this.phase;
    this.phase = 'running';
    this.advanceRun(run, run.instructions + (before === 'paused' ? INSTANT_STEP : 0));
    if (this.phase === 'running') this.enter('running');
  }

  /** Pauses the run, or calls the last one back from the prompt, and lets `move` take it to another moment. */
  travel<Result>(run: Run, move: () => Result): Result {
    if (this.phase === 'prompt') {
      this.prompt = this.machine.snapshot();
      run.reattach();
      this.watcher?.attached(run);
    }
    try {
      return move();
    } finally {
      this.diagnosesTold = run.diagnoses.length;
      this.halt(true);
    }
  }

  /** Lets `read` see the run as it stands or, at the prompt, as it ended. */
  peek<Result>(run: Run, read: () => Result): Result {
    if (this.phase !== 'prompt') return read();
    const prompt = this.machine.snapshot();
    run.reattach();
    try {
      return read();
    } finally {
      run.detach();
      this.machine.drive = this.workspace.drive();
      this.machine.restore(prompt);
    }
  }

  setSpeed(speed: Speed): void {
    this.pacer.speed = speed;
    this.enter(this.phase);
  }

  setMode(mode: Mode | null): void {
    this.mode = mode;
    this.report();
  }

  input(event: MachineInput): void {
    this.pacer.interject(() => (this.phase === 'prompt' ? this.machine : this.run)?.input(event));
  }

  private advance(until: number): boolean {
    if (this.run && this.phase !== 'prompt') this.advanceRun(this.run, until);
    else this.advancePrompt(until);
    return this.phase !== 'paused';
  }

  private advanceRun(run: Run, until: number): void {
    const stop = run.advance(until);
    for (const diagnosis of run.diagnoses.slice(this.diagnosesTold)) this.emit('machine.diagnosis', diagnosis);
    this.diagnosesTold = run.diagnoses.length;
    if (stop.kind === 'paused') this.halt(true);
    if (stop.kind === 'ended') this.end(run, stop.outcome);
  }

  private advancePrompt(until: number): void {
    const stop = this.machine.run(until);
    // A resident program can crash while the prompt waits.
    if (stop.kind === 'crashed') {
      this.emit('machine.problem', stop.message);
      this.reset();
    }
    if (!this.loaded) return;
    const { path } = this.loaded;
    const isCompiled = this.compiled?.path.toUpperCase() === path.toUpperCase();
    const program = (isCompiled && this.compiled) || programOfExe(this.workspace, path, this.config.build);
    this.begin(Run.attach(this.machine, program, this.loaded, { ...WATCHED, mode: this.modeFor(program.file) }));
    this.compiled = undefined;
    this.loaded = undefined;
  }

  private begin(run: Run): void {
    this.run = run;
    this.diagnosesTold = 0;
    this.watcher?.attached(run);
    this.emit('machine.started', { program: run.program.file });
    this.enter('running');
  }

  private end(run: Run, outcome: Outcome): void {
    this.screen.send(this.machine);
    this.emit('machine.ended', run.result());
    if (outcome === 'deadlock') this.halt(false);
    else this.leaveRun();
  }

  private leaveRun(): void {
    this.endSeconds = this.status.seconds;
    this.watcher?.detached();
    this.run?.detach();
    if (this.machine.program) this.machine.abortProgram();
    this.commitFiles();
    this.machine.drive = this.workspace.drive();
    if (this.prompt) this.machine.restore(this.prompt);
    this.prompt = undefined;
    this.enter('prompt');
  }

  private halt(byDebugger: boolean): void {
    this.enter('paused');
    this.watcher?.halted(byDebugger);
  }

  private enter(phase: MachineStatus['phase']): void {
    this.phase = phase;
    if (phase === 'paused') this.pacer.stop();
    else this.pacer.start();
    this.emit('machine.tone', phase === 'paused' ? 0 : this.machine.tone);
    this.screen.send(this.machine);
    this.report();
    this.fillHistorySoon();
  }

  private fillHistorySoon(): void {
    const { run } = this;
    clearTimeout(this.filling);
    if (!run || this.phase === 'running') return;
    this.filling = setTimeout(() => this.peek(run, () => prepareStepBack(run)), FILL_DELAY_MS);
  }

  private show(): void {
    if (this.pacer.speed === 'unlimited' && !this.machine.idle) this.screen.offerSparingly(this.machine);
    else this.screen.offer(this.machine);
    if (this.phase === 'running' && performance.now() - this.lastReport >= REPORT_MS) this.report();
  }

  private report(): void {
    this.lastReport = performance.now();
    if (this.phase !== 'prompt' && this.run?.instructions === this.run?.frontier) this.commitFiles();
    this.emit('machine.status', this.status);
  }

  private commitFiles(): void {
    try {
      if (!this.prompt) this.run?.commitFiles();
    } catch (error) {
      if (this.refusedRun !== this.run) this.emit('machine.problem', explain(error));
      this.refusedRun = this.run;
    }
  }

  private boot(): Machine {
    return this.adopt(new Machine({ ...this.machineOptions(), drive: this.workspace.drive() }));
  }

  private machineOptions() {
    // A program can run these commands too. When its past is run again, what they did outside the machine is done.
    const unlessRerun = (effect: () => unknown) => this.run?.travelling || effect();
    const commands = hostCommands({
      createFile: (path) => unlessRerun(() => this.workspace.create(path, '')),
      emit: (event, payload) => unlessRerun(() => this.emit(event, payload)),
      remember: (program) => unlessRerun(() => (this.compiled = program)),
      buildOptions: () => this.config.build,
    });
    return { seed: randomInt(SEEDS), date: toWallClock(new Date()), language: this.config.language, commands };
  }

  private adopt(machine: Machine): Machine {
    const { observer } = machine;
    observer.toneChanged = (hertz) => this.emit('machine.tone', hertz);
    // The last picture of a graphics mode stays in the window.
    observer.modeChanging = () => this.screen.send(machine);
    observer.programStarted = (loaded) => {
      if (this.phase !== 'prompt' || loaded.depth > 0) return;
      this.loaded = loaded;
      machine.pause();
    };
    return machine;
  }
}
