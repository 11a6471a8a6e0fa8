import { encodeCp866 } from '../../text';
import { ROM_SEGMENT, type Rom } from '../bios/rom';
import { GRAPHICS_FONT_VECTOR } from '../bios/video/display';
import { VIDEO_ROM_SEGMENT } from '../bios/video/rom-fonts';
import type { Board } from '../board';
import { Flag } from '../cpu';
import { type DrivePath, nameOf } from '../drive/drive';
import { addressOf, farPointer, readPointer, writePointer } from '../far-pointer';
import type { LoadedProgram } from '../machine-types';
import { linear } from '../memory';
import { type Arena, PARAGRAPH, paragraphsFor } from './arena';
import { attempt, Failure, fail } from './errors';
import { type Executable, PSP_PARAGRAPHS } from './executable';
import type { FileSystem } from './file-system';
import type { Handles } from './handles';
import { LIMITS } from './limits';
import { splitName } from './names';
import { type OpenFiles, Standard } from './open-files';
import { encodeEnvironment, Psp, readEnvironment, writePsp } from './psp';

export const SHELL_NAME = 'COMMAND.COM';
export const STANDARD_STREAMS = [
  Standard.Console,
  Standard.Console,
  Standard.Console,
  Standard.Serial,
  Standard.Printer,
];
export const FIRST_ENVIRONMENT = [`COMSPEC=C:\\${SHELL_NAME}`, 'PATH=C:\\', 'PROMPT=$P$G'];

export const enum Ending {
  Normal,
  Break,
  Resident = 3,
}

const TERMINATE_VECTOR = 0x22;
const CRITICAL_ERROR_VECTOR = 0x24;
/** The shell's code is in ROM. It needs a PSP, and a stack for the interrupts that come while it waits. */
const SHELL_PARAGRAPHS = 0x60;
/** Environments are rounded up to this, so that a program's address does not depend on what its folder is called. */
const ENVIRONMENT_PARAGRAPHS = 0x10;
const OWNED_BY_DOS = 8;
const SAVED_REGISTERS = ['ax', 'bx', 'cx', 'dx', 'si', 'di', 'bp', 'sp', 'ds', 'es', 'ss', 'cs', 'ip'] as const;

export interface Launch {
  /** Absent for a shell. */
  file?: { path: DrivePath; executable: Executable };
  tail: string;
  environment: string[];
  /** The stream behind each of its handles. */
  streams: number[];
}

interface Process {
  /** Differs for every process ever started. */
  serial: number;
  psp: number;
  /** Undefined for a shell. */
  program: LoadedProgram | undefined;
  /** Its registers inside the DOS call by which it last handed over to a child. A shell needs none. */
  suspended: number[] | undefined;
  vectorsBefore: Int32Array;
}

/** The running programs, each waiting for the next, with the shell at the bottom. */
export class Processes {
  readonly state = {
    stack: [] as Process[],
    started: 0,
    /** The disk transfer area, where FindFirst puts what it finds. */
    transferArea: 0,
    /** How the last program ended in the high byte, and its exit code in the low one. */
    lastExit: 0,
    /** A program has ended with the chain of memory blocks broken. */
    arenaIsBroken: false,
  };
  /** Set once the shell has its place in the ROM. */
  shellEntry = 0;
  /** Hears of the end of a program that no other program started. */
  onExit: (exitCode: number) => void = () => {};

  constructor(
    private readonly board: Board,
    private readonly rom: Rom,
    private readonly arena: Arena,
    private readonly fileSystem: FileSystem,
    private readonly files: OpenFiles,
    private readonly handles: Handles,
  ) {}

  get current(): Process {
    return this.state.stack[this.state.stack.length - 1];
  }

  get program(): LoadedProgram | undefined {
    return this.state.stack.findLast(({ program }) => program)?.program;
  }

  isRunning(serial: number): boolean {
    return this.state.stack.some((process) => process.serial === serial);
  }

  /** Forgets every program, resident ones too, and starts a shell in empty memory. */
  boot(): void {
    Object.assign(this.state, { stack: [], arenaIsBroken: false });
    this.rom.restoreVectors();
    this.arena.format();
    this.start({ tail: '', environment: FIRST_ENVIRONMENT, streams: STANDARD_STREAMS });
  }

