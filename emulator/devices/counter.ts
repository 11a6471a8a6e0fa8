import { fromBcd, toBcd } from '../numbers';

const enum Mode {
  InterruptOnTerminalCount,
  OneShot,
  RateGenerator,
  SquareWave,
  SoftwareStrobe,
  HardwareStrobe,
}

const enum Access {
  LowByte = 1,
  HighByte,
  BothBytes,
}

const enum Status {
  /** The count that was written last has not been loaded yet. */
  NullCount = 0x40,
  Output = 0x80,
}

/**
 * One of the timer chip's three counters. Nothing is stepped: its count and output are worked out from the time,
 * which every method takes in pulses of the chip's clock.
 */
export class Counter {
  readonly state = {
    /** The low six bits of the control word. */
    control: 0x36,
    period: 0x10000,
    counting: false,
    /** The pulse at which the count was loaded. */
    start: 0,
    /** A new count, which waits for the end of the period or for the gate; 0 if there is none. */
    nextPeriod: 0,
    nextStart: Infinity,
    gate: true,
    gateClosedAt: 0,
    /** The first half of a two-byte count, or -1. */
    lowByte: -1,
    /** In mode 0 that half stops the count, which then stays at this; otherwise -1. */
    stoppedCount: -1,
    readHighNext: false,
    latchedCount: [] as number[],
    latchedStatus: -1,
  };

  private get mode(): Mode {
    const mode = (this.state.control >> 1) & 7;
    return mode > Mode.HardwareStrobe ? mode - 4 : mode;
  }

  private get access(): Access {
    return this.state.control >> 4;
  }

  private get repeats(): boolean {
    return this.mode === Mode.RateGenerator || this.mode === Mode.SquareWave;
  }

  private get startedByGate(): boolean {
    return this.mode === Mode.OneShot || this.mode === Mode.HardwareStrobe;
  }

  private get inBcd(): boolean {
    return (this.state.control & 1) !== 0;
  }

  private get fullCount(): number {
    return this.inBcd ? 10_000 : 0x10000;
  }

  /** The period of the square wave that it has been told to give, or 0. */
  get wavePeriod(): number {
    const { counting, nextPeriod, period, gate } = this.state;
    return counting && gate && this.mode === Mode.SquareWave ? nextPeriod || period : 0;
  }

  writeControl(byte: number): void {
    Object.assign(this.state, { control: byte & 0x3f, counting: false, nextPeriod: 0, nextStart: Infinity });
    Object.assign(this.state, {
      lowByte: -1,
      stoppedCount: -1,
      readHighNext: false,
      latchedCount: [],
      latchedStatus: -1,
    });
  }

  write(byte: number, now: number): void {
    const { state, access } = this;
    if (access === Access.BothBytes && state.lowByte < 0) {
      state.lowByte = byte;
      if (this.mode === Mode.InterruptOnTerminalCount && state.counting) {
        Object.assign(state, { stoppedCount: this.count(now), counting: false });
      }
      return;
    }
    const written = access === Access.LowByte ? byte : (byte << 8) | Math.max(state.lowByte, 0);
    const period = (this.inBcd ? fromBcd(written) : written) || this.fullCount;
    state.lowByte = state.stoppedCount = -1;
    if (this.startedByGate || (this.repeats && state.counting)) {
      state.nextStart = this.repeats ? this.nextRise(now) : Infinity;
      state.nextPeriod = period;
    } else Object.assign(state, { period, counting: true, start: now, gateClosedAt: now });
  }

  read(now: number): number {
    const { state } = this;
    if (state.latchedStatus >= 0) {
      const status = state.latchedStatus;
      state.latchedStatus = -1;
      return status;
    }
    const latched = state.latchedCount.shift();
    if (latched !== undefined) return latched;
    const bytes = this.countBytes(now);
    if (bytes.length === 1) return bytes[0];
    state.readHighNext = !state.readHighNext;
    return bytes[state.readHighNext ? 0 : 1];
  }

  /** A second latch before the first is read is ignored. */
  latchCount(now: number): void {
    if (this.state.latchedCount.length === 0) this.state.latchedCount = this.countBytes(now);
  }

  latchStatus(now: number): void {
    const { state } = this;
    if (state.latchedStatus >= 0) return;
    const output = this.output(now) ? Status.Output : 0;
    const isLoaded = (state.counting || state.stoppedCount >= 0) && !state.nextPeriod;
    state.latchedStatus = output | (isLoaded ? 0 : Status.NullCount) | state.control;
  }

  setGate(open: boolean, now: number): void {
    const { state } = this;
    if (open === state.gate) return;
    if (!open) state.gateClosedAt = now;
    else if (!this.repeats && !this.startedByGate) state.start += now - state.gateClosedAt;
    else if (state.counting || state.nextPeriod) this.reload(now);
    state.gate = open;
  }

  output(now: number): boolean {
    const elapsed = this.elapsed(now);
    const { counting, period, gate } = this.state;
    if (!counting || (this.repeats && !gate)) return this.mode !== Mode.InterruptOnTerminalCount;
    if (this.mode === Mode.RateGenerator) return elapsed % period !== period - 1;
    if (this.mode === Mode.SquareWave) return elapsed % period < period / 2;
    return this.mode >= Mode.SoftwareStrobe ? elapsed !== period : elapsed >= period;
  }

  /** The first pulse after now at which the output goes high, or `Infinity`. */
  nextRise(now: number): number {
    const elapsed = this.elapsed(now);
    const { counting, period, gate } = this.state;
    if (!counting || !gate) return Infinity;
    if (this.repeats) return now + period - (elapsed % period);
    const rise = period + (this.mode >= Mode.SoftwareStrobe ? 1 : 0);
    return elapsed < rise ? now + rise - elapsed : Infinity;
  }

  /** Makes it look as if the wait for the next rise had just ended. False if no rise was coming. */
  skipToRise(now: number): boolean {
    const skipped = this.nextRise(now) - now;
    if (skipped === Infinity) return false;
    this.state.start -= skipped;
    this.state.nextStart -= skipped;
    return true;
  }

  private reload(at: number): void {
    const { state } = this;
    Object.assign(state, { period: state.nextPeriod || state.period, counting: true, start: at });
    Object.assign(state, { nextPeriod: 0, nextStart: Infinity });
  }

  private elapsed(now: number): number {
    const { state } = this;
    if (now >= state.nextStart) this.reload(state.nextStart);
    return Math.max(0, (state.gate || this.startedByGate ? now : state.gateClosedAt) - state.start);
  }

  private count(now: number): number {
    const elapsed = this.elapsed(now);
    const { counting, period, stoppedCount } = this.state;
    if (!counting) return stoppedCount < 0 ? period : stoppedCount;
    // Pulses outgrow 32 bits, and then % calls a slow routine.
    const phase = (elapsed - Math.floor(elapsed / period) * period) | 0;
    if (this.mode === Mode.RateGenerator) return period - phase;
    // A square wave is two countdowns by twos, one for each half.
    if (this.mode === Mode.SquareWave) return (period & ~1) - 2 * (phase % ((period + 1) >> 1));
    return period + this.fullCount - (elapsed % this.fullCount);
  }

  private countBytes(now: number): number[] {
    const count = this.count(now) % this.fullCount;
    const word = this.inBcd ? toBcd(count) : count;
    const low = word & 0xff;
    const high = word >> 8;
    return this.access === Access.BothBytes ? [low, high] : [this.access === Access.LowByte ? low : high];
  }
}
