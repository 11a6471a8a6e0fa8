import { linear, type Memory } from './memory';

/** A segment and an offset in one number, as they lie in memory. */
export function farPointer(segment: number, offset: number): number {
  return (segment << 16) | (offset & 0xffff);
}

export function addressOf(pointer: number): number {
  return linear(pointer >>> 16, pointer & 0xffff);
}

export function readPointer(memory: Memory, address: number): number {
  return farPointer(memory.read16(address + 2), memory.read16(address));
}

export function writePointer(memory: Memory, address: number, pointer: number): void {
  memory.write16(address, pointer & 0xffff);
  memory.write16(address + 2, pointer >>> 16);
}
