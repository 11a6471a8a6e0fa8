import type { Alarm, Clock } from '../clock';
import { fromBcd, toBcd } from '../numbers';
import type { PortBus } from '../ports';

export const MILLISECONDS_PER_DAY = 86_400_000;
const INDEX_PORT = 0x70;

export const enum ClockRegister {
  Seconds = 0,
  Minutes = 2,
  Hours = 4,
  Weekday = 6,
  Day = 7,
  Month = 8,
  Year = 9,
  StatusA = 0x0a,
  StatusB = 0x0b,
  StatusC = 0x0c,
  StatusD = 0x0d,
  Century = 0x32,
}

const enum StatusA {
  Rate = 0x0f,
  /** With both bits set, the divider is held at reset. */
  DividerReset = 0x60,
  UpdateInProgress = 0x80,
  /** A 32,768 Hz crystal, and 1,024 periodic events a second. */
  Standard = 0x26,
}

const enum StatusB {
  Hours24 = 0x02,
  Binary = 0x04,
  Set = 0x80,
}

/** Each is a flag in register C, and the same bit of register B lets it interrupt. */
const enum ClockEvent {
  UpdateEnded = 0x10,
  Alarm = 0x20,
  Periodic = 0x40,
}

const INTERRUPT_REQUESTED = 0x80;
const BATTERY_IS_GOOD = 0x80;
const AFTERNOON = 0x80;
/** An alarm byte from here up matches any time. */
const ANY_TIME = 0xc0;
/** The update takes 1,984 microseconds, and is announced 244 before. */
const UPDATE_MILLISECONDS = 2.228;
const SECONDS_PER_DAY = MILLISECONDS_PER_DAY / 1000;
/** Each is followed by its alarm byte. */
const TIME_OF_DAY = [ClockRegister.Seconds, ClockRegister.Minutes, ClockRegister.Hours];

/** For each register that shows the time: how to read it from a date, and how to put it in. */
const FIELDS: Record<number, [(date: Date) => number, (date: Date, value: number) => unknown]> = {
  [ClockRegister.Seconds]: [(date) => date.getUTCSeconds(), (date, value) => date.setUTCSeconds(value)],
  [ClockRegister.Minutes]: [(date) => date.getUTCMinutes(), (date, value) => date.setUTCMinutes(value)],
  [ClockRegister.Hours]: [(date) => date.getUTCHours(), (date, value) => date.setUTCHours(value)],
  [ClockRegister.Weekday]: [(date) => date.getUTCDay() + 1, () => {}],
  [ClockRegister.Day]: [(date) => date.getUTCDate(), (date, value) => date.setUTCDate(value)],
  [ClockRegister.Month]: [(date) => date.getUTCMonth() + 1, (date, value) => date.setUTCMonth(value - 1)],
  [ClockRegister.Year]: [
    (date) => date.getUTCFullYear() % 100,
    (date, value) => date.setUTCFullYear((value < 80 ? 2000 : 1900) + value),
  ],
  [ClockRegister.Century]: [(date) => Math.floor(date.getUTCFullYear() / 100), () => {}],
};

/** The year before the month before the day, so that no day spills into the next month. */
const SETTING_ORDER = Object.keys(FIELDS).map(Number).reverse();

/**
 * The MC146818 clock and its CMOS memory. Its events are worked out when somebody looks, or when one may interrupt.
 * Left out: daylight saving, and a weekday that disagrees with the date.
 */
export class RealTimeClock {
  readonly state = { index: 0, memory: new Uint8Array(128), timeAtStart: 0, events: 0, lastLook: 0, requesting: false };
  private readonly wakeUp: Alarm;

  constructor(
    ports: PortBus,
    private readonly clock: Clock,
    private readonly interrupt: (active: boolean) => void,
  ) {
    const { state } = this;
    this.wakeUp = clock.alarm(() => {
      this.noteEvents();
      this.updateRequest();
    });
    ports.attach(INDEX_PORT, { write: (byte) => (state.index = byte & 0x7f) });
    ports.attach(INDEX_PORT + 1, {
      read: () => this.read(state.index),
      write: (byte) => this.write(state.index, byte),
    });
  }

  /** In the form of `FileDetails.modified`. */
  get time(): number {
    return this.state.timeAtStart + Math.floor(this.clock.seconds * 1000);
  }

  set time(time: number) {
    this.noteEvents();
    this.state.timeAtStart += time - this.time;
    this.state.lastLook = this.exactTime;
    this.updateRequest();
  }

  /** Running, in decimal digits and 24 hours, without interrupts. */
  reset(): void {
    this.write(ClockRegister.StatusA, StatusA.Standard);
    this.write(ClockRegister.StatusB, StatusB.Hours24);
  }

  read(register: number): number {
    const { state } = this;
    if (register in FIELDS && !this.isStopped) return this.shown(register, this.time);
    if (register === ClockRegister.StatusD) return BATTERY_IS_GOOD;
    if (register === ClockRegister.StatusC) return this.takeEvents();
    if (register !== ClockRegister.StatusA) return state.memory[register];
    const isUpdating = !this.isStopped && this.exactTime % 1000 >= 1000 - UPDATE_MILLISECONDS;
    return (state.memory[register] & ~StatusA.UpdateInProgress) | (isUpdating ? StatusA.UpdateInProgress : 0);
  }

