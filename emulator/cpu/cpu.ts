import { ADDRESS_MASK, linear, Mark, type Memory, UPPER_MEMORY } from '../memory';
import type { PortBus } from '../ports';
import { Translator } from '../translator';
import { Absent, Core, type CpuHost, type CpuModel, type CpuStop, Vector } from './core';
import { Flag } from './flags';
import { Fpu } from './fpu/fpu';
import { interpret, interpretOne } from './interpreter';
import { describeInvalidOpcode } from './invalid-opcode';
import { REGISTER_COUNT } from './registers';
import { Sample, type Tracer } from './tracepoints';
import { type InterruptHook, STACK_SWITCH_EVENT, Watch, type WatchProgress } from './watch';

export interface CpuOptions {
  memory: Memory;
  ports: PortBus;
  host: CpuHost;
  /** Default '80186'. */
  model?: CpuModel;
  /** Whether an 8087 is fitted. Default true. */
  coprocessor?: boolean;
  /** Whether hot code is translated to WebAssembly. Only the speed depends on it. Default true. */
  translate?: boolean;
  /** Whether loops that provably change nothing are skipped. Only the speed depends on it. Default true. */
  skipIdle?: boolean;
}

export interface CpuSnapshot {
  instructions: number;
  /** All that decides what the CPU does next. Equal states give equal bytes. */
  state: Uint8Array;
  watch: WatchProgress;
}

/** The words of a snapshot's state. The coprocessor's image follows them. */
const enum Saved {
  Ip,
  Flags,
  Halted,
  Shadow,
  InterruptLine,
  NonMaskable,
  Registers,
}
const SAVED_WORDS = Saved.Registers + REGISTER_COUNT;

/** The tight loop returns this often, which lets the JavaScript engine switch to better code for it. */
const MAX_SLICE = 100_000;

/** An idle loop is looked for this long after one was last found, and four times as late after each failure. */
const FIRST_IDLE_PROBE = 1_000;
const LATEST_IDLE_PROBE = 8_000_000;
const MAX_IDLE_PERIOD = 250;

/** The processor as the rest of the PC sees it: it runs to a given instruction count, taking interrupts on the way. */
export class Cpu extends Core {
  /** How much of the clock passed in HLT or in skipped idle loops. A statistic, and no part of the state. */
  idleInstructions = 0;

  /** Absent when only the interpreter runs. */
  readonly translator: Translator | undefined;

  private readonly host: CpuHost;
  private readonly watch: Watch;
  private readonly fpu: Fpu | undefined;
  private runEnd = 0;
  private stopReason: CpuStop | undefined = undefined;
  private nonMaskablePending = false;
  private enteredInterrupt = false;
  /** Set by whatever reaches beyond registers and RAM, and so spoils the proof that a loop is idle. */
  private eventful = false;
  private polled = false;
  private probeInterval = FIRST_IDLE_PROBE;
  private untilProbe: number;

  constructor({
    memory,
    ports,
    host,
    model = '80186',
    coprocessor = true,
    translate = true,
    skipIdle = true,
  }: CpuOptions) {
    super(memory, ports, model);
    this.host = host;
    this.watch = new Watch(memory);
    this.fpu = coprocessor ? new Fpu(memory, (word) => (this.ax = word)) : undefined;
    this.translator = translate && memory.wasm && model === '80186' ? new Translator(this, memory.wasm) : undefined;
    this.untilProbe = skipIdle ? FIRST_IDLE_PROBE : Number.POSITIVE_INFINITY;
  }

  /** Runs until `instructions` reaches the count. How a run is cut into such calls changes nothing. */
  run(untilCount: number): CpuStop {
    this.runEnd = untilCount;
    this.stopReason = undefined;
    while (this.isRunning) {
      if (this.untilProbe <= 0) this.probeForIdleLoop();
      else {
        const before = this.instructions;
        this.proceed(Math.min(this.runEnd - before, this.untilProbe, MAX_SLICE));
        this.untilProbe -= this.instructions - before;
      }
    }
    return this.stopReason ?? { kind: 'limit' };
  }

  /** From any callback: `run` returns 'stopped' once the current instruction, if one has begun, is over. */
  stop(): void {
    this.stopReason ??= { kind: 'stopped' };
    this.endSlice();
  }

  /** From any callback: brings the end of the current `run` forward. */
  endRunAt(count: number): void {
    this.runEnd = Math.min(this.runEnd, count);
    if (count < this.sliceEnd) this.endSlice();
  }

  /** From a host call: the service took the time of so many instructions. */
  spend(instructions: number): void {
    this.endSlice();
    this.sliceEnd += instructions;
  }

  /**
   * From a host call: it used nothing but registers and RAM, or what stays as it is until this `run` ends.
   * A loop around it may then be found idle.
   */
  declarePoll(): void {
    this.polled = true;
  }

  /** The INTR pin. */
  setInterruptLine(raised: boolean): void {
    if (raised && !this.interruptLine) this.endSlice();
    this.interruptLine = raised;
  }

