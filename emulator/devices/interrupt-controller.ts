import type { PortBus } from '../ports';

export const END_OF_INTERRUPT = 0x20;
const NONE = -1;
const SPURIOUS_LINE = 7;
const POLL_FOUND = 0x80;

/** The bits of the initialisation and operation command words, by the data sheet's numbers. */
const enum Icw1 {
  NeedsIcw4 = 0x01,
  Single = 0x02,
  Mark = 0x10,
}

const ICW4_AUTO_END = 0x02;

const enum Ocw2 {
  Line = 0x07,
  Specific = 0x40,
  Rotate = 0x80,
}

const enum Ocw3 {
  InService = 0x01,
  ChoosesRegister = 0x02,
  Poll = 0x04,
  Mark = 0x08,
  SpecialMask = 0x20,
  ChoosesMaskMode = 0x40,
}

/**
 * An 8259A: eight request lines in, one line out. Requests are edges, and stay until they are served, where the
 * chip forgets one whose line falls first. Left out: level triggering and the special fully nested mode.
 */
export class InterruptController {
  readonly state = {
    requests: 0,
    inService: 0,
    mask: 0xff,
    firstVector: 0,
    highestPriority: 0,
    /** The initialisation words (2, 3, 4) that the data port still expects. */
    expectedWords: [] as number[],
    autoEnd: false,
    rotateOnAutoEnd: false,
    specialMask: false,
    readInService: false,
    polling: false,
    /** A poll tells of the requests as they stood at its command. */
    polledLine: NONE,
  };

  constructor(
    ports: PortBus,
    port: number,
    private readonly output: (active: boolean, afterEndOfInterrupt: boolean) => void,
  ) {
    const { state } = this;
    ports.attach(port, {
      read: () => (state.polling ? this.poll() : state.readInService ? state.inService : state.requests),
      write: (byte) => this.writeCommand(byte),
    });
    ports.attach(port + 1, {
      read: () => (state.polling ? this.poll() : state.mask),
      write: (byte) => this.writeData(byte),
    });
  }

  setRequest(line: number, active: boolean): void {
    const { state } = this;
    state.requests = active ? state.requests | (1 << line) : state.requests & ~(1 << line);
    this.update();
  }

  isServing(line: number): boolean {
    return (this.state.inService & (1 << line)) !== 0;
  }

  /** The processor takes the interrupt. Gives the line; its vector is `firstVector` further on. */
  acknowledge(line = this.winner()): number {
    const { state } = this;
    if (line === NONE) return SPURIOUS_LINE;
    if (!state.autoEnd) state.inService |= 1 << line;
    else if (state.rotateOnAutoEnd) state.highestPriority = (line + 1) & 7;
    this.setRequest(line, false);
    return line;
  }

  update(afterEndOfInterrupt = false): void {
    this.output(this.winner() !== NONE, afterEndOfInterrupt);
  }

  private first(lines: number): number {
    for (let rank = 0; rank < 8; rank++) {
      const line = (this.state.highestPriority + rank) & 7;
      if (lines & (1 << line)) return line;
    }
    return NONE;
  }

  private get blockingLines(): number {
    const { inService, specialMask, mask } = this.state;
    return specialMask ? inService & ~mask : inService;
  }

  /** A line in service holds back itself and all of lower priority. */
  private winner(): number {
    const line = this.first((this.state.requests & ~this.state.mask) | this.blockingLines);
    return line === NONE || this.isServing(line) ? NONE : line;
  }

  private poll(): number {
    const { polledLine } = this.state;
    this.state.polling = false;
    return polledLine === NONE ? 0 : POLL_FOUND | this.acknowledge(polledLine);
  }

  private writeCommand(byte: number): void {
    const { state } = this;
    if (byte & Icw1.Mark) {
      Object.assign(state, { requests: 0, inService: 0, mask: 0, highestPriority: 0 });
      state.autoEnd = state.specialMask = state.readInService = state.polling = false;
      state.expectedWords = [2, ...(byte & Icw1.Single ? [] : [3]), ...(byte & Icw1.NeedsIcw4 ? [4] : [])];
    } else if (byte & Ocw3.Mark) {
      if (byte & Ocw3.ChoosesMaskMode) state.specialMask = (byte & Ocw3.SpecialMask) !== 0;
      if (byte & Ocw3.ChoosesRegister) state.readInService = (byte & Ocw3.InService) !== 0;
      state.polling = (byte & Ocw3.Poll) !== 0;
      state.polledLine = this.winner();
    } else this.endOrRotate(byte);
    this.update((byte & (Icw1.Mark | Ocw3.Mark | END_OF_INTERRUPT)) === END_OF_INTERRUPT);
  }

  private endOrRotate(byte: number): void {
    const { state } = this;
    const [rotate, specific, end] = [byte & Ocw2.Rotate, byte & Ocw2.Specific, byte & END_OF_INTERRUPT];
    if (!specific && !end) {
      state.rotateOnAutoEnd = rotate !== 0;
      return;
    }
    const line = specific ? byte & Ocw2.Line : this.first(this.blockingLines);
    if (line === NONE) return;
    if (end) state.inService &= ~(1 << line);
    if (rotate) state.highestPriority = (line + 1) & 7;
  }

  private writeData(byte: number): void {
    const { state } = this;
    const word = state.expectedWords.shift();
    if (word === undefined) state.mask = byte;
    else if (word === 2) state.firstVector = byte & 0xf8;
    else if (word === 4) state.autoEnd = (byte & ICW4_AUTO_END) !== 0;
    this.update();
  }
}
