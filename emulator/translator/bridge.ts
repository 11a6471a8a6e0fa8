import { Absent, type Core } from '../cpu/core';
import { Layout, VideoLane } from '../memory';
import { type InstalledCode, MAX_REGIONS } from './installed';
import { createRuntime, type Runtime, type Services } from './runtime';
import { SampleQueue } from './samples';
import { Exit, Shared } from './shared';
import { keyOf } from './translation';

/** The way into translated code and out of it. It keeps the CPU's state exact wherever the host can see it. */
export class Bridge {
  /** How many instructions have run on the other side. */
  instructions = 0;

  private readonly shared: Int32Array;
  private readonly samples: SampleQueue;
  /** While translated code runs: the slice as it was handed over, and whether a service has cut it short. */
  private budget = 0;
  private sliceEnd = 0;
  private wasCut = false;
  /** The trap at CS:IP has been served, and its instruction has yet to run. */
  private isServed = false;

  constructor(
    private readonly cpu: Core,
    private readonly wasm: WebAssembly.Memory,
    private readonly installed: InstalledCode,
  ) {
    this.shared = new Int32Array(wasm.buffer, Layout.Translator, Shared.Count);
    this.samples = new SampleQueue(cpu, this.shared);
  }

  createRuntime(): Runtime {
    return createRuntime(this.wasm, { ...this.services(), serveTrap: this.serveTrap }, MAX_REGIONS);
  }

  /** Runs translated code from CS:IP. `isServed` tells that a trap there has been served. */
  enter(runtime: Runtime, isServed: boolean): Exit {
    const { cpu, shared } = this;
    this.isServed = isServed;
    this.takeBack(runtime.dispatch(this.handOver()));
    // What comes after a served trap is for the CPU to decide: it alone knows not to serve it again.
    if (this.isServed) cpu.endSlice();
    return shared[Shared.Exit];
  }

  /** Tells the region that is running to leave after its current instruction. */
  cut(): void {
    this.shared[Shared.Exit] = Exit.Cut;
  }

  /** Staying inside the dispatcher makes a trap cheaper than leaving it and coming back. */
  private readonly serveTrap = (key: number): number => {
    const { cpu } = this;
    this.takeBack(key);
    const { budget, control } = cpu;
    if (budget > 0) {
      cpu.serveTrap();
      this.isServed = true;
      if (cpu.control !== control || keyOf(cpu.cs, cpu.ip) !== key) cpu.endSlice();
    }
    return this.handOver();
  };

  /** Puts the CPU's state where translated code works on it, and returns CS:IP. */
  private handOver(): number {
    const { cpu, shared } = this;
    this.installed.guardDecodedCode();
    this.samples.open();
    this.sliceEnd = cpu.sliceEnd;
    this.wasCut = false;
    this.budget = shared[Shared.Budget] = cpu.budget;
    shared[Shared.Result] = cpu.result;
    shared[Shared.Carries] = cpu.carries;
    shared[Shared.Carry] = cpu.carry;
    shared[Shared.Control] = cpu.control;
    shared[Shared.InterruptLine] = cpu.interruptLine ? 1 : 0;
    shared[Shared.ShadowBudget] = Absent.None;
    shared[Shared.Exit] = Exit.None;
    shared[Shared.TrapServed] = this.isServed ? 1 : 0;
    shared[Shared.VideoLane] = cpu.memory.video?.lane ?? VideoLane.Closed;
    shared[Shared.VideoChanged] = 0;
    return keyOf(cpu.cs, cpu.ip);
  }

  private takeBack(key: number): void {
    const { cpu, shared } = this;
    const { video } = cpu.memory;
    this.samples.empty(this.sliceEnd);
    cpu.jumpFar(key >>> 16, key);
    cpu.result = shared[Shared.Result];
    cpu.carries = shared[Shared.Carries];
    cpu.carry = shared[Shared.Carry];
    cpu.control = shared[Shared.Control];
    cpu.budget = shared[Shared.Budget];
    this.instructions += this.budget - cpu.budget;
    if (this.isServed && cpu.budget !== this.budget) {
      this.isServed = false;
      cpu.passTrap();
    }
    if (shared[Shared.ShadowBudget] !== Absent.None) cpu.shadowAt = this.sliceEnd - shared[Shared.ShadowBudget];
    if (video && shared[Shared.VideoChanged] === 1) video.changed = true;
    if (this.wasCut) cpu.endSlice();
  }

  /**
   * Each sets the clock for the device, and afterwards looks whether the device has ended the slice. They are written
   * out because one wrapper for all slows a program that uses both ports and video memory by an eighth.
   */
  private services(): Services {
    const { cpu } = this;
    const { memory, ports } = cpu;
    const begin = (budget: number) => {
      this.samples.empty(this.sliceEnd);
      cpu.budget = budget;
    };
    const finish = (value: number) => {
      if (cpu.sliceEnd !== this.sliceEnd) {
        cpu.sliceEnd = this.sliceEnd;
        this.wasCut = true;
        this.cut();
      }
      return value;
    };
    return {
      read8: (address, budget) => {
        begin(budget);
        return finish(memory.read8(address));
      },
      read16: (address, budget) => {
        begin(budget);
        return finish(memory.read16(address));
      },
      write8: (address, byte, budget) => {
        begin(budget);
        memory.write8(address, byte);
        return finish(0);
      },
      write16: (address, word, budget) => {
        begin(budget);
        memory.write16(address, word);
        return finish(0);
      },
      in8: (port, budget) => {
        begin(budget);
        return finish(ports.read8(port));
      },
      in16: (port, budget) => {
        begin(budget);
        return finish(ports.read16(port));
      },
      out8: (port, byte, budget) => {
        begin(budget);
        ports.write8(port, byte);
        return finish(0);
      },
      out16: (port, word, budget) => {
        begin(budget);
        ports.write16(port, word);
        return finish(0);
      },
      escape: (code, operandAddress, instructionAddress, budget) => {
        begin(budget);
        cpu.escape(code >> 8, code & 0xff, operandAddress, instructionAddress);
        return finish(0);
      },
    };
  }
}