  /** Calls back before each execution of the instruction at a linear address. Returns what removes the trap. */
  addTrap(address: number, hook: () => void): () => void {
    this.endSlice();
    return this.watch.traps.add(address & ADDRESS_MASK, hook);
  }

  /** Traps that cost far less. Only the tracer that was added last gains by that. Returns the remover. */
  addTracer(tracer: Tracer): () => void {
    this.endSlice();
    const sample = new Sample(this.memory);
    return this.watch.trace(tracer, () =>
      tracer.hit(sample.of(this.codeAddress, this.instructions, (this.ss << 4) + this.sp, tracer.ownBytes)),
    );
  }

  /** Calls back when one of these interrupts has been entered, with its frame at SS:SP. Returns the remover. */
  onInterrupt(vectors: Iterable<number>, hook: InterruptHook): () => void {
    const removers = Array.from(vectors, (vector) => this.watch.interrupts.add(vector, hook));
    return () => {
      for (const remove of removers) remove();
    };
  }

  /** Calls back after the instruction that follows a load of SS, when SS:SP is whole again. Returns the remover. */
  onStackSwitch(hook: () => void): () => void {
    return this.watch.stackSwitches.add(STACK_SWITCH_EVENT, hook);
  }

  /** Between runs only. */
  snapshot(): CpuSnapshot {
    const state = Uint8Array.of(...new Uint8Array(this.savedWords().buffer), ...(this.fpu?.snapshot() ?? []));
    return { instructions: this.instructions, state, watch: { ...this.watch.progress } };
  }

  restore({ instructions, state, watch }: CpuSnapshot): void {
    const saved = new Uint16Array(state.slice(0, SAVED_WORDS * 2).buffer);
    this.fpu?.restore(state.subarray(SAVED_WORDS * 2));
    this.words.set(saved.subarray(Saved.Registers));
    this.jumpFar(this.cs, saved[Saved.Ip]);
    this.flags = saved[Saved.Flags];
    this.halted = saved[Saved.Halted] === 1;
    this.shadowAt = saved[Saved.Shadow] === 1 ? instructions : Absent.None;
    this.interruptLine = saved[Saved.InterruptLine] === 1;
    this.nonMaskablePending = saved[Saved.NonMaskable] === 1;
    this.sliceEnd = instructions;
    this.budget = 0;
    Object.assign(this.watch.progress, watch);
  }

  /** Enters an interrupt as INT does. */
  interrupt(vector: number, hardware = false): void {
    const offset = this.memory.read16(vector * 4);
    const segment = this.memory.read16(vector * 4 + 2);
    this.push(this.flags);
    this.push(this.cs);
    this.push(this.ip);
    this.control &= ~(Flag.Interrupt | Flag.Trap);
    this.jumpFar(segment, offset);
    this.halted = false;
    this.enteredInterrupt = true;
    if (this.watch.events[vector] === 0) return;
    this.eventful = true;
    for (const hook of this.watch.interrupts.of(vector)) hook(vector, hardware);
  }

  /** No interrupt may come between the loads of SS and SP: it would push its frame on a stack that is half of each. */
  stackSegmentLoaded(): void {
    this.shadowAt = this.instructions;
    if (this.watch.events[STACK_SWITCH_EVENT] === 0) return;
    this.watch.progress.stackSwitched = true;
    this.endSlice();
  }

  callHost(service: number): void {
    this.polled = false;
    this.host.hostCall(service);
    this.eventful ||= !this.polled;
    this.jumped = true;
    if (this.interruptLine || this.halted || this.control & Flag.Trap) this.endSlice();
  }

  /** A PC wires the 8087's interrupt request to NMI. */
  escape(opcode: number, modrm: number, operandAddress: number, instructionAddress: number): void {
    this.eventful = true;
    if (!this.fpu?.execute(opcode, modrm, operandAddress, instructionAddress)) return;
    this.nonMaskablePending = true;
    this.endSlice();
  }

  /** A program that has put in its own handler gets INT 6, as on an 80186. Any other stops with the reason. */
  invalidOpcode(): void {
    this.ip = this.start;
    const handler = linear(
      this.memory.read16(Vector.InvalidOpcode * 4 + 2),
      this.memory.read16(Vector.InvalidOpcode * 4),
    );
    if (handler !== 0 && handler < UPPER_MEMORY) {
      this.interrupt(Vector.InvalidOpcode);
      return;
    }
    const { cs, ip } = this;
    this.stopReason = { kind: 'invalid-opcode', cs, ip, message: describeInvalidOpcode(this.memory, cs, ip) };
    this.budget++;
    this.endSlice();
  }

  serveTrap(): void {
    this.eventful = true;
    this.watch.serveTrap(this.codeAddress, this.stackTop);
  }

  passTrap(): void {
    this.watch.progress.servedTrap = Absent.None;
  }

  get waitingTracer(): Tracer | undefined {
    return this.watch.waitingTracer;
  }

