import { type Board, PRIMARY_CONTROLLER_PORT } from '../board';
import { Flag } from '../cpu';
import { END_OF_INTERRUPT } from '../devices/interrupt-controller';
import { EXTENDED_PREFIX, RELEASED } from '../devices/keyboard';
import { KEYBOARD_PORT } from '../devices/keyboard-controller';
import { BiosData } from './data-area';
import { GREY_KEY, keyCode, keypadDigit } from './key-codes';
import { type Functions, Op, type Rom } from './rom';

export const BREAK_VECTOR = 0x1b;
export const KEYBOARD_INTERCEPT = 0x4f;
const KEYBOARD_VECTOR = 0x09;
const SERVICE_VECTOR = 0x16;
const SYSTEM_VECTOR = 0x15;

const enum Shift {
  Right = 0x01,
  Left = 0x02,
  Control = 0x04,
  Alt = 0x08,
  ScrollLock = 0x10,
  NumLock = 0x20,
  CapsLock = 0x40,
  Insert = 0x80,
}

const enum Scan {
  Control = 0x1d,
  LeftShift = 0x2a,
  RightShift = 0x36,
  Alt = 0x38,
  CapsLock = 0x3a,
  NumLock = 0x45,
  /** With the prefix it is Break. */
  ScrollLock = 0x46,
  Insert = 0x52,
}

const LOCKS: Record<number, Shift> = {
  [Scan.CapsLock]: Shift.CapsLock,
  [Scan.NumLock]: Shift.NumLock,
  [Scan.ScrollLock]: Shift.ScrollLock,
};
const LAST_WAS_PREFIX = 0x02;
const ENHANCED_KEYBOARD = 0x10;
/** The functions of the 84-key keyboard know no scan code above this. */
const LAST_OLD_SCAN_CODE = 0x84;
/** Every grey key's scan code is at least this. CP866's letter "р" is E0h too, but comes from a lower one. */
const FIRST_GREY_SCAN_CODE = 0x47;

/** INT 9, which turns scan codes into keys in the buffer, and INT 16h, which gives them out. */
export class KeyboardService {
  constructor(
    private readonly board: Board,
    private readonly rom: Rom,
  ) {
    // biome-ignore format: a listing
    rom.setDefaultVector(KEYBOARD_VECTOR, rom.place(
      Op.PushAx,
      Op.In, KEYBOARD_PORT,
      Op.MoveToAh, KEYBOARD_INTERCEPT, Op.SetCarry, Op.Int, SYSTEM_VECTOR,
      Op.JumpIfNoCarry, 6, // a program has taken the key
      rom.hostCall(() => rom.setCarry(this.receive(board.cpu.al) === 'break')),
      Op.JumpIfNoCarry, 2,
      Op.Int, BREAK_VECTOR,
      Op.Cli,
      Op.MoveToAl, END_OF_INTERRUPT, Op.Out, PRIMARY_CONTROLLER_PORT,
      Op.PopAx,
      Op.Iret,
    ));
    const functions = this.functions();
    rom.service(SERVICE_VECTOR, () => rom.dispatch(SERVICE_VECTOR, functions, board.cpu.ah));
  }

  /** Puts the buffer where it belongs, if it is not there. Keys typed ahead stay. */
  mendBuffer(): void {
    const { memory } = this.board;
    const [start, end] = [BiosData.KeyBuffer - BiosData.Start, BiosData.KeyBufferLimit - BiosData.Start];
    memory.write16(BiosData.KeyBufferStart, start);
    memory.write16(BiosData.KeyBufferEnd, end);
    this.setBits(BiosData.KeyboardState, ENHANCED_KEYBOARD, true);
    const pointers = [BiosData.KeyBufferHead, BiosData.KeyBufferTail];
    const isSound = (offset: number) => offset >= start && offset < end && offset % 2 === 0;
    if (!pointers.every((at) => isSound(memory.read16(at)))) for (const at of pointers) memory.write16(at, start);
  }

  get isEmpty(): boolean {
    const { memory } = this.board;
    return memory.read16(BiosData.KeyBufferHead) === memory.read16(BiosData.KeyBufferTail);
  }

  /** The next key, as the 84-key keyboard would give it unless `enhanced`. */
  peek(enhanced = false): number | undefined {
    const { memory } = this.board;
    if (this.isEmpty) return undefined;
    const key = memory.read16(BiosData.Start + memory.read16(BiosData.KeyBufferHead));
    if (enhanced) return key;
    if (key >> 8 <= LAST_OLD_SCAN_CODE)
      return (key & 0xff) === GREY_KEY && key >> 8 >= FIRST_GREY_SCAN_CODE ? key & 0xff00 : key;
    this.advanceHead();
    return undefined;
  }

  take(enhanced = false): number | undefined {
    const key = this.peek(enhanced);
    if (key !== undefined) this.advanceHead();
    return key;
  }

  clear(): void {
    const { memory } = this.board;
    memory.write16(BiosData.KeyBufferHead, memory.read16(BiosData.KeyBufferTail));
  }

  /** Forgets typed keys, and which ones are held or locked. */
  reset(): void {
    const { memory } = this.board;
    for (const address of [BiosData.ShiftState, BiosData.KeysHeld, BiosData.AltCode, BiosData.KeyboardState])
      memory.write8(address, 0);
    this.clear();
  }

  private advanceHead(): void {
    const { memory } = this.board;
    memory.write16(BiosData.KeyBufferHead, this.after(memory.read16(BiosData.KeyBufferHead)));
  }

  private after(offset: number): number {
    const { memory } = this.board;
    return offset + 2 < memory.read16(BiosData.KeyBufferEnd) ? offset + 2 : memory.read16(BiosData.KeyBufferStart);
  }

