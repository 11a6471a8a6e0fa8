import { type Board, PRIMARY_CONTROLLER_PORT } from '../board';
import { Flag } from '../cpu';
import { END_OF_INTERRUPT } from '../devices/interrupt-controller';
import { ClockRegister, MILLISECONDS_PER_DAY } from '../devices/real-time-clock';
import { readPointer, writePointer } from '../far-pointer';
import { BiosData } from './data-area';
import { type Functions, Op, type Rom } from './rom';

const TICKS_PER_DAY = 0x1800b0;
export const TIMER_VECTOR = 0x08;
export const USER_TICK_VECTOR = 0x1c;
const TIME_VECTOR = 0x1a;

/** INT 8, which counts timer ticks, and INT 1Ah. The count is DOS's time of day, so a faster timer hurries it. */
export class TimeOfDay {
  /** Days since 1970. */
  readonly state = { day: 0 };

  constructor(
    private readonly board: Board,
    private readonly rom: Rom,
  ) {
    // biome-ignore format: a listing
    rom.setDefaultVector(TIMER_VECTOR, rom.place(
      Op.PushDs, Op.PushAx, Op.PushDx, // handlers of INT 1Ch may rely on IBM's BIOS saving these
      rom.hostCall(() => this.tick()),
      Op.Int, USER_TICK_VECTOR,
      Op.Cli,
      Op.MoveToAl, END_OF_INTERRUPT, Op.Out, PRIMARY_CONTROLLER_PORT,
      Op.PopDx, Op.PopAx, Op.PopDs,
      Op.Iret,
    ));
    const functions = this.functions();
    rom.service(TIME_VECTOR, () => rom.dispatch(TIME_VECTOR, functions, board.cpu.ah));
  }

  /** In the form of `FileDetails.modified`. */
  get now(): number {
    const sinceMidnight = Math.floor(((this.ticks % TICKS_PER_DAY) * MILLISECONDS_PER_DAY) / TICKS_PER_DAY);
    return this.state.day * MILLISECONDS_PER_DAY + sinceMidnight;
  }

  /** Sets the CMOS clock too. A time falls between two ticks; the one taken reads back as the same second. */
  set now(time: number) {
    this.board.realTimeClock.time = time;
    this.state.day = Math.floor(time / MILLISECONDS_PER_DAY);
    const ticks = ((time % MILLISECONDS_PER_DAY) * TICKS_PER_DAY) / MILLISECONDS_PER_DAY;
    this.ticks = time % 1000 < 500 ? Math.ceil(ticks) : Math.floor(ticks);
  }

  setDay(day: number): void {
    const { realTimeClock } = this.board;
    this.state.day = day;
    realTimeClock.time = day * MILLISECONDS_PER_DAY + (realTimeClock.time % MILLISECONDS_PER_DAY);
  }

  private get ticks(): number {
    return readPointer(this.board.memory, BiosData.Ticks) >>> 0;
  }

  private set ticks(ticks: number) {
    writePointer(this.board.memory, BiosData.Ticks, ticks);
  }

  private tick(): void {
    this.board.cpu.ds = BiosData.Start >> 4;
    this.ticks++;
    if (this.ticks < TICKS_PER_DAY) return;
    this.ticks = 0;
    this.state.day++;
    this.board.memory.write8(BiosData.MidnightPassed, 1);
  }

  private functions(): Functions {
    const { cpu, memory, realTimeClock } = this.board;
    const readClock = (registers: number[]) => {
      [cpu.ch, cpu.cl, cpu.dh, cpu.dl = 0] = registers.map((register) => realTimeClock.read(register));
      this.rom.returnFlag(Flag.Carry, false);
    };
    return {
      0x00: () => {
        [cpu.cx, cpu.dx, cpu.al] = [this.ticks >>> 16, this.ticks, memory.read8(BiosData.MidnightPassed)];
        memory.write8(BiosData.MidnightPassed, 0);
        cpu.declarePoll();
      },
      0x01: () => {
        this.ticks = (cpu.cx << 16) | cpu.dx;
        memory.write8(BiosData.MidnightPassed, 0);
      },
      0x02: () => readClock([ClockRegister.Hours, ClockRegister.Minutes, ClockRegister.Seconds]),
      0x03: () => {
        realTimeClock.write(ClockRegister.Hours, cpu.ch);
        realTimeClock.write(ClockRegister.Minutes, cpu.cl);
        realTimeClock.write(ClockRegister.Seconds, cpu.dh);
      },
      0x04: () => readClock([ClockRegister.Century, ClockRegister.Year, ClockRegister.Month, ClockRegister.Day]),
      0x05: () => {
        // The 31st must not spill into the next month on the way.
        realTimeClock.write(ClockRegister.Day, 1);
        realTimeClock.write(ClockRegister.Year, cpu.cl);
        realTimeClock.write(ClockRegister.Month, cpu.dh);
        realTimeClock.write(ClockRegister.Day, cpu.dl);
      },
    };
  }
}
