import type { Width } from '../cpu/alu';
import { Register } from '../cpu/registers';
import { Layout, UPPER_MEMORY } from '../memory';
import { CALLABLE, type Callable, REGION_PARAMETERS } from './runtime';
import { type Exit, registerAddress, Shared, setShared, shared } from './shared';
import {
  add,
  and,
  below,
  type Code,
  call,
  choose,
  code,
  get,
  load,
  not,
  Op,
  or,
  set,
  shiftLeft,
  shiftRight,
  store,
  subtract,
  unsigned,
  type Value,
  when,
} from './wasm';

/** A region's locals. The first two are its parameters. */
export const enum Local {
  Block,
  Key,
  /** As it was at the start of the current block. */
  Budget,
  Result,
  Carries,
  Carry,
  /** The operands of the last comparison. */
  Left,
  Right,
  /** Eight general registers, then the segment registers times 16. */
  Registers,
  Temporaries = Registers + 12,
}

/** From here on a segment reaches upper memory. */
export const FIRST_UPPER_SEGMENT = 0x9000;

/** Somewhere that an instruction reads or writes. A value that is written must fit the width. */
export interface Place {
  read(): Value;
  write(value: Value): void;
}

export type FlagLocal = Local.Result | Local.Carries | Local.Carry;

/** An assignment to a flag local. Its place in the body stays empty unless something turns out to need it. */
interface Assignment {
  place: number;
  code: Code;
  /** Those whose value it uses. */
  inputs: readonly Assignment[];
}

/** For Result, Carries and Carry: the assignments whose value the local may hold. */
export type PendingFlags = readonly (readonly Assignment[])[];

const NONE: readonly Assignment[] = [];
export const NOTHING_PENDING: PendingFlags = [NONE, NONE, NONE];

/** Writes the body of a region's function: knows where the guest's state is, and how to leave with it exact. */
export class Writer {
  readonly body: Code[] = [];
  /** The registers that the prologue must load, and those that the epilogue must store. */
  readonly used = new Set<Register>();
  readonly written = new Set<Register>();
  readonly services: string[] = [];
  /** The segments that were accessed without checks, which the prologue must vouch for. */
  readonly relied = new Set<Register>();
  pending = NOTHING_PENDING;
  /** The width of the comparison whose operands are in Left and Right, while the flags are still its own. */
  comparison: Width | undefined = undefined;
  /** Instructions of this block that the budget has not been charged for, the current one included. */
  uncharged = 0;
  /** The current instruction's. */
  offset = 0;
  /** The current instruction calls a service that may ask for an exit. */
  mayBeCut = false;
  locals = Local.Temporaries - REGION_PARAMETERS;

  /** The open WebAssembly blocks, each under a name that a branch can ask for. The outermost one leads out. */
  private readonly scopes: unknown[] = [this];
  private nextTemporary: number = Local.Temporaries;

  constructor(
    readonly cs: number,
    /** The most instructions that can run between two looks at the budget. */
    readonly reserve: number,
    private readonly trusted: readonly Register[],
  ) {}

  beginInstruction(offset: number): void {
    this.offset = offset;
    this.uncharged++;
    this.mayBeCut = false;
    this.nextTemporary = Local.Temporaries;
  }

  emit(piece: Code): void {
    this.body.push(piece);
  }

  /** Evaluates now what is used later or twice. It lasts to the end of the instruction. */
  hold(value: Value): Value {
    if (typeof value === 'number') return value;
    const local = this.nextTemporary++;
    this.locals = Math.max(this.locals, this.nextTemporary - REGION_PARAMETERS);
    this.emit(set(local, value));
    return get(local);
  }

  // Control.

  open(kind: Op.Block | Op.Loop | Op.If, name?: unknown): void {
    this.emit(kind);
    this.scopes.push(name);
  }

  close(): void {
    this.emit(Op.End);
    this.scopes.pop();
  }

  when(condition: Value, body: () => void): void {
    const { pending } = this;
    this.emit(code(condition));
    this.open(Op.If);
    body();
    this.close();
    this.pending = mergePending(pending, this.pending);
  }

  branch(name: unknown, condition?: Value): void {
    const depth = unsigned(this.scopes.length - 1 - this.scopes.lastIndexOf(name));
    this.emit(condition === undefined ? Op.Branch + depth : code(condition) + Op.BranchIf + depth);
  }

  get budgetLeft(): Value {
    return subtract(get(Local.Budget), this.uncharged);
  }

  charge(): void {
    if (this.uncharged > 0) this.emit(set(Local.Budget, this.budgetLeft));
    this.uncharged = 0;
  }

  /** Leaves the region with the current instruction done. */
  leave(ip: Value, cs: Value = this.cs, uncharged = this.uncharged): void {
    for (const assignments of this.pending) this.need(assignments);
    if (uncharged !== 0) this.emit(set(Local.Budget, subtract(get(Local.Budget), uncharged)));
    this.emit(code(or(ip, shiftLeft(cs, 16))));
    this.branch(this);
  }

  /** Hands the current instruction, which has changed nothing yet, back to the host. */
  giveUp(exit: Exit): void {
    this.setShared(Shared.Exit, exit);
    this.leave(this.offset, this.cs, this.uncharged - 1);
  }

