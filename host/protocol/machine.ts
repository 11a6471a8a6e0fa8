import * as z from 'zod';
import type { GraphicsFrame, Palette, TextFrame } from '../../emulator';
import { type Diagnosis, inputSchema, MAX_REPLAY_MEGABYTES, MODES, type Mode, type RunResult } from '../../lab';
import type { CompileError, CompileWarning } from '../../pascal';
import type { Message } from '../../text';
import { call, path } from './call';

export const sourceLine = z.strictObject({ file: path, line: z.int().min(1) });

/** Virtual seconds for each real one: 1 is the pace of a real PC, 0.01 is slow motion. */
const speed = z.union([z.number().min(0.00001).max(1000), z.literal('unlimited')]);
export type Speed = z.infer<typeof speed>;

export interface MachineStatus {
  /** `paused` also holds at a deadlock or a breakpoint. */
  phase: 'prompt' | 'running' | 'paused';
  /** The file of the current run, or at the prompt of the last. */
  program: string | null;
  /** Virtual seconds since that run began. */
  seconds: number;
  speed: Speed;
  /** The mode switch. Null leaves the choice to the program. */
  mode: Mode | null;
}

export type BuildOutcome = { warnings: readonly CompileWarning[] } & (
  | { kind: 'program'; exe: string; size: number }
  | { kind: 'unit' }
  | { kind: 'error'; error: CompileError }
);

/** How a picture differs from the one before it, which has the same size. */
export interface PixelChanges {
  kind: 'changes';
  /** Pairs of 32-bit words: the number of a group of four pixels, and those pixels. */
  records: Uint8Array;
  palette: Palette;
}

/** As in video memory: a character's byte, then its attribute's. */
export interface TextScreen extends Omit<TextFrame, 'cells'> {
  cells: Uint8Array;
}

export const machineCalls = {
  /** The answer is the status now; the font and the whole screen follow as events. Call it at start. */
  'machine.attach': call({}).returns<MachineStatus>(),
  /** Builds what is saved on the disk and, if that gives a program, runs it on a fresh machine. Ends any other run. */
  'machine.run': call({
    path,
    arguments: z.string().max(126).optional(),
    /** The text of a replay to follow. */
    replay: z
      .string()
      .max(MAX_REPLAY_MEGABYTES << 20)
      .optional(),
    /** Where to pause: a line, or a count of the machine's clock. */
    halt: z.union([z.literal('first-line'), sourceLine, z.strictObject({ moment: z.int().min(0) })]).optional(),
  }).returns<BuildOutcome>(),
  /** F9 writes the EXE beside the source; Alt+F9 only compiles. */
  'machine.build': call({ path, write: z.boolean() }).returns<BuildOutcome>(),
  /** Ends the program and gives the prompt back, whatever state the machine is in. */
  'machine.stop': call({}).returns(),
  /** Like the reset button: a new machine, with no resident programs. */
  'machine.reset': call({}).returns(),
  /** Going on from a deadlock that is not certain lets the run continue. */
  'machine.pause': call({ paused: z.boolean() }).returns(),
  'machine.setSpeed': call({ speed }).returns(),
  /** Holds from the next run on. A variant whose mode the course has fixed ignores it. */
  'machine.setMode': call({ mode: z.enum(MODES).nullable() }).returns(),
  /** The window has drawn this many more graphics frames. While it is behind, frames are held back. */
  'machine.drawn': call({ pictures: z.int().min(1) }).returns(),
  'machine.input': call({ input: inputSchema }).returns(),
};

export interface MachineEvents {
  /** On every change, and a few times a second during a run. */
  'machine.status': MachineStatus;
  /** At most 60 a second. The last graphics frame of a program is always sent before it leaves that mode. */
  'machine.screen': TextScreen | GraphicsFrame | PixelChanges;
  /** The text mode's 256 letter shapes, `height` bytes each; sent when they change. */
  'machine.font': { height: number; bitmap: Uint8Array };
  /** In hertz; 0 is silence. */
  'machine.tone': number;
  /** A run has begun, by `machine.run` or at the prompt. */
  'machine.started': { program: string };
  /** Found while the run goes on, or the reason why it has stopped. */
  'machine.diagnosis': Diagnosis;
  /** The program has ended, or stands paused at a deadlock. Null if it was stopped by the user. */
  'machine.ended': RunResult | null;
  /** EDIT was typed at the prompt. The file exists. */
  'machine.edit': string;
  /** TPC at the prompt met this error. */
  'machine.compileError': CompileError;
  /** The program's files could not be written, and the like. */
  'machine.problem': Message;
}
