import type { Language, Message } from '../text';
import type { CpuOptions } from './cpu';
import type { Drive, DrivePath } from './drive/drive';

export const DEFAULT_MIPS = 4;

export interface MachineOptions extends Pick<CpuOptions, 'translate' | 'skipIdle'> {
  /** Snapshots cover the files too if this is a `MemoryDrive`. */
  drive: Drive;
  /** Sets the time of day, and so `Randomize`. */
  seed?: number;
  /** Millions of instructions in a virtual second. */
  mips?: number;
  /** The day on which the machine starts, in the form of `FileDetails.modified`. Its time of day is ignored. */
  date?: number;
  /** Of the shell's own words. */
  language?: Language;
  commands?: readonly HostCommand[];
  /** For the prompt to start with: another machine's `commandHistory`. */
  commandHistory?: readonly string[];
}

export interface Program {
  /** The EXE or COM, which is also what `ParamStr(0)` names. */
  path: DrivePath;
  /** The file's bytes, for a program that is not on the drive. */
  image?: Uint8Array;
  /** As typed after its name. DOS takes up to 126 characters. */
  arguments?: string;
  /** CP866 bytes, given as `< FILE` would. Without it, standard input is the keyboard. */
  stdin?: Uint8Array;
  /** Keeps standard output off the screen, as `> FILE` would. `Machine.stdout` has it either way. */
  redirectStdout?: boolean;
  /** The current directory. Without it, the one that is current already: at first the root. */
  directory?: DrivePath;
}

export interface LoadedProgram {
  path: DrivePath;
  pspSegment: number;
  /** Where the EXE's image starts: add it to the segments in the file and in debug information. */
  loadSegment: number;
  /** 0 for a program started by the host or at the prompt, 1 for one that it runs by Exec, and so on. */
  depth: number;
}

/** Why `Machine.run` came back. */
export type MachineStop =
  | { kind: 'limit' }
  /** A trap, a hook of the processor or `Machine.pause` asked for it. */
  | { kind: 'paused' }
  /** A program of depth 0 has ended. The screen is as it left it; running on gives the prompt. */
  | { kind: 'exited'; exitCode: number }
  /** The processor cannot go on. Every further run says the same, until `abortProgram` or `restore`. */
  | { kind: 'crashed'; message: Message; segment: number; offset: number };

/** Callbacks for whoever watches. They are not machine state, and cost nothing while unset. */
export interface MachineObserver {
  /** The program is in memory and the registers are set; its first instruction comes next. */
  programStarted?(program: LoadedProgram): void;
  /** Its memory is still intact. */
  programEnded?(program: LoadedProgram, exitCode: number): void;
  /** The BIOS is about to set this mode: `Machine.screen` still shows the last picture of the old one. */
  modeChanging?(mode: number): void;
  /** A visible pixel of a 16- or 256-colour mode was written, even if with the colour that it had. */
  pixelWritten?(x: number, y: number, colour: number, previous: number): void;
  /** A visible cell of a text mode was written. Cells are as in `TextFrame`. */
  cellWritten?(column: number, row: number, cell: number, previous: number): void;
  /** The speaker's tone has changed; 0 is silence. */
  toneChanged?(hertz: number): void;
  /** A program used something that is not emulated, or met a limit. Each is told once. */
  notice?(message: Message): void;
}

/** A command that the host adds to the prompt, such as EDIT or TPC. */
export interface HostCommand {
  /** In capitals. */
  name: string;
  /** For HELP: how it is typed, and what it does. */
  usage: Message;
  summary: Message;
  /** With ".PAS" here, typing MAIN or MAIN.PAS calls `open`. It is tried before MAIN.COM, MAIN.EXE and MAIN.BAT. */
  opens?: { extension: string; open(file: DrivePath, call: CommandCall): CommandResult };
  run(call: CommandCall): CommandResult;
}

export interface CommandCall {
  /** The words after the command's name, without their quotes. */
  words: string[];
  /** The same as typed. */
  tail: string;
  directory: DrivePath;
  drive: Drive;
  /** Where a DOS path leads, and whether anything is there. Undefined if it is malformed or its directory is missing. */
  resolve(dosPath: string): { path: DrivePath; exists: boolean } | undefined;
}

export interface CommandResult {
  /** Printed in the machine's language, with a line end added. It may hold "\n". */
  output?: Message;
  /** For ERRORLEVEL. */
  exitCode?: number;
  /** A program to run next, under the command line's redirections. */
  program?: Pick<Program, 'path' | 'image' | 'arguments'>;
}
