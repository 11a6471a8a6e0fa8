import { decodeCp866 } from './cp866';
import { russianLikelihood } from './russian-likelihood';

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'cp866', 'windows-1251', 'koi8-r'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** How a text was saved, so that it can be saved the same way again. */
export interface TextForm {
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
  readonly lineEnd: '\r\n' | '\n' | '\r';
  /** It ends with Ctrl+Z, as files from old DOS editors do. */
  readonly endMark: boolean;
}

export interface DecodedText {
  /** With `\n` for every line end, and without the marks at either end. */
  readonly text: string;
  readonly form: TextForm;
}

export type EncodedText =
  | { readonly kind: 'encoded'; readonly bytes: Uint8Array }
  /** The first character that the encoding lacks. Lines and columns count from 1. */
  | { readonly kind: 'does-not-fit'; readonly character: string; readonly line: number; readonly column: number };

type CodePage = Exclude<Encoding, `utf-${string}`>;

const ASCII_END = 0x80;
const BYTE_ORDER_MARK = '\ufeff';
const END_MARK = '\x1a';
const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, code) => code);
/** A few lines settle the code page, so a long file is judged by its first words outside ASCII. */
const SAMPLE_BYTES = 4096;
/** What a Russian text in UTF-8 may hold: Latin-1, Cyrillic, punctuation, symbols, box drawing, emoji. */
const EXPECTED_IN_UTF8 = /[\u00a0-\u00ff\u0400-\u045f\u2000-\u27bf\ud800-\udfff]/;

/** In the order of preference, for when the text does not tell them apart. */
const CODE_PAGES: CodePage[] = ['cp866', 'windows-1251', 'koi8-r'];

/** Reads a file in any encoding that Russian programs come in. Give `encoding` to overrule the guess. */
export function decodeText(bytes: Uint8Array, encoding = detectEncoding(bytes)): DecodedText {
  let text = decode(bytes, encoding);
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  if (byteOrderMark) text = text.slice(1);
  let end = text.length;
  while (text[end - 1] === END_MARK) end--;
  const lineEnd = text.includes('\r\n') ? '\r\n' : text.includes('\n') ? '\n' : text.includes('\r') ? '\r' : '\r\n';
  return {
    text: text.slice(0, end).replace(/\r\r\n|\r\n?/g, '\n'),
    form: { encoding, byteOrderMark, lineEnd, endMark: end < text.length },
  };
}

export function encodeText(text: string, form: TextForm): EncodedText {
  const lines = text.split(/\r\n?|\n/);
  const whole = (form.byteOrderMark ? BYTE_ORDER_MARK : '') + lines.join(form.lineEnd) + (form.endMark ? END_MARK : '');
  if (form.encoding === 'utf-8') return { kind: 'encoded', bytes: new TextEncoder().encode(whole) };
  if (form.encoding === 'utf-16le' || form.encoding === 'utf-16be') {
    const view = new DataView(new ArrayBuffer(whole.length * 2));
    for (let at = 0; at < whole.length; at++)
      view.setUint16(at * 2, whole.charCodeAt(at), form.encoding === 'utf-16le');
    return { kind: 'encoded', bytes: new Uint8Array(view.buffer) };
  }
  const codes = new Map(Array.from(decode(ALL_BYTES, form.encoding), (character, code) => [character, code]));
  for (const [index, line] of lines.entries()) {
    const character = Array.from(line).find((candidate) => !codes.has(candidate));
    if (character) return { kind: 'does-not-fit', character, line: index + 1, column: line.indexOf(character) + 1 };
  }
  return {
    kind: 'encoded',
    bytes: Uint8Array.from(Array.from(whole).flatMap((character) => codes.get(character) ?? [])),
  };
}

/**
 * Nothing in a file names its code page, so if the text would not read back the same, or has a character that the code
 * page lacks, it is `widened` to UTF-8.
 */
export function encodeOrWiden(text: string, form: TextForm): { bytes: Uint8Array; widened: boolean } {
  const kept = encodeText(text, form);
  if (kept.kind === 'encoded' && (form.encoding.startsWith('utf') || decodeText(kept.bytes).text === text)) {
    return { bytes: kept.bytes, widened: false };
  }
  return { bytes: new TextEncoder().encode(text.replaceAll('\n', form.lineEnd)), widened: true };
}

function decode(bytes: Uint8Array, encoding: Encoding): string {
  return encoding === 'cp866' ? decodeCp866(bytes) : new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}

function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  return detectUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : likeliestCodePage(bytes));
}

/** Without a mark, UTF-16 shows in the high bytes of its characters: 0 for ASCII and 4 for Cyrillic. */
function detectUtf16(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const highBytesAt = (parity: number) =>
    sample.reduce((count, code, at) => count + Number(at % 2 === parity && (code === 0 || code === 4)), 0);
  if (highBytesAt(1) > sample.length / 4) return 'utf-16le';
  return highBytesAt(0) > sample.length / 4 ? 'utf-16be' : undefined;
}

/** A short word in CP866 can be valid UTF-8 by chance ("шаг" is one Chinese character), so validity is not enough. */
function isUtf8(bytes: Uint8Array): boolean {
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return false;
  }
  if (text.length === bytes.length || EXPECTED_IN_UTF8.test(text)) return true;
  return /[^\0-\x7fа-яё]/.test(decodeCp866(bytes));
}

function likeliestCodePage(bytes: Uint8Array): CodePage {
  const nearNonAscii = (_: number, at: number) => (bytes[at - 1] | bytes[at] | bytes[at + 1]) >= ASCII_END;
  const sample = bytes.filter(nearNonAscii).subarray(0, SAMPLE_BYTES);
  const scores = CODE_PAGES.map((page) => russianLikelihood(decode(sample, page)));
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}
