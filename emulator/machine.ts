import type { Language, Message } from '../text';
import { Bios } from './bios/bios';
import { Crash, Rom } from './bios/rom';
import { TIMER_VECTOR, USER_TICK_VECTOR } from './bios/time-of-day';
import { ROM_FONTS, VIDEO_ROM_SEGMENT } from './bios/video/rom-fonts';
import { Board } from './board';
import { createBuffer } from './byte-buffer';
import type { Cpu, CpuSnapshot } from './cpu';
import { MAX_PASTED_CHARACTERS } from './devices/keyboard';
import { MILLISECONDS_PER_DAY } from './devices/real-time-clock';
import { drawText, fontOf, frameOf } from './devices/vga/monitor';
import { Dos } from './dos/dos';
import type { Drive } from './drive/drive';
import { type DriveSnapshot, MemoryDrive } from './drive/memory-drive';
import type { MachineInput } from './input/events';
import type { LoadedProgram, MachineObserver, MachineOptions, MachineStop, Program } from './machine-types';
import { linear, type Memory, type MemorySnapshot } from './memory';
import { messages } from './messages';
import { ownPageBytes } from './pages';
import { digestOf, ownBytes, revive, type Saved, save } from './saved-state';
import type { Frame, GraphicsFrame } from './screen';
import { MAX_HISTORY } from './shell/prompt';
import { Shell } from './shell/shell';

const DEFAULT_DATE = Date.UTC(2025, 8, 1);
const HOUR = 3_600_000;
/** The seed picks a time in the working day, so that no run meets midnight by chance. */
const EARLIEST_START = 8 * HOUR;
const START_SPREAD = 12 * HOUR;

/** Immutable. Any machine made with the same options takes it, any number of times. */
export interface MachineSnapshot {
  readonly instructions: number;
  /** About how much memory it does not share with the snapshot that was last taken or restored before it. */
  readonly ownBytes: number;
  readonly cpu: CpuSnapshot;
  readonly memory: MemorySnapshot;
  readonly parts: Saved;
  readonly drive: DriveSnapshot | undefined;
}

/** A PC with DOS. New, it has a blank screen; run without `load`, it shows the prompt. */
export class Machine {
  readonly observer: MachineObserver = {};
  readonly cpu: Cpu;
  readonly memory: Memory;

  private readonly state = { crash: undefined as MachineStop | undefined };
  private readonly board: Board;
  private readonly rom: Rom;
  private readonly bios: Bios;
  private readonly dos: Dos;
  private readonly shell: Shell;
  /** The `state` of every part, by the part's name. */
  private readonly states: Record<string, object>;
  private lastSnapshot: MachineSnapshot | undefined;
  private exitCode: number | undefined;
  private revision = 0;

  constructor(options: MachineOptions) {
    const { drive, seed = 0, date = DEFAULT_DATE, language = 'en', commands = [], commandHistory = [] } = options;
    const board = new Board(options, this.observer, {
      hostCall: (number) => this.serve(number),
      keyBufferIsEmpty: () => this.bios.keyboard.isEmpty,
    });
    const rom = new Rom(board);
    const bios = new Bios(board, rom, (byte) => this.dos.files.print([byte]));
    const dos = new Dos(board, rom, bios, drive, language);
    const shell = new Shell(dos, commands);
    [this.board, this.rom, this.bios, this.dos, this.shell] = [board, rom, bios, dos, shell];
    [this.cpu, this.memory] = [board.cpu, board.memory];
    const parts = { ...board.parts, ...dos.parts, time: bios.time, mouse: bios.mouse, shell, prompt: shell.prompt };
    this.states = { machine: this.state };
    for (const [name, part] of Object.entries(parts)) this.states[name] = part.state;

    dos.processes.onExit = (exitCode) => {
      this.exitCode = exitCode;
      this.cpu.stop();
    };
    this.memory.protectFrom(linear(VIDEO_ROM_SEGMENT, 0));
    bios.display.reset();
    bios.time.now =
      date - (date % MILLISECONDS_PER_DAY) + EARLIEST_START + ((Math.imul(seed, 0x9e3779b1) >>> 0) % START_SPREAD);
    shell.prompt.state.history = commandHistory.slice(-MAX_HISTORY);
    shell.restart();
  }

