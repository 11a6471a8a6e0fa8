export { type CpuHost, type CpuModel, type CpuStop, HOST_CALL_OPCODE } from './core';
export { Cpu, type CpuOptions, type CpuSnapshot } from './cpu';
export { decode, type MemoryOperand } from './decoder';
export { type DisassembledInstruction, disassemble } from './disassembler';
export { Flag } from './flags';
export { type Sample, Sampled, type Tracer, type WaitingSamples } from './tracepoints';
