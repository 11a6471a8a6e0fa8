import { ADDRESS_MASK, linear, type Machine } from '../../emulator';
import type { Type } from '../../pascal';
import { hexWord } from '../../text';
import type { Routine, Symbols, Variable } from './symbols';

export interface FarPointer {
  segment: number;
  offset: number;
}

/** A loaded program's memory, read in Pascal's terms. Reading never disturbs a device. */
export class Guest {
  readonly cpu: Machine['cpu'];
  private readonly bytes: Uint8Array;

  constructor(
    readonly machine: Machine,
    readonly symbols: Symbols,
  ) {
    this.cpu = machine.cpu;
    this.bytes = machine.memory.bytes;
  }

  /** Of the next instruction. */
  get address(): number {
    return linear(this.cpu.cs, this.cpu.ip);
  }

  byte(address: number): number {
    return this.bytes[address & ADDRESS_MASK];
  }

  word(address: number): number {
    return this.byte(address) | (this.byte(address + 1) << 8);
  }

  pointer(address: number): FarPointer {
    return { segment: this.word(address + 2), offset: this.word(address) };
  }

  /** The linear address in the far pointer at this address. */
  target(address: number): number {
    return linear(this.word(address + 2), this.word(address));
  }

  copy(address: number, length: number): Uint8Array {
    return this.bytes.slice(address, address + length);
  }

  /** An ordinal by its type. Of anything else, the first one, two or four bytes. */
  number({ type, address }: Variable): number {
    const size = Math.min(type.size, 4);
    const spare = 32 - 8 * size;
    const bits = (this.word(address) | (this.word(address + 2) << 16)) << spare;
    return isSigned(type) ? bits >> spare : bits >>> spare;
  }

  /** A parameter, while the processor is at the routine's first instruction. */
  parameter(routine: Routine, index: number): Variable {
    const parameter = routine.parameters[index];
    return { type: parameter.type, address: linear(this.cpu.ss, (this.cpu.sp + offsetAtEntry(parameter)) & 0xffff) };
  }

  argument(routine: Routine, index: number): number {
    return this.number(this.parameter(routine, index));
  }

  /** An address inside the instruction that made the call, while the processor is at the routine's first. */
  callSite(routine: Routine): number {
    const top = linear(this.cpu.ss, this.cpu.sp);
    return callSiteOf(routine, this.word(top), this.word(top + 2));
  }
}

/** From SP at the routine's entry. The compiler tells it from BP, which has yet to be pushed. */
export function offsetAtEntry({ location }: Routine['parameters'][number]): number {
  return location.offset - 2;
}

/** From the two words on top of the stack at the routine's entry. A near call has pushed only the first. */
export function callSiteOf(routine: Routine, offset: number, segment: number): number {
  return linear(routine.call === 'near' ? routine.segment : segment, offset) - 1;
}

function isSigned(type: Type): boolean {
  return 'signed' in type && type.signed;
}

export function farAddress({ segment, offset }: FarPointer): string {
  return `${hexWord(segment)}:${hexWord(offset)}`;
}