  /** Loads a program or a shell and points the processor at it. `returnsToCaller` is for Exec. */
  start({ file, tail, environment, streams }: Launch, returnsToCaller = false): void {
    const { state, arena, rom, handles } = this;
    const { cpu, memory, observer } = this.board;
    if (state.stack.length >= LIMITS.nesting) fail(Failure.NotEnoughMemory);
    const path = this.fileSystem.shortPath(file?.path ?? SHELL_NAME);
    const { psp, size, environmentSegment } = this.allocate(
      file?.executable,
      encodeEnvironment(environment, `C:\\${path}`),
    );
    arena.setName(psp, encodeCp866(splitName(nameOf(path.replaceAll('\\', '/')))[0]));

    if (state.stack.length > 0) this.current.suspended = returnsToCaller ? this.registers : undefined;
    const returnAddress = returnsToCaller
      ? readPointer(memory, linear(cpu.ss, cpu.sp))
      : farPointer(ROM_SEGMENT, this.shellEntry);
    rom.setVector(TERMINATE_VECTOR, returnAddress);
    const parent = state.stack.length > 0 ? handles.state.psp : psp;
    writePsp(memory, psp, { endOfMemory: psp + size, parent, environment: environmentSegment, streams, tail });
    handles.adopt(psp);

    const depth = state.stack.filter(({ program }) => program).length;
    const program = file && { path: file.path, pspSegment: psp, loadSegment: psp + PSP_PARAGRAPHS, depth };
    const vectorsBefore = Int32Array.from({ length: 256 }, (_, vector) => rom.vector(vector));
    state.stack.push({ serial: ++state.started, psp, program, suspended: undefined, vectorsBefore });
    state.transferArea = farPointer(psp, Psp.Tail);
    if (!file || !program) {
      this.enterShell();
      return;
    }
    this.place(file.executable, program.loadSegment, program.loadSegment);
    this.enterProgram(file.executable, psp, size);
    observer.programStarted?.({ ...program });
  }

  /** Copies an image into memory, with its segment words moved by `shift`. */
  place({ image, relocations }: Executable, segment: number, shift: number): void {
    const { memory } = this.board;
    const start = linear(segment, 0);
    memory.writeBytes(start, image);
    for (const offset of relocations) memory.write16(start + offset, memory.read16(start + offset) + shift);
  }

  get environment(): string[] {
    const { memory } = this.board;
    return readEnvironment(memory, memory.read16(linear(this.handles.state.psp, Psp.Environment)));
  }

  /** Ends the current process and goes back to the one that started it. */
  end(exitCode: number, ending = Ending.Normal, residentParagraphs = 0): void {
    const { state, arena } = this;
    const process = this.current;
    if (state.stack.length === 1) {
      this.enterShell();
      return;
    }
    const { psp, program } = process;
    if (this.endHandMadeChild(process)) {
      state.lastExit = (ending << 8) | exitCode;
      return;
    }
    if (program) this.board.observer.programEnded?.({ ...program }, exitCode);
    this.handles.state.psp = psp;
    if (ending === Ending.Resident) this.files.saveAll();
    else this.handles.closeAll();
    this.files.emptySpool();
    const isOwned = attempt(() => {
      if (ending === Ending.Resident) arena.resize(psp, Math.max(residentParagraphs, 6));
      else arena.freeAllOf(psp);
      return arena.ownership();
    });
    state.arenaIsBroken ||= !isOwned;
    this.mendVectors(process.vectorsBefore, isOwned ?? (() => false));
    state.stack.pop();
    state.lastExit = (ending << 8) | exitCode;
    this.resume(psp);
    if (program?.depth === 0) this.onExit(exitCode);
  }

  /** Makes a PSP for a program that its parent will load by itself, as a debugger does, and turns to it. */
  makeChildByHand(psp: number, endOfMemory: number): void {
    const { handles } = this;
    const { memory } = this.board;
    const parent = handles.state.psp;
    const environment = memory.read16(linear(parent, Psp.Environment));
    writePsp(memory, psp, { endOfMemory, parent, environment, streams: handles.inheritedStreams, tail: '' });
    this.turnTo(psp);
    handles.adopt(psp);
  }

  /** Makes a PSP the one whose handles DOS uses. */
  turnTo(psp: number): void {
    const { current, handles } = this;
    if (handles.state.psp === current.psp) current.suspended = this.registers;
    handles.state.psp = psp;
  }

  private get registers(): number[] {
    return SAVED_REGISTERS.map((register) => this.board.cpu[register]);
  }

