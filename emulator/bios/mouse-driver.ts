import { type Board, PRIMARY_CONTROLLER_PORT, SECONDARY_CONTROLLER_PORT, SecondaryIrq } from '../board';
import { END_OF_INTERRUPT } from '../devices/interrupt-controller';
import { farPointer } from '../far-pointer';
import type { MouseInput } from '../input/events';
import { linear } from '../memory';
import { clamp, signedWord } from '../numbers';
import type { Frame } from '../screen';
import { type Functions, Op, ROM_SEGMENT, type Rom } from './rom';
import type { Display } from './video/display';

const MOUSE_VECTOR = 0x33;
const IRQ_12_VECTOR = 0x74;
const BUTTONS = 3;
const MOVED = 1;
const VIRTUAL_WIDTH = 640;
const DRIVER_VERSION = 0x0626;
const PS2_MOUSE = 0x0400;
const POINTER_SIZE = 16;
const SAVED_WORDS = 8;

// biome-ignore format: a picture
const ARROW = [
  'o', 'oo', 'o#o', 'o##o', 'o###o', 'o####o', 'o#####o', 'o######o',
  'o#######o', 'o#####ooo', 'o##o##o', 'o#oo##o', 'oo  o##o', '    o##o', '     oo', '',
];
const arrowBits = (marks: string) =>
  ARROW.map((row) => [...row].reduce((bits, mark, x) => bits | (marks.includes(mark) ? 0x8000 >> x : 0), 0));

/** What a reset gives. */
function driverSettings() {
  const tally = () => Array.from({ length: BUTTONS }, () => ({ count: 0, x: 0, y: 0 }));
  return {
    /** The pointer shows at 0; each Hide takes one off. */
    visibility: -1,
    limits: { left: 0, right: VIRTUAL_WIDTH - 1, top: 0, bottom: -1 },
    presses: tally(),
    releases: tally(),
    motion: { x: 0, y: 0 },
    handler: 0,
    wantedEvents: 0,
    pendingEvents: 0,
    textMasks: [0x77ff, 0x7700],
    /** Sixteen rows to AND with the screen, then sixteen to XOR. */
    shape: [...arrowBits('o#').map((bits) => ~bits), ...arrowBits('#')],
    hotSpot: { x: 0, y: 0 },
  };
}

/** INT 33h. The pointer is drawn over each frame and never into video memory, so it cannot smear a picture. */
export class MouseDriver {
  readonly state = { ...driverSettings(), x: 0, y: 0, buttons: 0, host: { x: 0.5, y: 0.5 }, inUse: false };
  private readonly afterHandler: number;

  constructor(
    private readonly board: Board,
    rom: Rom,
    private readonly display: Display,
  ) {
    const entry = rom.place(
      Op.PushAll,
      Op.PushDs,
      Op.PushEs,
      rom.hostCall(() => this.callHandler()),
    );
    // biome-ignore format: a listing
    this.afterHandler = rom.place(
      Op.Cli,
      Op.MoveToAl, END_OF_INTERRUPT, Op.Out, SECONDARY_CONTROLLER_PORT, Op.Out, PRIMARY_CONTROLLER_PORT,
      Op.PopEs, Op.PopDs, Op.PopAll,
      Op.Iret,
    );
    rom.setDefaultVector(IRQ_12_VECTOR, entry);
    const functions = this.functions();
    rom.service(MOUSE_VECTOR, () => {
      this.state.inUse = true;
      rom.dispatch(MOUSE_VECTOR, functions, board.cpu.ax);
    });
  }

  reset(): void {
    Object.assign(this.state, driverSettings(), { x: VIRTUAL_WIDTH / 2, y: this.height / 2, inUse: false });
    this.board.vga.memory.changed = true;
  }

