import { hex, type Message } from '../../text';
import { linear, type Memory } from '../memory';
import { messages } from './messages';
import { isPrefix } from './opcodes';

/** The two-byte opcodes, the FS and GS prefixes, and those of 32-bit operands and addresses. */
const OPCODES_OF_386 = [0x0f, 0x64, 0x65, 0x66, 0x67];
const SEGMENT_MOVES = [0x8c, 0x8e];
const FS_AND_GS = [4, 5];
const BYTES_SHOWN = 4;

export function describeInvalidOpcode(memory: Memory, cs: number, ip: number): Message {
  const bytes = Array.from({ length: BYTES_SHOWN }, (_, index) => memory.bytes[linear(cs, (ip + index) & 0xffff)]);
  const [opcode, modrm] = bytes.slice(bytes.findIndex((byte) => !isPrefix(byte)));
  const isOf386 =
    OPCODES_OF_386.includes(opcode) || (SEGMENT_MOVES.includes(opcode) && FS_AND_GS.includes((modrm >> 3) & 7));
  const describe = isOf386 ? messages.needs386 : messages.invalidOpcode;
  return describe(bytes.map((byte) => hex(byte, 2)).join(' '), `${hex(cs, 4)}:${hex(ip, 4)}`);
}
