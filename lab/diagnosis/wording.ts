import { nameOf } from '../../emulator';
import type { Message } from '../../text';
import { MAIN, type SourceLine } from '../result';

export interface Someone {
  handle: number;
  name: string;
}

/** In Russian it is nominative and masculine, so that every sentence fits the main program too. */
export function who({ handle, name }: Someone): Message {
  if (handle === MAIN) return { en: 'the main program', ru: 'главный поток' };
  const label = name ? `${handle} (${name})` : `${handle}`;
  return { en: `thread ${label}`, ru: `поток ${label}` };
}

/** The same at the start of a sentence. */
export function Who(someone: Someone): Message {
  const { en, ru } = who(someone);
  const capital = (text: string) => text[0].toUpperCase() + text.slice(1);
  return { en: capital(en), ru: capital(ru) };
}

/** With a space in front, or nothing if the line is not known. */
export function where(at: SourceLine | undefined): Message {
  if (!at?.line) return { en: '', ru: '' };
  return { en: ` at line ${at.line} of ${nameOf(at.file)}`, ru: ` в строке ${at.line} файла ${nameOf(at.file)}` };
}
