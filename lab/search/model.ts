import { linear } from '../../emulator';
import type { Thread } from '../watch/state';
import type { Watcher } from '../watch/watcher';
import type { Access, Point } from './points';
import { mix } from './random';

/** Something that threads share: a byte or word of memory, a section, or whether a thread is stopped. */
export interface Cell {
  number: number;
  /** What it held when the threads started. */
  initial: number;
  /** Only memory has a place to look at. */
  memory?: { address: number; isWord: boolean };
}

/** A thread at a point, with certain registers and locals. Its next step depends on one cell at most. */
export interface Position {
  hash: number;
  handle: number;
  point: Point;
  cell: Cell | undefined;
  /** For a call of the scheduler, what the cell becomes. */
  written: number | undefined;
  /** The steps that it has been seen to take from here, by what it found in the cell. */
  steps: Map<number, Step>;
}

export interface Step {
  /** What the cell holds afterwards. */
  written: number;
  /** Undefined unless the thread has been seen to reach another point. */
  next: Position | undefined;
}

/** A section's cell holds this, or its holder's handle. */
export const FREE = -1;
export const STOPPED = 1;
const ACTIVE = 0;
/** For a step that is the same whatever the cell holds. */
const ANY_VALUE = 0;
const MAX_STACK_BYTES = 256;

/** The key in `steps` of the step that is taken when the cell holds this value. */
export function stepKey({ point }: Position, value: number): number {
  return point.access?.reads ? value : ANY_VALUE;
}

/**
 * What each thread has been seen to do, step by step, apart from the others. It knows nothing of what the library does
 * to memory, and a wrong guess costs only a trial: nothing is reported that the machine has not played.
 */
export class Model {
  /** By handle: the step that leads to the thread's first point. */
  readonly starts: Step[];
  /** By handle. */
  readonly stopCells: Cell[];
  private readonly cells = new Map<string, Cell>();
  private readonly positions = new Map<number, Position>();

  /** The threads must be about to start. */
  constructor(private readonly watcher: Watcher) {
    const threads = watcher.state.threads.slice(1);
    this.starts = threads.map(() => ({ written: 0, next: undefined }));
    this.stopCells = threads.map((thread) =>
      this.cellNamed(`thread ${thread.handle}`, watcher.isStopped(thread) ? STOPPED : ACTIVE),
    );
  }

  /** Of the running thread, which stands at this point. */
  positionOf(thread: Thread, point: Point): Position {
    const hash = this.hashOf(thread, point);
    let position = this.positions.get(hash);
    if (!position) {
      position = { hash, handle: thread.handle, point, ...this.effectOf(thread, point), steps: new Map() };
      this.positions.set(hash, position);
    }
    return position;
  }

  read(memory: Cell['memory']): number {
    const { guest } = this.watcher;
    if (!memory) return ANY_VALUE;
    return memory.isWord ? guest.word(memory.address) : guest.byte(memory.address);
  }

  private hashOf({ handle, stack }: Thread, { address, access }: Point): number {
    const { guest } = this.watcher;
    const { ax, bx, cx, dx, si, di, es, ss, sp } = guest.cpu;
    // A call takes its arguments from the stack, and leaves nothing in the registers.
    let hash = (access ? [ax, bx, cx, dx, si, di, es] : []).reduce(mix, mix(address, handle));
    const end = Math.min(stack?.top ?? 0, sp + MAX_STACK_BYTES);
    for (let offset = sp; offset < end; offset += 2) hash = mix(hash, guest.word(linear(ss, offset)));
    return hash;
  }

  private effectOf(thread: Thread, { access, calls }: Point): Pick<Position, 'cell' | 'written'> {
    const { guest } = this.watcher;
    const argument = guest.byte(linear(guest.cpu.ss, guest.cpu.sp));
    switch (calls) {
      case 'EnterCritical':
        return { cell: this.cellNamed(`section ${argument}`, FREE), written: thread.handle };
      case 'LeaveCritical':
        return { cell: this.cellNamed(`section ${argument}`, FREE), written: FREE };
      case 'StopThread':
        return { cell: this.stopCells[argument], written: STOPPED };
      case 'RunThread':
        return { cell: this.stopCells[argument], written: ACTIVE };
      case 'LoopBack':
        return { cell: this.stopCells[thread.handle], written: STOPPED };
      default:
        return { cell: access && this.memoryCell(thread, access.operand), written: undefined };
    }
  }

  /** None for the thread's own stack, which is part of its position. */
  private memoryCell({ stack }: Thread, operand: Access['operand']): Cell | undefined {
    const { words } = this.watcher.guest.cpu;
    const offset = operand.registers.reduce((sum, register) => sum + words[register], operand.displacement);
    const address = linear(words[operand.segment], offset & 0xffff);
    if (stack && address >= linear(stack.segment, stack.bottom) && address < linear(stack.segment, stack.top)) {
      return undefined;
    }
    const memory = { address, isWord: operand.width === 16 };
    return this.cellNamed(`memory ${address} ${operand.width}`, this.read(memory), memory);
  }

  private cellNamed(name: string, initial: number, memory?: Cell['memory']): Cell {
    const cell = this.cells.get(name) ?? { number: this.cells.size, initial, memory };
    this.cells.set(name, cell);
    return cell;
  }
}
