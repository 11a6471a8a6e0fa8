/** Assign, Reset, Seek and the other routines for files: each becomes a call of System. */
import { immediate } from '../assembler/operands';
import type { Expression, Intrinsic, IntrinsicName } from '../model/tree';
import { type FileType, STRING } from '../model/types';
import { pushAddress } from './addresses';
import { pushPlace } from './calls';
import type { Emitter } from './emitter';
import type { RuntimeRoutine } from './runtime';
import { push, pushAll } from './values';

/** For a Text, and for other files. */
// biome-ignore format: a table
const FILE_ROUTINES: Partial<Record<IntrinsicName, readonly [RuntimeRoutine, RuntimeRoutine?]>> = {
  assign: ['TextAssign', 'FileAssign'], reset: ['TextReset', 'FileReset'], rewrite: ['TextRewrite', 'FileRewrite'],
  close: ['TextClose', 'FileClose'], eof: ['TextEof', 'FileEof'],
  append: ['TextAppend'], flush: ['TextFlush'], setTextBuf: ['TextSetBuffer'],
  eoln: ['TextEoln'], seekEof: ['TextSeekEof'], seekEoln: ['TextSeekEoln'],
  rename: ['FileRename'], erase: ['FileErase'], truncate: ['FileTruncate'], seek: ['FileSeek'],
  filePos: ['FilePosition'], fileSize: ['FileLength'], blockRead: ['FileBlockRead'], blockWrite: ['FileBlockWrite'],
};

export function callFileRoutine(code: Emitter, { name, checked, arguments: [file, ...values] }: Intrinsic): void {
  const [forText, forOthers = forText] = FILE_ROUTINES[name] as [RuntimeRoutine, RuntimeRoutine?];
  const movesBlock = name === 'blockRead' || name === 'blockWrite';
  pushPlace(code, file);
  if (name === 'assign' || name === 'rename') pushText(code, values[0]);
  else if (movesBlock || name === 'setTextBuf') {
    pushPlace(code, values[0]);
    push(code, values[1]);
    if (values[2]) pushPlace(code, values[2]);
    else if (movesBlock) pushAll(code, [immediate(0), immediate(0)]);
  } else for (const value of values) push(code, value);
  code.callRuntime((file.type as FileType).form === 'text' ? forText : forOthers);
  if (checked && name !== 'assign' && name !== 'setTextBuf') code.callRuntime('CheckInOut');
}

/** Pushes the address of a string, making one of a PChar. */
export function pushText(code: Emitter, text: Expression): void {
  if (text.type.kind === 'string') {
    pushPlace(code, text);
    return;
  }
  pushAddress(code, code.temporary(STRING.size));
  push(code, text);
  code.callRuntime('StringFromPChar');
}
