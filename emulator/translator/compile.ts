/**
 * Turns a region into one WebAssembly function, with the guest's registers in its locals.
 *
 * The budget is looked at only on entry and on jumps backward. Between two looks no instruction runs twice, so it is
 * enough that the budget covers the whole region; the last few instructions of a slice fall to the interpreter.
 */
import type { Instruction } from '../cpu/decoder';
import type { Mnemonic } from '../cpu/opcodes';
import { Register } from '../cpu/registers';
import { Layout, Mark } from '../memory';
import { translateControl } from './control';
import { segmentLoadedBy, translateInstruction } from './instructions';
import { type Block, endOf, type Region } from './region';
import { REGION_PARAMETERS } from './runtime';
import { Exit, registerAddress, Shared, setShared, shared, Table } from './shared';
import { blocksOf, contains, type Loop, type Shape, structure } from './structure';
import {
  add,
  and,
  type Code,
  choose,
  encodeModule,
  get,
  greaterOrEqual,
  less,
  lessOrEqual,
  load,
  not,
  Op,
  set,
  shiftLeft,
  type Value,
  when,
} from './wasm';
import { Local, mergePending, NOTHING_PENDING, type PendingFlags, Writer } from './writer';

export interface CompiledRegion {
  module: WebAssembly.Module;
  entries: readonly { offset: number; block: number }[];
  /** The segment registers that it uses without checks, and tests once on entry. */
  relied: readonly Register[];
}

/** `trustworthy` are the segment registers that are expected to hold nothing but plain RAM. */
export function compileRegion(region: Region, trustworthy: readonly Register[]): CompiledRegion {
  const loaded = new Set(region.instructions.map(segmentLoadedBy));
  const writer = new Writer(
    region.cs,
    region.instructions.length,
    trustworthy.filter((segment) => !loaded.has(segment)),
  );
  const flow = new Flow(region, writer);
  flow.write();
  const body = [
    ...prologue(writer),
    Op.BlockWithValue,
    writer.body.join(''),
    Op.Unreachable,
    Op.End,
    ...epilogue(writer),
  ].join('');
  const run = { name: 'run', parameters: REGION_PARAMETERS, locals: writer.locals, body };
  return {
    module: new WebAssembly.Module(encodeModule({ imports: writer.imports, functions: [run] })),
    entries: flow.order.flatMap(({ offset, isEntry }, block) => (isEntry ? [{ offset, block }] : [])),
    relied: [...writer.relied],
  };
}

const KEPT_IN_LOCALS = [
  [Local.Budget, Shared.Budget],
  [Local.Result, Shared.Result],
  [Local.Carries, Shared.Carries],
  [Local.Carry, Shared.Carry],
] as const;

function prologue({ used, relied, reserve }: Writer): Code[] {
  const refuse = (condition: Value, exit: Exit) =>
    when(condition, setShared(Shared.Exit, exit) + get(Local.Key) + Op.Return);
  const segment = (register: Register) => load(16, registerAddress(register));
  return [
    ...KEPT_IN_LOCALS.map(([local, word]) => set(local, shared(word))),
    refuse(less(get(Local.Budget), reserve), Exit.Budget),
    ...Array.from(relied, (register) => refuse(load(8, segment(register), Table.UnsafeSegments), Exit.Distrust)),
    ...Array.from(used, (register) =>
      set(
        Local.Registers + register,
        register >= Register.ES ? shiftLeft(segment(register), 4) : shared(Shared.Registers + register),
      ),
    ),
  ];
}

function epilogue({ written }: Writer): Code[] {
  return [
    ...KEPT_IN_LOCALS.map(([local, word]) => setShared(word, get(local))),
    ...Array.from(written, (register) => setShared(Shared.Registers + register, get(Local.Registers + register))),
  ];
}

/** Routines begin and end with these. None is ever handed back to the interpreter, which would tell of it again. */
const SAMPLED = new Set<Mnemonic>(['push', 'enter', 'ret', 'retf']);

/** Lays out the blocks, and writes the jumps between them. */
class Flow {
  /** A block's number is its place here, so the blocks of a loop have numbers in a row. */
  readonly order: Block[];
  private readonly shapes: Shape[];
  /** The sequences of shapes that enclose the block being written, the innermost first. */
  private readonly enclosing: { shapes: Shape[]; loop?: Loop }[] = [];
  private readonly incoming = new Map<Block, PendingFlags>();
  private readonly waysIn = new Map<Loop, Block[]>();