  /** May be swapped between runs, say for the real folder once an overlay is committed. */
  get drive(): Drive {
    return this.dos.fileSystem.drive;
  }

  set drive(drive: Drive) {
    this.dos.fileSystem.drive = drive;
  }

  get language(): Language {
    return this.dos.language;
  }

  set language(language: Language) {
    this.dos.language = language;
  }

  get instructionsPerSecond(): number {
    return this.board.clock.instructionsPerSecond;
  }

  /** The clock. A halted processor and the BIOS's and DOS's work move it on too. */
  get instructions(): number {
    return this.cpu.instructions;
  }

  get seconds(): number {
    return this.board.clock.seconds;
  }

  /** Starts a program in place of whatever runs. Throws `UserError` for a missing, damaged or oversized file. */
  load(program: Program): LoadedProgram {
    this.dos.fileSystem.forgetListings();
    this.shell.load(program);
    this.dos.handles.state.output = createBuffer();
    this.dos.files.state.pipeWasUsed = false;
    this.state.crash = undefined;
    return this.program as LoadedProgram;
  }

  /**
   * Runs until the clock reaches `untilInstruction`. A DOS or BIOS call is one step, and may carry it past.
   * How a stretch of time is cut into calls changes nothing.
   */
  run(untilInstruction: number): MachineStop {
    const { cpu, state } = this;
    const { clock } = this.board;
    const until = Math.ceil(untilInstruction);
    this.dos.fileSystem.forgetListings();
    this.exitCode = undefined;
    while (!state.crash && cpu.instructions < until) {
      const stop = cpu.run(Math.min(until, clock.nextEvent));
      clock.ringDueAlarms();
      if (stop.kind === 'invalid-opcode') this.crash(stop.message);
      else if (this.exitCode !== undefined) return { kind: 'exited', exitCode: this.exitCode };
      else if (stop.kind === 'stopped' && !state.crash) return { kind: 'paused' };
    }
    return state.crash ? { ...state.crash } : { kind: 'limit' };
  }

  /** From inside a callback: makes `run` return after the current instruction. */
  pause(): void {
    this.cpu.stop();
  }

  /** Ends all running programs, even crashed ones, and saves their open files. Running on gives the prompt. */
  abortProgram(): void {
    this.board.keyboard.cancelPasting();
    this.bios.keyboard.reset();
    this.shell.restart();
    this.state.crash = undefined;
  }

  /** Writes to the drive what a running program has put in files that it has not closed. */
  saveOpenFiles(): void {
    this.dos.files.saveAll();
  }

  /** The innermost running program. Undefined at the prompt. */
  get program(): LoadedProgram | undefined {
    const { program } = this.dos.processes;
    return program && { ...program };
  }

  /** Nothing but the time of day will change before the next input, so the host may sleep and catch up later. */
  get idle(): boolean {
    const { rom, board } = this;
    const timerIsHooked = [TIMER_VECTOR, USER_TICK_VECTOR].some(
      (vector) => rom.vector(vector) !== rom.defaultVector(vector),
    );
    return rom.isWaiting && !this.cpu.interruptLine && !board.keyboard.busy && !timerIsHooked && this.tone === 0;
  }

  /** Takes effect at the current instruction. */
  input(event: MachineInput): void {
    const { keyboard, notices } = this.board;
    if (event.kind === 'key') keyboard.key(event);
    else if (event.kind === 'mouse') this.bios.mouse.input(event);
    else {
      if (event.text.length > MAX_PASTED_CHARACTERS) notices.tell(messages.pasteTooLong(MAX_PASTED_CHARACTERS));
      keyboard.paste(event.text);
    }
  }

  /** Moves the next timer tick to now. The one after comes a whole period later. */
  tickNow(): void {
    this.board.timer.tickNow();
  }

