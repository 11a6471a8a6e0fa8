import { encodeCp866, type Message } from '../../text';
import { type Board, Irq, PRIMARY_CONTROLLER_PORT, SECONDARY_CONTROLLER_PORT, SecondaryIrq } from '../board';
import { Flag } from '../cpu';
import { END_OF_INTERRUPT } from '../devices/interrupt-controller';
import { PULSES_PER_REFRESH, SPEAKER_PORT } from '../devices/speaker';
import { TIMER_CONTROL_PORT, TIMER_PORT } from '../devices/timer';
import { linear } from '../memory';
import { messages } from '../messages';
import { BiosData } from './data-area';
import { KEYBOARD_INTERCEPT, KeyboardService } from './keyboard-service';
import { MouseDriver } from './mouse-driver';
import { Crash, type Functions, Op, ROM_SEGMENT, type Rom } from './rom';
import { TimeOfDay } from './time-of-day';
import { Display } from './video/display';
import { installVideoService } from './video/video-service';

/** One floppy drive, an 8087, a PS/2 mouse, 80 columns in colour, and one printer. */
const EQUIPMENT = 0x4027;
const MEMORY_KILOBYTES = 640;
const LPT1_PORT = 0x378;
const PRINTER_READY = 0x90;
const UNSUPPORTED = 0x86;
const RESET_ADDRESS = linear(0xffff, 0);
const MODEL_AT = 0xfc;
const PRIMARY_VECTORS = 0x08;
const SECONDARY_VECTORS = 0x70;
/** Left empty for programs, which look for a free vector by that. */
const USER_VECTORS = { first: 0x60, last: 0x66 };

/** The control words of the timer's three counters. */
const enum TimerMode {
  Tick = 0x36,
  Refresh = 0x54,
  Tone = 0xb6,
}
const TICK_PERIOD = 0x10000;
const BEEP_PERIOD = 0x533;
/** The first and the last of an interrupt controller's initialisation words. */
const CASCADED_ON_EDGES = 0x11;
const FOR_8086 = 1;

const maskOfAllBut = (...lines: number[]) => lines.reduce((mask, line) => mask & ~(1 << line), 0xff);

/** The firmware of an AT with a VGA and a mouse driver. */
export class Bios {
  readonly display: Display;
  readonly keyboard: KeyboardService;
  readonly time: TimeOfDay;
  readonly mouse: MouseDriver;

  constructor(
    private readonly board: Board,
    private readonly rom: Rom,
    print: (byte: number) => void,
  ) {
    this.installDefaultHandlers();
    this.display = new Display(board, rom);
    installVideoService(board, rom, this.display);
    this.keyboard = new KeyboardService(board, rom);
    this.time = new TimeOfDay(board, rom);
    this.mouse = new MouseDriver(board, rom, this.display);
    this.installSmallServices(print);
  }

  /** Sets up the chips and the data area, as after power-on. The screen, the time and typed keys are left. */
  setUpHardware({ keepTimer = false } = {}): void {
    const { ports, memory, timer, keyboardController, realTimeClock } = this.board;
    const send = (port: number, ...bytes: number[]) => {
      for (const byte of bytes) ports.write8(port, byte);
    };
    // A count in progress is left to run if it is the standard one, so that no tick is lost or early.
    if (!keepTimer && timer.counters[0].wavePeriod !== TICK_PERIOD) {
      send(TIMER_CONTROL_PORT, TimerMode.Tick);
      send(TIMER_PORT, TICK_PERIOD & 0xff, TICK_PERIOD >> 8);
    }
    send(TIMER_CONTROL_PORT, TimerMode.Refresh, TimerMode.Tone);
    send(TIMER_PORT + 1, PULSES_PER_REFRESH);
    send(TIMER_PORT + 2, BEEP_PERIOD & 0xff, BEEP_PERIOD >> 8);
    send(SPEAKER_PORT, 0);
    realTimeClock.reset();
    send(SECONDARY_CONTROLLER_PORT, CASCADED_ON_EDGES);
    send(SECONDARY_CONTROLLER_PORT + 1, SECONDARY_VECTORS, Irq.Cascade, FOR_8086, maskOfAllBut(SecondaryIrq.Mouse));
    send(PRIMARY_CONTROLLER_PORT, CASCADED_ON_EDGES);
    send(PRIMARY_CONTROLLER_PORT + 1, PRIMARY_VECTORS, 1 << Irq.Cascade, FOR_8086);
    send(PRIMARY_CONTROLLER_PORT + 1, maskOfAllBut(Irq.Timer, Irq.Keyboard, Irq.Cascade));
    // A key that came while the controller was being set up has lost its interrupt.
    this.board.primaryController.setRequest(Irq.Keyboard, keyboardController.state.unread);
    memory.write16(BiosData.Equipment, EQUIPMENT);
    memory.write16(BiosData.MemoryKilobytes, MEMORY_KILOBYTES);
    memory.write16(BiosData.PrinterPort, LPT1_PORT);
    memory.write8(BiosData.HardDisks, 1);
    keyboardController.reset();
    this.board.keyboard.reset();
    this.keyboard.mendBuffer();
    this.mouse.reset();
  }

