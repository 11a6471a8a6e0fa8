import { Control, type Display } from '../bios/video/display';
import { clamp } from '../numbers';

const NORMAL = 0x07;
const BRIGHT = 0x08;
const BLINK = 0x80;
/** ANSI counts red, green, blue from the lowest bit; the adapter, from the highest. */
const COLOURS = [0, 4, 2, 6, 1, 5, 3, 7];
const MAX_SEQUENCE_LENGTH = 40;

function withStyle(attribute: number, style: number): number {
  if (style >= 30 && style <= 37) return (attribute & ~0x07) | COLOURS[style - 30];
  if (style >= 40 && style <= 47) return (attribute & ~0x70) | (COLOURS[style - 40] << 4);
  return { 0: NORMAL, 1: attribute | BRIGHT, 5: attribute | BLINK, 7: 0x70 }[style] ?? attribute;
}

/** The numbers after Esc and the bracket. One that is left out is 0. */
function parametersOf(sequence: string): number[] {
  const parameters = sequence.slice(2).split(';');
  return parameters.map((digits) => Number(digits) || 0);
}

/** The screen behind CON, with ANSI.SYS's sequences for colours, the cursor and erasing. Others are skipped. */
export class AnsiScreen {
  readonly state = {
    /** What has come of an unfinished sequence. */
    sequence: '',
    /** Until a program sets one, cells keep their own. */
    attribute: undefined as number | undefined,
    saved: { column: 0, row: 0 },
  };

  constructor(private readonly display: Display) {}

  reset(): void {
    Object.assign(this.state, { sequence: '', attribute: undefined });
  }

  write(code: number): void {
    const { state, display } = this;
    const { sequence } = state;
    const character = String.fromCharCode(code);
    state.sequence = '';
    if (code === Control.Escape) state.sequence = character;
    else if (sequence === '') display.teletype(code, state.attribute);
    else if (sequence.length === 1 && character !== '[') {
      for (const plain of [Control.Escape, code]) display.teletype(plain, state.attribute);
    } else if (/[a-z]/i.test(character)) this.obey(character, parametersOf(sequence));
    else if (sequence.length < MAX_SEQUENCE_LENGTH) state.sequence = sequence + character;
  }

  private obey(command: string, numbers: number[]): void {
    const { state, display } = this;
    const { column, row } = display.cursor();
    const [first, second] = [numbers[0] || 1, numbers[1] || 1];
    const moveTo = (x: number, y: number) =>
      display.setCursor({ column: clamp(x, 0, display.columns - 1), row: clamp(y, 0, display.rows - 1) });
    const erase = (top: number, left: number, bottom: number) =>
      display.scroll(
        { top, left, bottom, right: display.columns },
        0,
        display.mode.layout === 'text' ? (state.attribute ?? NORMAL) : 0,
      );
    if (command === 'H' || command === 'f') moveTo(second - 1, first - 1);
    else if (command === 'A') moveTo(column, row - first);
    else if (command === 'B') moveTo(column, row + first);
    else if (command === 'C') moveTo(column + first, row);
    else if (command === 'D') moveTo(column - first, row);
    else if (command === 's') state.saved = { column, row };
    else if (command === 'u') moveTo(state.saved.column, state.saved.row);
    else if (command === 'm') state.attribute = numbers.reduce(withStyle, state.attribute ?? NORMAL);
    else if (command === 'K') erase(row, column, row);
    else if (command === 'J') {
      erase(0, 0, display.rows);
      moveTo(0, 0);
    }
  }
}