  input({ x, y, buttons }: MouseInput): void {
    const { state } = this;
    const host = { x: clamp(x || 0, 0, 1), y: clamp(y || 0, 0, 1) };
    let events = host.x !== state.host.x || host.y !== state.host.y ? MOVED : 0;
    if (events) {
      state.motion.x += Math.round(host.x * VIRTUAL_WIDTH) - Math.round(state.host.x * VIRTUAL_WIDTH);
      state.motion.y += Math.round(host.y * this.height) - Math.round(state.host.y * this.height);
      state.host = host;
      // A program may ask for a range wider than the screen, to get finer steps.
      const [width, height] = [
        Math.max(VIRTUAL_WIDTH, state.limits.right + 1),
        Math.max(this.height, state.limits.bottom + 1),
      ];
      const { layout, columns } = this.display.mode;
      // In a text mode it goes from cell to cell.
      const [stepX, stepY] = layout === 'text' ? [VIRTUAL_WIDTH / columns, 8] : [1, 1];
      this.moveTo(Math.min(host.x * width, width - 1) & -stepX, Math.min(host.y * height, height - 1) & -stepY);
    }
    for (let button = 0; button < BUTTONS; button++) {
      if (!((buttons ^ state.buttons) & (1 << button))) continue;
      const pressed = (buttons & (1 << button)) !== 0;
      const tally = (pressed ? state.presses : state.releases)[button];
      Object.assign(tally, { count: tally.count + 1, x: state.x, y: state.y });
      events |= (pressed ? 2 : 4) << (button * 2);
    }
    state.buttons = buttons & ((1 << BUTTONS) - 1);
    state.pendingEvents |= events & state.wantedEvents;
    if (state.pendingEvents) this.board.secondaryController.setRequest(SecondaryIrq.Mouse, true);
  }

  drawPointer(frame: Frame): void {
    const { x, y, visibility, textMasks, shape, hotSpot } = this.state;
    if (visibility < 0) return;
    const { height } = this;
    if (x < 0 || x >= VIRTUAL_WIDTH) return;
    if (frame.kind === 'text') {
      const cell =
        Math.floor((y * frame.rows) / height) * frame.columns + Math.floor((x * frame.columns) / VIRTUAL_WIDTH);
      frame.cells[cell] = (frame.cells[cell] & textMasks[0]) ^ textMasks[1];
      return;
    }
    const [left, top] = [
      Math.floor((x * frame.width) / VIRTUAL_WIDTH) - hotSpot.x,
      Math.floor((y * frame.height) / height) - hotSpot.y,
    ];
    for (let row = 0; row < POINTER_SIZE; row++) {
      for (let dot = Math.max(0, left); dot < Math.min(frame.width, left + POINTER_SIZE); dot++) {
        const [at, bit] = [(top + row) * frame.width + dot, 0x8000 >> (dot - left)];
        frame.pixels[at] = (shape[row] & bit ? frame.pixels[at] : 0) ^ (shape[POINTER_SIZE + row] & bit ? 15 : 0);
      }
    }
  }

  /** A text cell counts as eight pixels high. */
  private get height(): number {
    const { mode, rows } = this.display;
    return mode.layout === 'text' ? rows * 8 : mode.rows * mode.characterHeight;
  }

  private moveTo(x: number, y: number): void {
    const { state } = this;
    const { left, right, top, bottom } = state.limits;
    state.x = clamp(x, left, right);
    state.y = clamp(y, top, bottom < top ? this.height - 1 : bottom);
    if (state.visibility === 0) this.board.vga.memory.changed = true;
  }

  private callHandler(): void {
    const { state } = this;
    const { cpu } = this.board;
    const events = state.pendingEvents & state.wantedEvents;
    state.pendingEvents = 0;
    if (!events || !state.handler) return;
    [cpu.ax, cpu.bx, cpu.cx, cpu.dx] = [events, state.buttons, state.x, state.y];
    [cpu.si, cpu.di] = [state.motion.x, state.motion.y];
    cpu.push(ROM_SEGMENT);
    cpu.push(this.afterHandler);
    [cpu.cs, cpu.ip] = [state.handler >>> 16, state.handler & 0xffff];
  }

