import { encodeCp866, type Message } from '../../text';
import { Control } from '../bios/video/display';
import type { Dos } from '../dos/dos';
import { Failure, fail } from '../dos/errors';
import { LIMITS } from '../dos/limits';
import { messages } from './messages';
import type { Session } from './session';
import type { Shell } from './shell';

/** What stands in for the signs that CP866 lacks. */
// biome-ignore format: a table
const PLAIN_SIGNS: Record<string, string> = {
  '«': '"', '»': '"', '“': '"', '”': '"', '„': '"', '‘': "'", '’': "'", '—': '-', '–': '-', '…': '...',
};

/** What the shell prints. A file gets it at once, and the screen a line at each step, in pages if that was asked for. */
export class Output {
  constructor(
    private readonly shell: Shell,
    private readonly dos: Dos,
  ) {}

  get isScreen(): boolean {
    return this.dos.files.stream(this.shell.streams.output).target === 'console';
  }

  /** To standard output. */
  print(text: string | Message): void {
    const plain = this.worded(text);
    if (!this.isScreen) this.write(encodeCp866(plain));
    else if (this.session.unsent.length < LIMITS.fileBytes) this.session.unsent += plain;
  }

  printLine(text: string | Message): void {
    this.print(text);
    this.print('\n');
  }

  write(bytes: Uint8Array): void {
    this.dos.spendOnBytes(bytes.length);
    if (bytes.length > 0 && this.dos.files.write(this.shell.streams.output, bytes) < bytes.length)
      fail(Failure.DiskFull);
  }

  /** Puts on the screen at once what would have gone there step by step. */
  flush(): void {
    this.dos.terminal.print(this.session.unsent);
    this.session.unsent = '';
  }

  startPaging(): void {
    if (this.isScreen) this.session.linesLeft = this.dos.bios.display.rows - 1;
  }

  /** To the screen, wherever standard output leads. */
  show(text: string | Message): void {
    this.session.unsent += this.worded(text);
  }

  /** One line, or a pause between two pages. */
  sendSome(): void {
    const { session } = this;
    const { terminal, bios, rom } = this.dos;
    terminal.checkForBreak();
    if (session.linesLeft === 0) {
      const key = bios.keyboard.take();
      if (key === undefined) {
        rom.wait();
        return;
      }
      terminal.editor.show('');
      session.linesLeft = bios.display.rows - 1;
      if ((key & 0xff) === Control.Escape) session.unsent = '';
      return;
    }
    const [line] = /^[^\n]*\n?/.exec(session.unsent.slice(0, bios.display.columns + 2)) ?? [''];
    terminal.print(line);
    session.unsent = session.unsent.slice(line.length);
    if (--session.linesLeft === 0 && session.unsent !== '') terminal.editor.show(this.worded(messages.morePages));
  }

  private get session(): Session {
    return this.shell.session;
  }

  private worded(text: string | Message): string {
    const words = typeof text === 'string' ? text : text[this.dos.language];
    return words.replace(/\r?\n/g, '\r\n').replace(/[«»“”„‘’—–…]/g, (sign) => PLAIN_SIGNS[sign]);
  }
}
