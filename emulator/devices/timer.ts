import type { Alarm, Clock } from '../clock';
import type { PortBus } from '../ports';
import { Counter } from './counter';

export const TIMER_HERTZ = 1_193_182;
export const TIMER_PORT = 0x40;
export const TIMER_CONTROL_PORT = 0x43;
/** In the place of a counter's number. */
const READ_BACK = 3;
/** With neither bit set, a control word only latches the count. */
const ACCESS_BITS = 0x30;

const enum ReadBack {
  FirstCounter = 0x02,
  WithoutStatus = 0x10,
  WithoutCount = 0x20,
}

export interface TimerWiring {
  /** Counter 0's output has gone high. */
  tick(): void;
  /** Counter 2 has been given new orders. */
  speakerChanged(): void;
}

/** The 8253, with the 8254's read-back command. Counter 0 gives the timer tick and counter 2 the speaker's tone. */
export class Timer {
  readonly counters = [new Counter(), new Counter(), new Counter()];
  readonly state = Object.fromEntries(this.counters.map((counter, number) => [number, counter.state]));
  private readonly tickAlarm: Alarm;
  private readonly pulsesPerInstruction: number;

  constructor(
    ports: PortBus,
    private readonly clock: Clock,
    private readonly wiring: TimerWiring,
  ) {
    this.pulsesPerInstruction = TIMER_HERTZ / clock.instructionsPerSecond;
    this.tickAlarm = clock.alarm(() => this.tick());
    this.counters.forEach((counter, number) => {
      ports.attach(TIMER_PORT + number, {
        read: () => counter.read(this.pulses),
        write: (byte) => this.program(number, () => counter.write(byte, this.pulses)),
      });
    });
    ports.attach(TIMER_CONTROL_PORT, { write: (byte) => this.writeControl(byte) });
  }

  /** The time, by the chip's own clock. */
  get pulses(): number {
    return Math.floor(this.clock.now * this.pulsesPerInstruction);
  }

  get nextTick(): number {
    return this.tickAlarm.due;
  }

  tickNow(): void {
    if (this.counters[0].skipToRise(this.pulses)) this.tick();
  }

  private tick(): void {
    this.wiring.tick();
    this.scheduleTick();
  }

  private scheduleTick(): void {
    const rise = this.counters[0].nextRise(this.pulses);
    const instruction = Math.ceil(rise / this.pulsesPerInstruction);
    // Rounding must not ring the alarm a pulse early, or the same rise would be scheduled again.
    this.tickAlarm.setAt(Math.floor(instruction * this.pulsesPerInstruction) < rise ? instruction + 1 : instruction);
  }

  /** Delay latches the count all the time, so this has no closure, which the engine would allocate for on each call. */
  private writeControl(byte: number): void {
    const number = byte >> 6;
    if (number === READ_BACK) this.readBack(byte);
    else if (byte & ACCESS_BITS) this.setMode(number, byte);
    else this.counters[number].latchCount(this.pulses);
  }

  private setMode(number: number, byte: number): void {
    this.program(number, () => this.counters[number].writeControl(byte));
  }

  private readBack(byte: number): void {
    const { counters, pulses } = this;
    counters.forEach((counter, chosen) => {
      if (!(byte & (ReadBack.FirstCounter << chosen))) return;
      if (!(byte & ReadBack.WithoutStatus)) counter.latchStatus(pulses);
      if (!(byte & ReadBack.WithoutCount)) counter.latchCount(pulses);
    });
  }

  private program(number: number, change: () => void): void {
    const counter = this.counters[number];
    const wasHigh = counter.output(this.pulses);
    change();
    if (number === 2) this.wiring.speakerChanged();
    if (number !== 0) return;
    // A control word sets the output high, which the interrupt controller takes for a tick like any other.
    if (!wasHigh && counter.output(this.pulses)) this.wiring.tick();
    this.scheduleTick();
  }
}
