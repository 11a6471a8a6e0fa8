import { inSeconds, joined, type Message } from '../../text';
import type { Fault } from './finding';

/** The shape of a table of the checker's texts: a `Fault` is a pair of messages. */
export type Texts = Record<string, Message | Fault | ((...blanks: never[]) => Message | Fault)>;

/** To a tenth of a second. */
export function time(seconds: number): Message {
  return inSeconds(String(Math.round(seconds * 10) / 10));
}

export function sentences(...parts: (Message | undefined)[]): Message {
  const given = parts.filter((part) => part !== undefined);
  return joined(given, ' ');
}
