import { Clock } from './clock';
import { Cpu } from './cpu';
import { InterruptController } from './devices/interrupt-controller';
import { Keyboard } from './devices/keyboard';
import { KeyboardController } from './devices/keyboard-controller';
import { RealTimeClock } from './devices/real-time-clock';
import { Speaker } from './devices/speaker';
import { Timer } from './devices/timer';
import { Vga } from './devices/vga/vga';
import { DEFAULT_MIPS, type MachineObserver, type MachineOptions } from './machine-types';
import { Memory } from './memory';
import { messages } from './messages';
import { Notices } from './notices';
import { PortBus } from './ports';

export const PRIMARY_CONTROLLER_PORT = 0x20;
export const SECONDARY_CONTROLLER_PORT = 0xa0;

export const enum Irq {
  Timer = 0,
  Keyboard = 1,
  Cascade = 2,
}

/** The secondary controller's lines, which are IRQ 8 to 15. */
export const enum SecondaryIrq {
  Clock = 0,
  Mouse = 4,
}

/** Written to pass a little time, or, the last two, to clear a busy signal that this 8087 never gives. */
const INERT_PORTS = [0x80, 0xeb, 0xed, 0xf0, 0xf1];

/**
 * A handler that ends its interrupt while interrupts are on gets this many instructions to return before a waiting
 * request is passed on. The 8259 would not wait, but DOSBox does, and it keeps handlers from piling up on a small stack.
 */
const GRACE_AFTER_EOI = 256;

/** What the board asks of the software in its ROM. */
export interface Firmware {
  hostCall(number: number): void;
  keyBufferIsEmpty(): boolean;
}

/** The hardware: every chip, and the wires between them. */
export class Board {
  readonly memory = new Memory();
  readonly ports = new PortBus();
  readonly cpu: Cpu;
  readonly clock: Clock;
  readonly notices: Notices;
  readonly primaryController: InterruptController;
  readonly secondaryController: InterruptController;
  readonly timer: Timer;
  readonly speaker: Speaker;
  readonly keyboardController: KeyboardController;
  readonly keyboard: Keyboard;
  readonly realTimeClock: RealTimeClock;
  readonly vga: Vga;

  constructor(
    { mips = DEFAULT_MIPS, translate, skipIdle }: MachineOptions,
    readonly observer: MachineObserver,
    firmware: Firmware,
  ) {
    const { memory, ports } = this;
    const host = { hostCall: firmware.hostCall, acknowledgeInterrupt: () => this.acknowledgeInterrupt() };
    const cpu = (this.cpu = new Cpu({ memory, ports, host, translate, skipIdle }));
    const clock = (this.clock = new Clock(cpu, Math.round(mips * 1e6)));
    const notices = (this.notices = new Notices(observer));
    const lateRequest = clock.alarm(() => primary.update());
    const primary = new InterruptController(ports, PRIMARY_CONTROLLER_PORT, (active, afterEndOfInterrupt) => {
      if (active && afterEndOfInterrupt && cpu.interruptsEnabled) lateRequest.setAt(clock.now + GRACE_AFTER_EOI);
      else cpu.setInterruptLine(active);
    });
    this.primaryController = primary;
    this.secondaryController = new InterruptController(ports, SECONDARY_CONTROLLER_PORT, (active) =>
      primary.setRequest(Irq.Cascade, active),
    );
    this.timer = new Timer(ports, clock, {
      tick: () => primary.setRequest(Irq.Timer, true),
      speakerChanged: () => this.speaker.update(),
    });
    this.speaker = new Speaker(ports, clock, this.timer, observer, () => notices.tell(messages.noSpeakerSamples));
    this.keyboardController = new KeyboardController(ports, {
      interrupt: () => primary.setRequest(Irq.Keyboard, true),
      sendToKeyboard: (byte) => this.keyboard.receive(byte),
      unknownCommand: (command) => notices.tell(messages.noControllerCommand(command)),
    });
    this.keyboard = new Keyboard(clock, this.keyboardController, {
      isBeingServed: () => primary.isServing(Irq.Keyboard),
      wantsMoreText: firmware.keyBufferIsEmpty,
    });
    this.realTimeClock = new RealTimeClock(ports, clock, (active) =>
      this.secondaryController.setRequest(SecondaryIrq.Clock, active),
    );
    this.vga = new Vga(ports, memory, clock, observer);
    for (const port of INERT_PORTS) ports.attach(port, {});
    ports.onUnclaimed = (port) => notices.tell(messages.noDevice(port));
  }

  /** Everything with a `state` for snapshots. The processor and memory save themselves. */
  get parts() {
    const { clock, notices, primaryController, secondaryController, timer, speaker } = this;
    const { keyboardController, keyboard, realTimeClock, vga } = this;
    const chips = { primaryController, secondaryController, timer, keyboardController, realTimeClock, vga };
    return { clock, notices, speaker, keyboard, ...chips };
  }

  private acknowledgeInterrupt(): number {
    const { primaryController: primary, secondaryController: secondary } = this;
    const line = primary.acknowledge();
    return line === Irq.Cascade
      ? secondary.state.firstVector + secondary.acknowledge()
      : primary.state.firstVector + line;
  }
}