  private installDefaultHandlers(): void {
    const { rom } = this;
    const { memory } = this.board;
    const ignore = rom.interruptReturn;
    const endInterrupt = (...controllers: number[]) =>
      rom.place(
        Op.PushAx,
        Op.MoveToAl,
        END_OF_INTERRUPT,
        ...controllers.map((port) => [Op.Out, port]),
        Op.PopAx,
        Op.Iret,
      );
    const endPrimary = endInterrupt(PRIMARY_CONTROLLER_PORT);
    const endBoth = endInterrupt(SECONDARY_CONTROLLER_PORT, PRIMARY_CONTROLLER_PORT);
    for (let vector = 0; vector < 256; vector++) {
      if (vector >= USER_VECTORS.first && vector <= USER_VECTORS.last) continue;
      const group = vector & ~7;
      rom.setDefaultVector(
        vector,
        group === PRIMARY_VECTORS ? endPrimary : group === SECONDARY_VECTORS ? endBoth : ignore,
      );
    }
    const restart = rom.place(
      rom.hostCall(() => {
        throw new Crash(messages.restarted);
      }),
    );
    rom.setDefaultVector(0x19, restart);
    const jump = [Op.JumpFar, restart & 0xff, restart >> 8, ROM_SEGMENT & 0xff, ROM_SEGMENT >> 8];
    memory.writeBytes(RESET_ADDRESS, [...jump, ...encodeCp866('01/01/92'), 0, MODEL_AT]);
  }

  private installSmallServices(print: (byte: number) => void): void {
    const { rom } = this;
    const { cpu, memory, notices } = this.board;
    const refuse = (message: Message, status: number) => () => {
      notices.tell(message);
      cpu.ah = status;
      rom.returnFlag(Flag.Carry, true);
    };
    rom.service(0x11, () => (cpu.ax = memory.read16(BiosData.Equipment)));
    rom.service(0x12, () => (cpu.ax = memory.read16(BiosData.MemoryKilobytes)));
    rom.service(0x13, refuse(messages.noDiskSectors, 0x80));
    rom.service(0x14, refuse(messages.noSerialPort, 0x80));
    rom.service(0x67, refuse(messages.noExpandedMemory, 0x84));
    rom.service(0x17, () => {
      if (cpu.ah === 0) print(cpu.al);
      cpu.ah = PRINTER_READY;
    });
    const system = this.systemFunctions();
    rom.service(0x15, () => {
      if (cpu.ah === KEYBOARD_INTERCEPT) return;
      rom.returnFlag(Flag.Carry, false);
      if (cpu.ah in system) system[cpu.ah]();
      else refuse(messages.noFunction(0x15, cpu.ah), UNSUPPORTED)();
    });
  }

  /** INT 15h. */
  private systemFunctions(): Functions {
    const { rom } = this;
    const { cpu, clock } = this.board;
    const configuration = rom.place(8, 0, MODEL_AT, 1, 0, 0x70, 0, 0, 0, 0);
    // The wait is a countdown in the caller's own registers, so that each thread can have one.
    // biome-ignore format: a listing
    const countDown = rom.place(
      0x83, 0xea, 1, // sub dx, 1
      0x83, 0xd9, 0, // sbb cx, 0
      Op.JumpIfNoCarry, -8,
      Op.PopDx, Op.PopCx,
      Op.Iret,
    );
    const instructionsPerRound = 3;
    return {
      0x86: () => {
        const microseconds = cpu.cx * 0x10000 + cpu.dx;
        const rounds = Math.min(
          0xffffffff,
          Math.floor((microseconds * clock.instructionsPerSecond) / 1e6 / instructionsPerRound),
        );
        cpu.push(cpu.cx);
        cpu.push(cpu.dx);
        [cpu.cx, cpu.dx] = [rounds >>> 16, rounds];
        rom.jumpTo(countDown);
      },
      0x88: () => (cpu.ax = 0), // no extended memory
      0x90: () => (cpu.ah = 0), // "device busy" and "interrupt complete", for multitaskers to hook
      0x91: () => (cpu.ah = 0),
      0xc0: () => ([cpu.ah, cpu.es, cpu.bx] = [0, ROM_SEGMENT, configuration]),
    };
  }
}
