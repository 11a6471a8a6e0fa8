export const LANGUAGES = ['en', 'ru'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One piece of text in every language. It is plain data, so it can be stored or sent, and worded only when shown. */
export type Message = Record<Language, string>;

/** The shape of a folder's `messages.ts`: fixed texts, and functions for those with blanks to fill. */
export type Messages = Record<string, Message | ((...blanks: never[]) => Message)>;

/** The language for a system locale such as `ru-RU` or `ru_RU.UTF-8`. */
export function languageOf(locale: string): Language {
  return LANGUAGES.find((language) => locale.toLowerCase().split(/[^a-z]/)[0] === language) ?? 'en';
}

/** `plural(3, 'поток', 'потока', 'потоков')` is "3 потока". English needs two forms: `plural(3, 'thread', 'threads')`. */
export function plural(count: number, one: string, few: string, many?: string): string {
  if (many === undefined) return `${count} ${count === 1 ? one : few}`;
  const form = new Intl.PluralRules('ru').select(count);
  return `${count} ${form === 'one' ? one : form === 'many' ? many : few}`;
}

/** A number written with a point, such as `toFixed` gives, with each language's own decimal sign. */
export function decimal(digits: string): Message {
  return { en: digits, ru: digits.replace('.', ',') };
}

/** The same as a time: "2.5 s". */
export function inSeconds(digits: string): Message {
  return { en: `${digits} s`, ru: `${decimal(digits).ru} с` };
}

export function joined(parts: readonly Message[], separator: string): Message {
  return { en: parts.map(({ en }) => en).join(separator), ru: parts.map(({ ru }) => ru).join(separator) };
}

/** A failure that the user can mend. Its text names the cause and what to do; any other exception is our bug. */
export class UserError extends Error {
  constructor(readonly text: Message) {
    super(text.en);
  }
}