  leaveIfCut(ip: number): void {
    if (this.mayBeCut) this.when(shared(Shared.Exit), () => this.leave(ip));
  }

  setShared(word: Shared, value: Value): void {
    this.emit(setShared(word, value));
  }

  callService(name: Callable, ...values: Value[]): Code {
    if (!this.services.includes(name)) this.services.push(name);
    this.mayBeCut ||= !name.startsWith('read') && name !== 'takeSample';
    return call(this.services.indexOf(name), ...values, this.budgetLeft);
  }

  /** Calls a service for its effect. */
  perform(name: Callable, ...values: Value[]): Code {
    return this.callService(name, ...values) + Op.Drop;
  }

  get imports(): typeof CALLABLE {
    return this.services.flatMap((used) => CALLABLE.filter(({ name }) => name === used));
  }

  // Flags.

  flags(local: FlagLocal): Value {
    this.need(this.pending[local - Local.Result]);
    return get(local);
  }

  /** `inputs` are what a value needs that was made from the local's own, without `flags`. */
  setFlags(local: FlagLocal, value: Value, inputs = NONE): void {
    const assignment = { place: this.body.push('') - 1, code: set(local, value), inputs };
    this.pending = this.pending.with(local - Local.Result, [assignment]);
    this.comparison = undefined;
  }

  /** Changes a part of a flag local. Its old value is needed only if the new one is. */
  updateFlags(local: FlagLocal, update: (old: Value) => Value): void {
    this.setFlags(local, update(get(local)), this.pending[local - Local.Result]);
  }

  private need(assignments: readonly Assignment[]): void {
    for (let index = 0; index < assignments.length; index++) {
      const { place, code, inputs } = assignments[index];
      if (this.body[place] !== '') continue;
      this.body[place] = code;
      this.need(inputs);
    }
  }

  // Registers.

  word(register: Register): Value {
    if (register >= Register.ES) return shiftRight(this.base(register), 4);
    this.used.add(register);
    return get(Local.Registers + register);
  }

  /** Segment registers go to memory at once, since devices may look at them. */
  setWord(register: Register, value: Value): void {
    if (register >= Register.ES) {
      const segment = this.hold(value);
      this.emit(store(16, registerAddress(register), segment));
      this.emit(set(Local.Registers + register, shiftLeft(segment, 4)));
    } else {
      this.used.add(register);
      this.written.add(register);
      this.emit(set(Local.Registers + register, value));
    }
  }

  addToWord(register: Register, amount: Value): void {
    this.setWord(register, and(add(this.word(register), amount), 0xffff));
  }

  /** Byte registers are numbered as in instructions. */
  register(width: Width, number: number): Place {
    if (width === 16) return { read: () => this.word(number), write: (value) => this.setWord(number, value) };
    const whole = number & 3;
    const shift = number < 4 ? 0 : 8;
    return {
      read: () => (shift ? shiftRight(this.word(whole), 8) : and(this.word(whole), 0xff)),
      write: (value) => this.setWord(whole, or(and(this.word(whole), 0xff00 >> shift), shiftLeft(value, shift))),
    };
  }

  base(segment: Register): Value {
    if (segment === Register.CS) return this.cs << 4;
    this.used.add(segment);
    return get(Local.Registers + segment);
  }

  // Memory.

  /**
   * A trusted segment is known to hold nothing but plain RAM. Through any other, upper memory and marked bytes go
   * to the host. `giveUpInstead` is for an instruction that may yet be handed back, and so must not read a device.
   */
  memory(width: Width, segment: Register, offset: Value, giveUpInstead?: Exit): Place {
    const address = this.hold(add(this.base(segment), offset));
    const direct = load(width, address);
    if (this.trusted.includes(segment)) {
      this.relied.add(segment);
      return { read: () => direct, write: (value) => this.emit(store(width, address, value)) };
    }
    const isLow = segment === Register.CS && this.cs < FIRST_UPPER_SEGMENT;
    const isPlain = below(address, UPPER_MEMORY - 1);
    if (giveUpInstead !== undefined && !isLow) this.when(not(isPlain), () => this.giveUp(giveUpInstead));
    return {
      read: () =>
        isLow || giveUpInstead !== undefined
          ? direct
          : choose(isPlain, direct, this.callService(`read${width}`, address)),
      write: (value) => {
        const held = this.hold(value);
        this.emit(
          when(
            load(width, address, Layout.Marks),
            this.perform(`write${width}`, address, held),
            store(width, address, held),
          ),
        );
      },
    };
  }

  /** The word so many bytes above the top of the stack. */
  stack(distance: number, giveUpInstead?: Exit): Place {
    const top = this.word(Register.SP);
    return this.memory(16, Register.SS, distance === 0 ? top : and(add(top, distance), 0xffff), giveUpInstead);
  }

  push(value: Value): void {
    const held = this.hold(value);
    this.addToWord(Register.SP, -2);
    this.stack(0).write(held);
  }

  pop(): Value {
    const value = this.hold(this.stack(0).read());
    this.addToWord(Register.SP, 2);
    return value;
  }
}

export function mergePending(one: PendingFlags, other: PendingFlags): PendingFlags {
  if (one === other) return one;
  return one.map((own, index) => (own === other[index] ? own : [...new Set([...own, ...other[index]])]));
}
