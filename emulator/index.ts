export { TIMER_VECTOR } from './bios/time-of-day';
export {
  type Cpu,
  type DisassembledInstruction,
  decode,
  disassemble,
  Flag,
  type MemoryOperand,
  type Sample,
  Sampled,
  type Tracer,
  type WaitingSamples,
} from './cpu';
export * from './drive/drive';
export { MemoryDrive } from './drive/memory-drive';
export type * from './input/events';
export * from './input/keystrokes';
export * from './machine';
export * from './machine-types';
export { ADDRESS_MASK, linear, type Memory } from './memory';
export * from './screen';