  private functions(): Functions {
    const { state } = this;
    const { cpu, memory, vga } = this.board;
    const reset = () => {
      this.reset();
      state.inUse = true;
      [cpu.ax, cpu.bx] = [0xffff, BUTTONS];
    };
    const show = (change: number) => {
      state.visibility = Math.min(0, state.visibility + change);
      vga.memory.changed = true;
    };
    const report = (tallies: typeof state.presses) => {
      const tally = tallies[cpu.bx % BUTTONS];
      [cpu.ax, cpu.bx, cpu.cx, cpu.dx] = [state.buttons, tally.count, tally.x, tally.y];
      tally.count = 0;
    };
    const wordsAtEsDx = (length: number) =>
      Array.from({ length }, (_, index) => memory.read16(linear(cpu.es, cpu.dx + index * 2)));
    const range = () => [cpu.cx, cpu.dx].map(signedWord).sort((one, other) => one - other);
    const swapHandler = () => {
      const old = [state.wantedEvents, state.handler >>> 16, state.handler];
      [state.wantedEvents, state.handler] = [cpu.cx, farPointer(cpu.es, cpu.dx)];
      return old;
    };
    // The pointer follows the host's, and is never in the way of drawing, so speeds and hidden areas mean nothing.
    const needless = () => {};
    return {
      0x00: reset,
      0x01: () => show(1),
      0x02: () => show(-1),
      0x03: () => {
        [cpu.bx, cpu.cx, cpu.dx] = [state.buttons, state.x, state.y];
        cpu.declarePoll();
      },
      0x04: () => this.moveTo(signedWord(cpu.cx), signedWord(cpu.dx)),
      0x05: () => report(state.presses),
      0x06: () => report(state.releases),
      0x07: () => {
        [state.limits.left, state.limits.right] = range();
        this.moveTo(state.x, state.y);
      },
      0x08: () => {
        [state.limits.top, state.limits.bottom] = range();
        this.moveTo(state.x, state.y);
      },
      0x09: () => {
        state.hotSpot = { x: signedWord(cpu.bx), y: signedWord(cpu.cx) };
        state.shape = wordsAtEsDx(POINTER_SIZE * 2);
        show(0);
      },
      0x0a: () => {
        if (cpu.bx === 0) state.textMasks = [cpu.cx, cpu.dx];
        show(0);
      },
      0x0b: () => {
        [cpu.cx, cpu.dx] = [state.motion.x, state.motion.y];
        state.motion = { x: 0, y: 0 };
      },
      0x0c: swapHandler,
      0x0f: needless,
      0x10: needless,
      0x13: needless,
      0x14: () => ([cpu.cx, cpu.es, cpu.dx] = swapHandler()),
      0x15: () => (cpu.bx = SAVED_WORDS * 2),
      0x16: () => {
        const { visibility, limits, wantedEvents, handler } = state;
        const words = [visibility, ...Object.values(limits), wantedEvents, handler >>> 16, handler];
        for (const [index, word] of words.entries()) memory.write16(linear(cpu.es, cpu.dx + index * 2), word);
      },
      0x17: () => {
        const [visibility, left, right, top, bottom, wantedEvents, segment, offset] =
          wordsAtEsDx(SAVED_WORDS).map(signedWord);
        Object.assign(state, {
          visibility,
          limits: { left, right, top, bottom },
          wantedEvents,
          handler: farPointer(segment, offset),
        });
        show(0);
      },
      0x1a: needless,
      0x1b: () => (cpu.bx = cpu.cx = cpu.dx = 50),
      0x1d: needless,
      0x1e: () => (cpu.bx = this.display.activePage),
      0x21: reset,
      0x24: () => ([cpu.bx, cpu.cx] = [DRIVER_VERSION, PS2_MOUSE]),
    };
  }
}