  private put(key: number): boolean {
    const { memory } = this.board;
    const tail = memory.read16(BiosData.KeyBufferTail);
    if (this.after(tail) === memory.read16(BiosData.KeyBufferHead)) return false;
    memory.write16(BiosData.Start + tail, key);
    memory.write16(BiosData.KeyBufferTail, this.after(tail));
    return true;
  }

  private setBits(address: BiosData, bits: number, set: boolean): void {
    const { memory } = this.board;
    memory.write8(address, set ? memory.read8(address) | bits : memory.read8(address) & ~bits);
  }

  private receive(byte: number): 'break' | undefined {
    const { memory } = this.board;
    const grey = (memory.read8(BiosData.KeyboardState) & LAST_WAS_PREFIX) !== 0;
    this.setBits(BiosData.KeyboardState, LAST_WAS_PREFIX, byte === EXTENDED_PREFIX);
    const [scanCode, pressed] = [byte & ~RELEASED, byte < RELEASED];
    if (scanCode === Scan.LeftShift || scanCode === Scan.RightShift) {
      // Pasted capitals come with a Shift of their own, which must not leave the user's own stuck or lifted.
      if (this.board.keyboardController.state.latest.pasted) return;
      this.setBits(BiosData.ShiftState, scanCode === Scan.LeftShift ? Shift.Left : Shift.Right, pressed);
    } else if (scanCode === Scan.Control) this.holdPairedKey(Shift.Control, grey, pressed);
    else if (scanCode === Scan.Alt) this.holdPairedKey(Shift.Alt, grey, pressed);
    else if (scanCode in LOCKS && !grey) this.holdLock(LOCKS[scanCode], pressed);
    else if (scanCode === Scan.ScrollLock) return pressed ? this.pressBreak() : undefined;
    else if (pressed) this.press(scanCode, grey);
  }

  /** Ctrl and Alt count as held while either key of the pair is. */
  private holdPairedKey(bit: Shift, right: boolean, pressed: boolean): void {
    const { memory } = this.board;
    if (right) this.setBits(BiosData.KeyboardState, bit, pressed);
    else this.setBits(BiosData.KeysHeld, bit >> 2, pressed);
    const held = (memory.read8(BiosData.KeyboardState) | (memory.read8(BiosData.KeysHeld) << 2)) & bit;
    this.setBits(BiosData.ShiftState, bit, held !== 0);
    const altCode = memory.read8(BiosData.AltCode);
    if (bit !== Shift.Alt || held || altCode === 0) return;
    this.put(altCode);
    memory.write8(BiosData.AltCode, 0);
  }

  private holdLock(bit: Shift, pressed: boolean): void {
    if (pressed && !(this.board.memory.read8(BiosData.KeysHeld) & bit)) this.toggle(bit);
    this.setBits(BiosData.KeysHeld, bit, pressed);
  }

  private toggle(bit: Shift): void {
    const { memory } = this.board;
    memory.write8(BiosData.ShiftState, memory.read8(BiosData.ShiftState) ^ bit);
  }

  private pressBreak(): 'break' | undefined {
    if (!(this.board.memory.read8(BiosData.ShiftState) & Shift.Control)) return undefined;
    this.clear();
    this.put(0);
    this.setBits(BiosData.BreakPressed, 0x80, true);
    return 'break';
  }

  private press(scanCode: number, grey: boolean): void {
    const { memory, keyboardController } = this.board;
    const { byte, character, pasted } = keyboardController.state.latest;
    const shifts = pasted ? 0 : memory.read8(BiosData.ShiftState);
    const digit = keypadDigit(scanCode);
    if (shifts & Shift.Alt && !grey && digit !== undefined) {
      memory.write8(BiosData.AltCode, memory.read8(BiosData.AltCode) * 10 + digit);
      return;
    }
    // A program may have swapped the scan code for another on the way here.
    const typed = byte === scanCode ? character : 0;
    const shift = (shifts & (Shift.Left | Shift.Right)) !== 0;
    const key = keyCode(scanCode, grey, typed, {
      shift,
      control: (shifts & Shift.Control) !== 0,
      alt: (shifts & Shift.Alt) !== 0,
      capsLock: (shifts & Shift.CapsLock) !== 0,
      // The host has a Num Lock of its own: when that is on, the keypad's keys come with characters.
      numLock: typed ? !shift : (shifts & Shift.NumLock) !== 0,
    });
    if (key >> 8 === Scan.Insert && (grey || (key & 0xff) === 0)) this.toggle(Shift.Insert);
    if (key) this.put(key);
  }

  private functions(): Functions {
    const { rom } = this;
    const { cpu, memory } = this.board;
    const read = (enhanced: boolean) => {
      const key = this.take(enhanced);
      if (key === undefined) rom.wait();
      else cpu.ax = key;
    };
    const check = (enhanced: boolean) => {
      const key = this.peek(enhanced);
      if (key !== undefined) cpu.ax = key;
      rom.returnFlag(Flag.Zero, key === undefined);
      cpu.declarePoll();
    };
    const shiftState = () => {
      cpu.al = memory.read8(BiosData.ShiftState);
      cpu.declarePoll();
    };
    return {
      0x00: () => read(false),
      0x01: () => check(false),
      0x02: shiftState,
      0x03: () => {}, // the rate of repeat is the host's
      0x05: () => (cpu.al = this.put(cpu.cx) ? 0 : 1),
      0x10: () => read(true),
      0x11: () => check(true),
      0x12: () => {
        shiftState();
        cpu.ah = (memory.read8(BiosData.KeysHeld) & 0x73) | (memory.read8(BiosData.KeyboardState) & 0x0c);
      },
    };
  }
}