  write(register: number, byte: number): void {
    const { memory } = this.state;
    this.noteEvents();
    const [wasStopped, dividerWasReset] = [this.isStopped, this.dividerIsReset];
    if (!wasStopped) for (const field of SETTING_ORDER) memory[field] = this.read(field);
    const startsSetting = register === ClockRegister.StatusB && byte & ~memory[register] & StatusB.Set;
    memory[register] = startsSetting ? byte & ~ClockEvent.UpdateEnded : byte;
    // A divider that is let go gives its first update half a second later. The SET bit leaves it running.
    if (dividerWasReset && !this.dividerIsReset) this.time += 500 - (this.time % 1000);
    if (wasStopped && !this.isStopped) this.takeTime(SETTING_ORDER, new Date(this.time % 1000));
    else if (register in FIELDS && !wasStopped) this.takeTime([register], new Date(this.time));
    this.updateRequest();
  }

  private get exactTime(): number {
    return this.state.timeAtStart + this.clock.seconds * 1000;
  }

  private get dividerIsReset(): boolean {
    return (this.state.memory[ClockRegister.StatusA] & StatusA.DividerReset) === StatusA.DividerReset;
  }

  /** Meanwhile the time's registers are plain memory, and may be written in any order. */
  private get isStopped(): boolean {
    return this.dividerIsReset || (this.state.memory[ClockRegister.StatusB] & StatusB.Set) !== 0;
  }

  /** From one periodic event to the next, in milliseconds. Rates 1 and 2 repeat 8 and 9. */
  private get period(): number {
    const rate = this.state.memory[ClockRegister.StatusA] & StatusA.Rate;
    if (rate === 0 || this.dividerIsReset) return Infinity;
    return (1000 * 2 ** (rate <= 2 ? rate + 7 : rate)) / 0x10000;
  }

  private noteEvents(): void {
    const { state, period } = this;
    const [before, now] = [state.lastLook, this.exactTime];
    state.lastLook = now;
    if (Math.floor(now / period) > Math.floor(before / period)) state.events |= ClockEvent.Periodic;
    if (this.isStopped) return;
    const last = Math.floor(now / 1000);
    const first = Math.max(Math.floor(before / 1000), last - SECONDS_PER_DAY) + 1;
    for (let second = first; second <= last && !(state.events & ClockEvent.Alarm); second++) {
      if (this.alarmMatches(second * 1000)) state.events |= ClockEvent.Alarm;
    }
    if (first <= last) state.events |= ClockEvent.UpdateEnded;
  }

  private alarmMatches(time: number): boolean {
    return TIME_OF_DAY.every((register) => {
      const wanted = this.state.memory[register + 1];
      return wanted >= ANY_TIME || wanted === this.shown(register, time);
    });
  }

  private takeEvents(): number {
    const { state } = this;
    this.noteEvents();
    const { events } = state;
    state.events = 0;
    this.updateRequest();
    return events | (events & state.memory[ClockRegister.StatusB] ? INTERRUPT_REQUESTED : 0);
  }

  /** The line stays up until register C is read, so a handler that forgets to read it is called only once. */
  private updateRequest(): void {
    const { state } = this;
    const enabled = state.memory[ClockRegister.StatusB];
    const requesting = (state.events & enabled) !== 0;
    if (requesting !== state.requesting) this.interrupt(requesting);
    state.requesting = requesting;
    const interval = Math.min(
      enabled & ClockEvent.Periodic ? this.period : Infinity,
      enabled & (ClockEvent.Alarm | ClockEvent.UpdateEnded) ? 1000 : Infinity,
    );
    this.wakeUp.setAfter(requesting ? Infinity : (interval - (this.exactTime % interval)) / 1000);
  }

  private shown(register: number, time: number): number {
    return this.encode(register, FIELDS[register][0](new Date(time)));
  }

  private takeTime(registers: number[], date: Date): void {
    for (const register of registers) FIELDS[register][1](date, this.decode(register, this.state.memory[register]));
    this.time = date.getTime();
  }

  private encode(register: number, value: number): number {
    const form = this.state.memory[ClockRegister.StatusB];
    const digits = (number: number) => (form & StatusB.Binary ? number : toBcd(number));
    if (register !== ClockRegister.Hours || form & StatusB.Hours24) return digits(value);
    return digits(value % 12 || 12) | (value >= 12 ? AFTERNOON : 0);
  }

  private decode(register: number, byte: number): number {
    const form = this.state.memory[ClockRegister.StatusB];
    const number = (digits: number) => (form & StatusB.Binary ? digits : fromBcd(digits));
    if (register !== ClockRegister.Hours || form & StatusB.Hours24) return number(byte);
    return (number(byte & ~AFTERNOON) % 12) + (byte & AFTERNOON ? 12 : 0);
  }
}
