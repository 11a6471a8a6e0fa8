import type { Places } from '../host';
import type { Language, Message } from '../text';
import { Status } from './status';

/** What every command is given: where things are, and how to speak to whoever called. */
export class Terminal {
  status: Status = Status.Success;

  constructor(
    readonly places: Places,
    readonly language: Language,
    /** Standard output is then one JSON object and nothing else. */
    readonly json: boolean,
  ) {}

  word(text: Message | string): string {
    return typeof text === 'string' ? text : text[this.language];
  }

  /** The command's answer: `data` for a script, `lines` for a person. */
  answer(data: object, lines: (Message | string)[], status: Status = Status.Success): void {
    this.status = status;
    if (this.json) process.stdout.write(`${JSON.stringify(data)}\n`);
    else for (const line of lines) process.stdout.write(`${plain(this.word(line))}\n`);
  }

  /** A remark for a person, on standard error. */
  tell(text: Message | string): void {
    process.stderr.write(`${plain(this.word(text))}\n`);
  }
}

/** A program's output or a student's name must not steer the terminal. */
function plain(text: string): string {
  return text.replaceAll('\x1b', '←');
}
