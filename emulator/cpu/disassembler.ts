import { hex } from '../../text';
import { Repeat } from './core';
import { decode, type Instruction, type MemoryOperand, type Operand } from './decoder';
import { decodeFpu, type Format } from './fpu/opcodes';
import { isString } from './opcodes';

export interface DisassembledInstruction {
  length: number;
  /** In the syntax of Turbo Pascal's built-in assembler: `mov ax, es:[di+$0A]`. */
  text: string;
  /** Where a direct jump or call leads. A near one has no segment. */
  target?: { segment?: number; offset: number };
}

const WORD_REGISTERS = ['ax', 'cx', 'dx', 'bx', 'sp', 'bp', 'si', 'di', 'es', 'cs', 'ss', 'ds'];
const BYTE_REGISTERS = ['al', 'cl', 'dl', 'bl', 'ah', 'ch', 'dh', 'bh'];
const JUMPS = ['jo', 'jno', 'jb', 'jae', 'je', 'jne', 'jbe', 'ja', 'js', 'jns', 'jp', 'jnp', 'jl', 'jge', 'jle', 'jg'];

/** What each format puts after the mnemonic's F, and before its operand. */
const FPU_FORMATS: Record<Format, [letter: string, size: string]> = {
  single: ['', 'dword ptr '],
  double: ['', 'qword ptr '],
  extended: ['', 'tbyte ptr '],
  int16: ['i', 'word ptr '],
  int32: ['i', 'dword ptr '],
  int64: ['i', 'qword ptr '],
  decimal: ['b', 'tbyte ptr '],
  control: ['', ''],
};

/** `readByte` takes an offset in the code segment. A byte that starts no instruction is shown as `db`. */
export function disassemble(readByte: (offset: number) => number, offset: number): DisassembledInstruction {
  const instruction = decode(readByte, offset);
  if (instruction.mnemonic === 'invalid') return { length: 1, text: `db $${hex(readByte(offset), 2)}` };
  const { length, operands } = instruction;
  const text =
    prefixesText(instruction) + (instruction.mnemonic === 'esc' ? fpuText(instruction) : cpuText(instruction));
  const [first] = operands;
  if (first?.kind === 'near') return { length, text, target: { offset: first.offset } };
  if (first?.kind === 'far') return { length, text, target: { segment: first.segment, offset: first.offset } };
  return { length, text };
}

function prefixesText({ mnemonic, operands, repeat, segmentPrefix }: Instruction): string {
  const whileEqual = mnemonic === 'cmps' || mnemonic === 'scas' ? 'repe ' : 'rep ';
  const repetition = repeat === Repeat.None ? '' : repeat === Repeat.WhileEqual ? whileEqual : 'repne ';
  if (segmentPrefix === undefined || operands.some(({ kind }) => kind === 'memory')) return repetition;
  return `${repetition}seg${WORD_REGISTERS[segmentPrefix]} `;
}

function cpuText(instruction: Instruction): string {
  const { mnemonic, operands, opcode, width } = instruction;
  if (isString(mnemonic)) return mnemonic + (width === 8 ? 'b' : 'w');
  const name = mnemonic === 'jcc' ? JUMPS[opcode & 0xf] : mnemonic.replace(' far', '');
  return `${name} ${operands.map((operand) => operandText(operand, instruction)).join(', ')}`.trimEnd();
}

function operandText(operand: Operand, instruction: Instruction): string {
  switch (operand.kind) {
    case 'register':
      return (operand.width === 8 ? BYTE_REGISTERS : WORD_REGISTERS)[operand.number];
    case 'immediate':
      return numberText(operand.value);
    case 'near':
      return `$${hex(operand.offset, 4)}`;
    case 'far':
      return `$${hex(operand.segment, 4)}:$${hex(operand.offset, 4)}`;
    case 'memory':
      return sizeText(instruction) + addressText(operand, instruction);
  }
}

/** Needed unless a register tells the size. A shift's CL does not. */
function sizeText({ mnemonic, operands, opcode, width }: Instruction): string {
  if (mnemonic.endsWith(' far')) return 'dword ptr ';
  const isShiftByCl = opcode === 0xd2 || opcode === 0xd3;
  if (!isShiftByCl && operands.some(({ kind }) => kind === 'register')) return '';
  return width === 8 ? 'byte ptr ' : 'word ptr ';
}

function addressText({ registers, displacement }: MemoryOperand, { segmentPrefix }: Instruction): string {
  const segment = segmentPrefix === undefined ? '' : `${WORD_REGISTERS[segmentPrefix]}:`;
  if (registers.length === 0) return `${segment}[$${hex(displacement, 4)}]`;
  const distance = displacement === 0 ? '' : (displacement < 0 ? '-' : '+') + numberText(Math.abs(displacement));
  return `${segment}[${registers.map((register) => WORD_REGISTERS[register]).join('+')}${distance}]`;
}

function numberText(value: number): string {
  return value < 10 ? String(value) : `$${hex(value, value > 0xff ? 4 : 2)}`;
}

function fpuText(instruction: Instruction): string {
  const {
    opcode,
    modrm,
    operands: [operand],
  } = instruction;
  const decoded = decodeFpu(opcode, modrm);
  switch (decoded.kind) {
    case 'unassigned':
      return `esc $${hex(opcode, 2)}${hex(modrm, 2)}`;
    case 'bare':
      return decoded.mnemonic;
    case 'memory': {
      const [letter, size] = FPU_FORMATS[decoded.format];
      return `f${letter}${decoded.mnemonic.slice(1)} ${size}${addressText(operand as MemoryOperand, instruction)}`;
    }
    case 'register': {
      const other = `st(${decoded.index})`;
      const hasTwo = /^f(add|mul|sub|div)/.test(decoded.mnemonic);
      const operands = hasTwo ? (decoded.toOther ? `${other}, st` : `st, ${other}`) : other;
      return `${decoded.mnemonic}${decoded.pops ? 'p' : ''} ${operands}`;
    }
  }
}