  /** When the next timer tick is due. */
  get nextTick(): number {
    return this.board.timer.nextTick;
  }

  /** A copy of what the monitor shows. The pixels of an old frame, given as `spare`, are written over if they fit. */
  screen(spare?: Uint8Array): Frame {
    const frame = frameOf(this.board.vga, Object.values(ROM_FONTS), spare);
    this.bios.mouse.drawPointer(frame);
    return frame;
  }

  /** The same as pixels, in text modes too. */
  picture(): GraphicsFrame {
    const frame = this.screen();
    return frame.kind === 'text' ? drawText(this.board.vga, frame) : frame;
  }

  /** In a text mode, the 256 glyphs in use, one byte a row with the leftmost pixel in bit 7. */
  textFont(): { height: number; bitmap: Uint8Array } {
    return fontOf(this.board.vga);
  }

  /** Differs from its last value whenever the screen may have changed. */
  get screenRevision(): number {
    const { memory } = this.board.vga;
    if (memory.changed) this.revision++;
    memory.changed = false;
    return this.revision;
  }

  /** The BIOS's video mode: 3 is text, 12h is 640x480x16. */
  get videoMode(): number {
    return this.bios.display.modeNumber;
  }

  /** The BIOS's cursor on the visible page, from 0, hidden or not. */
  get cursor(): { column: number; row: number } {
    return this.bios.display.cursor();
  }

  /** Whether the running program has called the mouse driver. Until then, mouse input would go unnoticed. */
  get usesMouse(): boolean {
    return this.bios.mouse.state.inUse;
  }

  /** The speaker's tone in hertz; 0 is silence. */
  get tone(): number {
    return this.board.speaker.state.tone;
  }

  /** What programs wrote to DOS handle 1 since `load`, decoded, with CRLF as "\n". */
  get stdout(): string {
    return this.dos.handles.stdout;
  }

  /** Whether a program has read `Program.stdin`, or asked if there is more of it. */
  get stdinWasUsed(): boolean {
    return this.dos.files.state.pipeWasUsed;
  }

  get notices(): readonly Message[] {
    return this.board.notices.state.told;
  }

  /** What has been typed at the prompt, oldest first. */
  get commandHistory(): readonly string[] {
    return this.shell.prompt.state.history;
  }

  /** Between runs only. */
  snapshot(): MachineSnapshot {
    const { drive, lastSnapshot: last } = this;
    const [memory, parts] = [this.memory.snapshot(), save(this.states, last?.parts)];
    this.lastSnapshot = {
      instructions: this.instructions,
      ownBytes: ownPageBytes(memory, last?.memory ?? []) + ownBytes(parts, last?.parts),
      cpu: this.cpu.snapshot(),
      memory,
      parts,
      drive: drive instanceof MemoryDrive ? drive.snapshot() : undefined,
    };
    return this.lastSnapshot;
  }

  restore(snapshot: MachineSnapshot): void {
    const { drive } = this;
    this.memory.restore(snapshot.memory);
    this.cpu.restore(snapshot.cpu);
    revive(snapshot.parts, this.states);
    if (snapshot.drive && drive instanceof MemoryDrive) drive.restore(snapshot.drive);
    this.dos.fileSystem.forgetListings();
    this.board.vga.memory.displayChanged();
    this.lastSnapshot = snapshot;
  }

  /** A hash of the whole state but the drive: equal for machines that will behave alike. */
  digest(): string {
    const { instructions, state } = this.cpu.snapshot();
    return digestOf(save([instructions, [...state], this.memory.bytes, this.states]));
  }

  private serve(hostCall: number): void {
    try {
      this.rom.serve(hostCall);
    } catch (error) {
      if (!(error instanceof Crash)) throw error;
      this.crash(error.text);
      this.cpu.stop();
    }
  }

  private crash(message: Message): void {
    this.state.crash = { kind: 'crashed', message: { ...message }, segment: this.cpu.cs, offset: this.cpu.ip };
  }
}
