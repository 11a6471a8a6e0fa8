import { decodeCp866, encodeCp866 } from '../../text';
import { Op } from '../bios/rom';
import { farPointer, writePointer } from '../far-pointer';
import { linear, type Memory } from '../memory';
import { Failure, fail } from './errors';
import { paddedName } from './names';

/** The program segment prefix: the 256 bytes before a program in which DOS keeps what it knows of it. */
export const enum Psp {
  EndOfMemory = 0x02,
  /** Vectors 22h, 23h and 24h as they were when the program started. */
  SavedVectors = 0x0a,
  Parent = 0x16,
  Handles = 0x18,
  Environment = 0x2c,
  HandleCount = 0x32,
  HandlesPointer = 0x34,
  CallDos = 0x50,
  FirstFcb = 0x5c,
  SecondFcb = 0x6c,
  Tail = 0x80,
  Size = 0x100,
}

export const STANDARD_HANDLE_COUNT = 20;
export const CLOSED = 0xff;
const MAX_TAIL_LENGTH = 126;
const MAX_ENVIRONMENT_BYTES = 0x8000;

export interface PspContents {
  endOfMemory: number;
  parent: number;
  environment: number;
  /** The stream behind each handle. */
  streams: number[];
  tail: string;
}

export function writePsp(
  memory: Memory,
  segment: number,
  { endOfMemory, parent, environment, streams, tail }: PspContents,
): void {
  const at = (field: number) => linear(segment, field);
  const tailBytes = encodeCp866(tail).subarray(0, MAX_TAIL_LENGTH);
  memory.fill(at(0), Psp.Size, 0);
  memory.writeBytes(at(0), [Op.Int, 0x20]);
  memory.write16(at(Psp.EndOfMemory), endOfMemory);
  memory.writeBytes(at(Psp.SavedVectors), memory.readBytes(0x22 * 4, 3 * 4));
  memory.write16(at(Psp.Parent), parent);
  memory.fill(at(Psp.Handles), STANDARD_HANDLE_COUNT, CLOSED);
  memory.writeBytes(at(Psp.Handles), streams);
  memory.write16(at(Psp.Environment), environment);
  memory.write16(at(Psp.HandleCount), STANDARD_HANDLE_COUNT);
  writePointer(memory, at(Psp.HandlesPointer), farPointer(segment, Psp.Handles));
  memory.writeBytes(at(Psp.CallDos), [Op.Int, 0x21, Op.ReturnFar]);
  const [first = '', second = ''] = tail.trim().split(/ +/);
  memory.writeBytes(at(Psp.FirstFcb + 1), encodeCp866(paddedName(first)));
  memory.writeBytes(at(Psp.SecondFcb + 1), encodeCp866(paddedName(second)));
  memory.writeBytes(at(Psp.Tail), [tailBytes.length, ...tailBytes, 0x0d]);
}

/** A length and then the characters, as after a program's name. */
export function readTail(memory: Memory, address: number): string {
  return decodeCp866(memory.readBytes(address + 1, Math.min(memory.read8(address), MAX_TAIL_LENGTH)));
}

/** The bytes before a terminator, or the first `limit` if there is none. */
export function readUntil(memory: Memory, address: number, terminator: number, limit: number): Uint8Array {
  let length = 0;
  while (length < limit && memory.read8(address + length) !== terminator) length++;
  return memory.readBytes(address, length);
}

/** The "NAME=value" strings of the environment at a segment. */
export function readEnvironment(memory: Memory, segment: number): string[] {
  const variables: string[] = [];
  for (let offset = 0; segment !== 0; ) {
    const bytes = readUntil(memory, linear(segment, offset), 0, MAX_ENVIRONMENT_BYTES);
    if (bytes.length === 0) break;
    offset += bytes.length + 1;
    if (offset >= MAX_ENVIRONMENT_BYTES) fail(Failure.InvalidEnvironment);
    variables.push(decodeCp866(bytes));
  }
  return variables;
}

/** The variables are followed by the program's own path. */
export function encodeEnvironment(variables: string[], programPath: string): Uint8Array {
  return encodeCp866(`${variables.join('\0')}\0\0\x01\0${programPath}\0`);
}
