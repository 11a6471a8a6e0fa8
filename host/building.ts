/** Building on a real folder, for the window, the prompt and the command alike. */
import { Attribute, type Drive } from '../emulator';
import type { Program } from '../lab';
import type { CompileError } from '../pascal';
import type { Message } from '../text';
import { toWallClock } from './disk/folder-drive';
import { messages } from './messages';

export function writeExe(drive: Drive, { path, image }: Program): void {
  drive.write(path, image, { modified: toWallClock(new Date()), attributes: Attribute.Archive });
}

/** As Turbo Pascal's own compiler would print it, with the explanation below. */
export function describeCompileError({ file, line, column, code, message, explanation }: CompileError): Message {
  return messages.compileError(`${file}(${line},${column})`, code, message, explanation);
}

/** Compiling a unit makes no file, so there is only this to say. */
export function describeFineUnit(name: string): Message {
  return messages.unitIsFine(name);
}