  private endHandMadeChild({ psp: parent, suspended }: Process): boolean {
    const { handles } = this;
    const { memory } = this.board;
    const { psp } = handles.state;
    if (psp === parent || !suspended || memory.read16(linear(psp, Psp.Parent)) !== parent) return false;
    handles.closeAll();
    attempt(() => this.arena.freeAllOf(psp));
    memory.writeBytes(TERMINATE_VECTOR * 4, memory.readBytes(linear(psp, Psp.SavedVectors), 3 * 4));
    this.resume(psp);
    return true;
  }

  private allocate(executable: Executable | undefined, environment: Uint8Array) {
    const { arena } = this;
    const environmentSize =
      Math.ceil(paragraphsFor(environment.length) / ENVIRONMENT_PARAGRAPHS) * ENVIRONMENT_PARAGRAPHS;
    const environmentSegment = arena.allocate(environmentSize, OWNED_BY_DOS);
    const fixed = executable ? PSP_PARAGRAPHS + executable.paragraphs : SHELL_PARAGRAPHS;
    const { leastExtra = 0, mostExtra = 0 } = executable ?? {};
    const size = Math.max(fixed + leastExtra, Math.min(fixed + mostExtra, arena.largestFree));
    if (size > arena.largestFree) {
      arena.free(environmentSegment);
      fail(Failure.NotEnoughMemory);
    }
    const psp = arena.allocate(size, OWNED_BY_DOS);
    for (const segment of [environmentSegment, psp]) arena.setOwner(segment, psp);
    this.board.memory.writeBytes(linear(environmentSegment, 0), environment);
    return { psp, size, environmentSegment };
  }

  private enterProgram({ start }: Executable, psp: number, size: number): void {
    const { cpu } = this.board;
    const base = psp + PSP_PARAGRAPHS;
    [cpu.ax, cpu.bx, cpu.cx, cpu.dx, cpu.bp, cpu.ds, cpu.es] = [0, 0, 0xff, psp, 0, psp, psp];
    if (start) [cpu.cs, cpu.ip, cpu.ss, cpu.sp] = [base + start.cs, start.ip, base + start.ss, start.sp];
    else {
      [cpu.cs, cpu.ip, cpu.ss, cpu.sp] = [psp, Psp.Size, psp, Math.min(size * PARAGRAPH, 0x10000)];
      // A plain RET then reaches the INT 20h at the start of the PSP.
      cpu.push(0);
    }
    [cpu.si, cpu.di] = [cpu.ip, cpu.sp];
    cpu.flags = Flag.Interrupt;
    cpu.halted = false;
  }

  private enterShell(): void {
    const { cpu } = this.board;
    const { psp } = this.current;
    [cpu.ds, cpu.es, cpu.ss, cpu.sp] = [psp, psp, psp, SHELL_PARAGRAPHS * PARAGRAPH];
    cpu.flags = 0;
    cpu.halted = false;
    this.rom.jumpTo(this.shellEntry);
  }

  /** Goes on with the current process, at the address that the PSP of its ended child gives. */
  private resume(childPsp: number): void {
    const { rom } = this;
    const { cpu, memory } = this.board;
    const { psp, suspended } = this.current;
    this.handles.state.psp = psp;
    this.state.transferArea = farPointer(psp, Psp.Tail);
    if (!suspended) {
      this.enterShell();
      return;
    }
    for (const [index, register] of SAVED_REGISTERS.entries()) cpu[register] = suspended[index];
    cpu.flags = 0;
    writePointer(memory, linear(cpu.ss, cpu.sp), readPointer(memory, linear(childPsp, Psp.SavedVectors)));
    // The flags are made anew too: a parent that loaded its child by hand has used this part of its stack since.
    rom.returnFlags(Flag.Interrupt);
  }

  /**
   * Real DOS leaves a vector pointing into a program that is gone, and hangs at the next tick. Halt inside a thread
   * does just that, so such vectors go back to what they were.
   */
  private mendVectors(before: Int32Array, isOwned: (address: number) => boolean): void {
    const { rom } = this;
    for (const [vector, old] of before.entries()) {
      const isSound = (pointer: number) =>
        pointer === rom.defaultVector(vector) ||
        isOwned(addressOf(pointer)) ||
        (vector === GRAPHICS_FONT_VECTOR && pointer >>> 16 === VIDEO_ROM_SEGMENT);
      const alwaysRestored = vector >= TERMINATE_VECTOR && vector <= CRITICAL_ERROR_VECTOR;
      if (alwaysRestored || !isSound(rom.vector(vector)))
        rom.setVector(vector, isSound(old) ? old : rom.defaultVector(vector));
    }
  }
}
