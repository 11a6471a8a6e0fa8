import type { Alarm, Clock } from '../clock';
import type { MachineObserver } from '../machine-types';
import type { PortBus } from '../ports';
import { TIMER_HERTZ, type Timer } from './timer';

export const SPEAKER_PORT = 0x61;
const TIMER_GATE = 1;
const SPEAKER_ON = 2;
const REFRESH_TOGGLE = 0x10;
const TIMER_OUTPUT = 0x20;
export const PULSES_PER_REFRESH = 18;
const CLICKS_THAT_MAKE_A_SOUND = 50;
const BELL_HERTZ = 896;
const BELL_SECONDS = 0.15;

/** Port 61h and the speaker behind it. Left out: sound made by switching the port's bit on and off. */
export class Speaker {
  readonly state = { port: 0, tone: 0, clicks: 0 };
  private readonly bellAlarm: Alarm;

  constructor(
    ports: PortBus,
    clock: Clock,
    private readonly timer: Timer,
    private readonly observer: MachineObserver,
    drivenByHand: () => void,
  ) {
    const { state } = this;
    const counter = timer.counters[2];
    this.bellAlarm = clock.alarm(() => this.update());
    ports.attach(SPEAKER_PORT, {
      read: () =>
        state.port |
        ((Math.floor(timer.pulses / PULSES_PER_REFRESH) % 2) * REFRESH_TOGGLE) |
        (counter.output(timer.pulses) ? TIMER_OUTPUT : 0),
      write: (byte) => {
        const isClick = (state.port ^ byte) & SPEAKER_ON && !((state.port | byte) & TIMER_GATE);
        if (isClick && ++state.clicks === CLICKS_THAT_MAKE_A_SOUND) drivenByHand();
        state.port = byte & 0x0f;
        counter.setGate((byte & TIMER_GATE) !== 0, timer.pulses);
        this.update();
      },
    });
  }

  ringBell(): void {
    this.bellAlarm.setAfter(BELL_SECONDS);
    this.update();
  }

  update(): void {
    const { state } = this;
    const period = state.port & SPEAKER_ON ? this.timer.counters[2].wavePeriod : 0;
    const tone = period ? TIMER_HERTZ / period : this.bellAlarm.due < Infinity ? BELL_HERTZ : 0;
    if (tone === state.tone) return;
    state.tone = tone;
    this.observer.toneChanged?.(tone);
  }
}