  constructor(
    private readonly region: Region,
    private readonly writer: Writer,
  ) {
    this.shapes = structure(new Set(region.blocks.values()));
    this.order = blocksOf(this.shapes);
  }

  write(): void {
    this.writeSequence(
      this.shapes,
      this.order.filter(({ isEntry }) => isEntry),
    );
  }

  /** Each shape follows the end of a WebAssembly block of its own, so a jump to it is a branch out of that block. */
  private writeSequence(shapes: Shape[], waysIn: Block[], loop?: Loop): void {
    const { writer } = this;
    this.enclosing.unshift({ shapes, loop });
    for (const shape of shapes.toReversed()) writer.open(Op.Block, shape);
    const entered = shapes.filter((shape) => waysIn.some((block) => contains(shape, block)));
    for (const shape of entered) {
      const last = this.order.indexOf(shape.head) + (shape.kind === 'loop' ? shape.members.size - 1 : 0);
      writer.branch(shape, shape === entered.at(-1) ? undefined : lessOrEqual(get(Local.Block), last));
    }
    for (const shape of shapes) {
      writer.close();
      if (shape.kind === 'block') this.writeBlock(shape.head);
      else {
        writer.open(Op.Loop, shape.body);
        this.writeSequence(shape.body, this.waysInto(shape), shape);
        writer.close();
      }
    }
    this.enclosing.shift();
  }

  private waysInto(loop: Loop): Block[] {
    let found = this.waysIn.get(loop);
    if (!found) {
      const fromOutside = new Set(this.order.flatMap((block) => (loop.members.has(block) ? [] : block.successors)));
      found = [...loop.members].filter((block) => block.isEntry || fromOutside.has(block));
      this.waysIn.set(loop, found);
    }
    return found;
  }

  private writeBlock(block: Block): void {
    const { writer } = this;
    writer.pending = this.incoming.get(block) ?? NOTHING_PENDING;
    writer.comparison = undefined;
    writer.uncharged = 0;
    let next = block.offset;
    for (const instruction of block.instructions) {
      writer.beginInstruction(instruction.offset);
      if (block.isGuarded && instruction.offset === block.offset) this.writeGuard(instruction);
      if (translateControl(writer, instruction, (offset) => this.goTo(offset))) return;
      translateInstruction(writer, instruction);
      next = endOf(instruction);
      writer.leaveIfCut(next);
    }
    if (block.instructions.length > 0) this.goTo(next);
    else {
      writer.beginInstruction(block.offset);
      writer.giveUp(Exit.Interpret);
    }
  }

  private writeGuard({ offset, mnemonic }: Instruction): void {
    const { writer } = this;
    const point = (writer.cs << 4) + offset;
    const trap = and(load(8, Layout.Marks + point), Mark.Trap);
    const sample = () =>
      writer.callService('takeSample', point, add(writer.base(Register.SS), writer.word(Register.SP)));
    writer.when(choose(shared(Shared.TrapServed), 0, trap), () => {
      if (SAMPLED.has(mnemonic)) writer.when(not(sample()), () => writer.giveUp(Exit.Trap));
      else writer.giveUp(Exit.Trap);
    });
    writer.setShared(Shared.TrapServed, 0);
  }

  private goTo(offset: number): void {
    const { writer } = this;
    const target = this.region.blocks.get(offset);
    writer.charge();
    if (!target) {
      writer.leave(offset);
      return;
    }
    const nameTarget = (shape: Shape) => {
      if (shape.kind === 'loop' && this.waysInto(shape).length > 1)
        writer.emit(set(Local.Block, this.order.indexOf(target)));
    };
    for (const { shapes, loop } of this.enclosing) {
      if (loop?.head === target) {
        nameTarget(loop);
        writer.branch(loop.body, greaterOrEqual(get(Local.Budget), writer.reserve));
        writer.leave(offset);
        return;
      }
      const shape = shapes.find((candidate) => contains(candidate, target));
      if (!shape) continue;
      this.incoming.set(target, mergePending(writer.pending, this.incoming.get(target) ?? writer.pending));
      nameTarget(shape);
      writer.branch(shape);
      return;
    }
  }
}
