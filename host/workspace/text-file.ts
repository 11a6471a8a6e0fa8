/** Between a file's bytes and the editor's text. */
import { decodeText, encodeOrWiden, type TextForm, UserError } from '../../text';
import { fingerprint } from '../places';
import type { TextFile } from '../protocol';
import { messages } from './messages';

/** New files are saved as Turbo Pascal itself would save them. */
const DOS_FORM: TextForm = { encoding: 'cp866', byteOrderMark: false, lineEnd: '\r\n', endMark: false };
const LINE_END_NAMES = { '\r\n': 'CRLF', '\n': 'LF', '\r': 'CR' };
const ASCII_END = 0x80;

export function toTextFile(path: string, bytes: Uint8Array): TextFile {
  const { text, form } = decodeText(bytes);
  if (text.includes('\0')) throw new UserError(messages.notText(path));
  const { encoding, lineEnd } = formOf(bytes, form);
  return {
    path,
    text,
    encoding: encoding.toUpperCase(),
    lineEnd: LINE_END_NAMES[lineEnd],
    revision: fingerprint(bytes),
  };
}

/** The text in the form that the file's old bytes have, if it fits. */
export function toBytes(text: string, old?: Uint8Array): { bytes: Uint8Array; widened: boolean } {
  return encodeOrWiden(text, old ? formOf(old, decodeText(old).form) : DOS_FORM);
}

/** Plain ASCII fits every encoding. With DOS's line ends it is taken for a DOS file. */
function formOf(bytes: Uint8Array, guess: TextForm): TextForm {
  const isAscii = !guess.encoding.startsWith('utf-16') && bytes.every((byte) => byte < ASCII_END);
  return isAscii ? { ...guess, encoding: guess.lineEnd === '\r\n' ? 'cp866' : 'utf-8' } : guess;
}
