import { floatBytes } from '../model/float';
import type { Data, Expression, Reference } from '../model/tree';
import type { Type } from '../model/types';
import { fixedPart } from './places';

/** An address that only the linker can finish. */
interface Address {
  readonly part: Reference['part'];
  readonly target: Reference['target'];
  readonly offset: number;
}

/** The first bytes of a typed constant, filled in part by part. */
export class StaticData implements Data {
  readonly bytes: Uint8Array;
  readonly references: Reference[] = [];

  constructor(size: number) {
    this.bytes = new Uint8Array(size);
  }

  /** Stores a value that has been converted to the type. False if it cannot be known before the program runs. */
  store(at: number, type: Type, value: Expression): boolean {
    const bytes = constantBytes(value, type);
    const address = bytes ? undefined : staticAddress(value);
    if (bytes) {
      this.bytes.set(bytes, at);
    } else if (address && type.size === (address.part === 'pointer' ? 4 : 2)) {
      this.bytes.set(littleEndian(address.part === 'segment' ? 0 : address.offset, 2), at);
      this.references.push({ at, part: address.part, target: address.target });
    } else {
      return false;
    }
    return true;
  }
}

function littleEndian(value: number, size: number): number[] {
  return Array.from({ length: size }, (_, index) => (value >> (index * 8)) & 0xff);
}

function constantBytes(value: Expression, type: Type): ArrayLike<number> | undefined {
  switch (value.kind) {
    case 'ordinal':
      return littleEndian(value.value, type.size);
    case 'real':
      return floatBytes(value.value, value.type.format);
    case 'pointer':
      return littleEndian((value.segment << 16) | value.offset, type.size);
    case 'set':
      return type.kind === 'set' ? value.bits.subarray(type.firstByte, type.firstByte + type.size) : undefined;
    case 'characters': {
      if (type.kind === 'array') return value.bytes;
      const kept = value.bytes.subarray(0, type.size - 1);
      return type.kind === 'string' ? [kept.length, ...kept] : undefined;
    }
    default:
      return undefined;
  }
}

function staticAddress(value: Expression): Address | undefined {
  const pointerTo = (target: Reference['target'], offset = 0): Address => ({ part: 'pointer', target, offset });
  switch (value.kind) {
    case 'address': {
      if (value.place.kind === 'dereference') return staticAddress(value.place.pointer);
      const part = fixedPart(value.place);
      const storage = part?.variable.storage;
      if (!part || storage?.kind !== 'global') return undefined;
      return pointerTo({ kind: 'data', linkName: storage.linkName }, storage.offset + part.offset);
    }
    case 'routineAddress':
      return pointerTo({ kind: 'code', linkName: value.routine.linkName });
    case 'vmtAddress':
      return pointerTo({ kind: 'data', linkName: value.objectType.linkName });
    case 'characters':
      return pointerTo({ kind: 'characters', bytes: Uint8Array.of(...value.bytes, 0) });
    case 'cast':
    case 'resize':
      return staticAddress(value.operand);
    case 'intrinsic': {
      if (value.name !== 'segment' && value.name !== 'offset') return undefined;
      const whole = staticAddress(value.arguments[0]);
      return whole && { ...whole, part: value.name };
    }
    case 'integerOperation':
    case 'pointerOperation': {
      const base = staticAddress(value.left);
      if (!base || base.part === 'segment' || value.right.kind !== 'ordinal') return undefined;
      if (value.operator !== '+' && value.operator !== '-') return undefined;
      return { ...base, offset: base.offset + (value.operator === '+' ? value.right.value : -value.right.value) };
    }
    default:
      return undefined;
  }
}