  private get isRunning(): boolean {
    return this.stopReason === undefined && this.instructions < this.runEnd;
  }

  private get codeAddress(): number {
    return (this.codeBase + this.ip) & ADDRESS_MASK;
  }

  private get stackTop(): number {
    return linear(this.ss, this.sp);
  }

  /** Does the one thing that is due: an interrupt, a sleep, a trap, a careful step, or a slice of the tight loop. */
  private proceed(sliceLength: number): void {
    const address = this.codeAddress;
    const inShadow = this.shadowAt === this.instructions;
    const atTrap = (this.memory.marks[address] & Mark.Trap) !== 0;
    if (!inShadow && (this.nonMaskablePending || (this.interruptLine && this.interruptsEnabled))) {
      this.takeHardwareInterrupt();
    } else if (this.halted) {
      this.eventful = true;
      this.skip(this.runEnd - this.instructions);
    } else if (atTrap && this.watch.progress.servedTrap !== address) {
      this.serveTrap();
    } else if (inShadow || this.control & Flag.Trap) {
      this.step();
    } else if (atTrap) {
      if (!this.runPastTrap(sliceLength)) this.step();
    } else {
      this.passTrap();
      this.beginSlice(sliceLength | 0);
      if (sliceLength === 1) interpretOne(this);
      else if (this.translator) this.translator.run();
      else interpret(this);
      this.endSlice();
    }
  }

  private runPastTrap(sliceLength: number): boolean {
    if (!this.translator || sliceLength === 1) return false;
    this.beginSlice(sliceLength | 0);
    const hasRun = this.translator.runPastTrap();
    this.endSlice();
    return hasRun;
  }

  private beginSlice(length: number): void {
    this.sliceEnd += length;
    this.budget = length;
  }

  private takeHardwareInterrupt(): void {
    const vector = this.nonMaskablePending ? Vector.NonMaskable : this.host.acknowledgeInterrupt();
    this.nonMaskablePending = false;
    this.eventful = true;
    this.watch.noteInterruption(this.codeAddress, this.stackTop);
    this.interrupt(vector, true);
  }

  /** One instruction, and whatever is due after it. */
  private step(): void {
    const { progress } = this.watch;
    const { stackSwitched } = progress;
    const wasTracing = (this.control & Flag.Trap) !== 0;
    progress.stackSwitched = this.enteredInterrupt = this.repeatSuspended = false;
    this.beginSlice(1);
    interpretOne(this);
    this.endSlice();
    if (this.stopReason?.kind === 'invalid-opcode') return;
    if (!this.repeatSuspended) this.passTrap();
    if (stackSwitched) {
      this.eventful = true;
      for (const hook of this.watch.stackSwitches.of(STACK_SWITCH_EVENT)) hook();
    }
    if (wasTracing && !this.enteredInterrupt && this.shadowAt !== this.instructions) {
      this.watch.noteInterruption(this.codeAddress, this.stackTop);
      this.interrupt(Vector.SingleStep);
    }
  }

  private skip(instructions: number): void {
    if (this.shadowAt === this.instructions) this.shadowAt += instructions;
    this.sliceEnd += instructions;
    this.idleInstructions += instructions;
  }

  /**
   * Steps until the CPU is as it was. If RAM is as it was too, and nothing outside was touched, the same instructions
   * must follow again and again until the run ends, so whole rounds of them can be left out.
   */
  private probeForIdleLoop(): void {
    const { ip, instructions, memory, ports } = this;
    const before = this.savedWords();
    let cameRound = false;
    this.eventful = memory.deviceTouched = ports.touched = false;
    const isSameRam = memory.isUnchangedBy(() => {
      for (let steps = 0; steps < MAX_IDLE_PERIOD && this.isRunning && !cameRound; steps++) {
        this.proceed(1);
        if (this.eventful || memory.deviceTouched || ports.touched) return;
        cameRound = this.ip === ip && this.savedWords().every((word, index) => word === before[index]);
      }
    });
    const isIdle = cameRound && isSameRam && this.isRunning;
    if (isIdle) {
      const remaining = this.runEnd - this.instructions;
      this.skip(remaining - (remaining % (this.instructions - instructions)));
    }
    this.probeInterval = isIdle ? FIRST_IDLE_PROBE : Math.min(this.probeInterval * 4, LATEST_IDLE_PROBE);
    this.untilProbe = this.probeInterval;
  }

  private savedWords(): Uint16Array {
    const saved = new Uint16Array(SAVED_WORDS);
    saved.set(this.words, Saved.Registers);
    saved[Saved.Ip] = this.ip;
    saved[Saved.Flags] = this.flags;
    saved[Saved.Halted] = Number(this.halted);
    saved[Saved.Shadow] = Number(this.shadowAt === this.instructions);
    saved[Saved.InterruptLine] = Number(this.interruptLine);
    saved[Saved.NonMaskable] = Number(this.nonMaskablePending);
    return saved;
  }
}
