import type { Field, ObjectType, OrdinalType, RealType, RecordType, SetType, Type } from '../../pascal';
import { cp866Glyph, hex } from '../../text';
import { farAddress, type Guest } from '../program/guest';
import type { Variable } from '../program/symbols';

export interface ValueView {
  name: string;
  /** As it would be written in Pascal, cut short if long. */
  text: string;
  /** Its fields or elements, or what it points at. */
  parts?: ValueView[];
}

const MAX_TEXT = 80;
const MAX_PARTS = 100;
const MAX_DEPTH = 3;
const MAX_NODES = 600;
const SPACE = 0x20;

export function viewOf(guest: Guest, name: string, variable: Variable): ValueView {
  let nodes = 0;
  const view = ([label, value]: [string, Variable], depth: number): ValueView => {
    const parts = depth < MAX_DEPTH && nodes < MAX_NODES ? partsOf(guest, value) : [];
    nodes += parts.length;
    const whole = { name: label, text: textOf(guest, value) };
    return parts.length > 0 ? { ...whole, parts: parts.map((part) => view(part, depth + 1)) } : whole;
  };
  return view([name, variable], 0);
}

export function fieldsOf(type: RecordType | ObjectType): Field[] {
  const inherited = type.kind === 'object' && type.parent ? fieldsOf(type.parent) : [];
  return [...inherited, ...[...type.members.values()].filter((member) => member.kind === 'field')];
}

export function textOf(guest: Guest, variable: Variable, room = MAX_TEXT): string {
  const { type, address } = variable;
  switch (type.kind) {
    case 'integer':
    case 'char':
    case 'boolean':
    case 'enum':
      return ordinalText(type, guest.number(variable));
    case 'real':
      return String(Number(realValue(type, guest.copy(address, type.size)).toPrecision(type.size === 4 ? 7 : 11)));
    case 'string':
      return quoted(guest.copy(address + 1, Math.min(guest.byte(address), type.size - 1)));
    case 'set':
      return setText(guest, type, address);
    case 'pointer':
    case 'routine': {
      const routine = guest.symbols.routineAt(guest.target(address));
      if (routine && routine.base + routine.entry === guest.target(address)) return `@${routine.name}`;
      return guest.number(variable) === 0 ? 'nil' : farAddress(guest.pointer(address));
    }
    case 'array':
    case 'record':
    case 'object':
      return listText(guest, variable, room);
    default:
      return `${type.name ?? type.kind} @${hex(address, 5)}`;
  }
}

/** An open array, once its High is known. */
export function closedArray(element: Type, high: number): Type {
  const index: OrdinalType = { kind: 'integer', size: 2, signed: false, low: 0, high };
  return { kind: 'array', index, element, size: (high + 1) * element.size };
}

function partsOf(guest: Guest, variable: Variable): [string, Variable][] {
  const { type, address } = variable;
  if (type.kind === 'record' || type.kind === 'object') {
    return fieldsOf(type).map((field) => [field.name, { type: field.type, address: address + field.offset }]);
  }
  if (type.kind === 'array') {
    const { index, element } = type;
    return Array.from({ length: Math.min(index.high - index.low + 1, MAX_PARTS) }, (_, place) => [
      `[${ordinalText(index, index.low + place)}]`,
      { type: element, address: address + place * element.size },
    ]);
  }
  const isFollowable = type.kind === 'pointer' && type.target.kind !== 'untyped' && guest.number(variable) !== 0;
  return isFollowable ? [['^', { type: type.target, address: guest.target(address) }]] : [];
}

function listText(guest: Guest, variable: Variable, room: number): string {
  const isArray = variable.type.kind === 'array';
  const items: string[] = [];
  let left = room;
  for (const [name, part] of partsOf(guest, variable)) {
    const item = left <= 0 ? '…' : (isArray ? '' : `${name}: `) + textOf(guest, part, left - 2);
    items.push(item);
    if (left <= 0) break;
    left -= item.length + 2;
  }
  return `(${items.join(isArray ? ', ' : '; ')})`;
}

function ordinalText(type: OrdinalType, value: number): string {
  if (type.kind === 'boolean') return value ? 'True' : 'False';
  if (type.kind === 'char') return value < SPACE ? `#${value}` : quoted([value]);
  return type.members?.[value]?.name ?? String(value);
}

function quoted(bytes: ArrayLike<number>): string {
  return `'${Array.from(bytes, cp866Glyph).join('').replaceAll("'", "''")}'`;
}

function setText(guest: Guest, { element, firstByte, size }: SetType, address: number): string {
  const has = (bit: number) =>
    bit >= 0 && bit < size * 8 && (guest.byte(address + (bit >> 3)) & (1 << (bit & 7))) !== 0;
  const name = (bit: number) => (element ? ordinalText(element, firstByte * 8 + bit) : '');
  const ranges: string[] = [];
  for (let bit = 0, first = 0; bit < size * 8; bit++) {
    if (!has(bit - 1)) first = bit;
    if (has(bit) && !has(bit + 1)) ranges.push(first === bit ? name(bit) : `${name(first)}..${name(bit)}`);
  }
  return `[${ranges.join(', ')}]`;
}

function realValue({ format }: RealType, bytes: Uint8Array): number {
  const whole = new Uint8Array(10);
  whole.set(bytes);
  const view = new DataView(whole.buffer);
  switch (format) {
    case 'single':
      return view.getFloat32(0, true);
    case 'double':
      return view.getFloat64(0, true);
    case 'comp':
      return Number(view.getBigInt64(0, true));
    case 'extended': {
      const magnitude =
        (Number(view.getBigUint64(0, true)) / 2 ** 63) * 2 ** ((view.getUint16(8, true) & 0x7fff) - 16383);
      return whole[9] & 0x80 ? -magnitude : magnitude;
    }
    case 'real': {
      const fraction = ((whole[5] & 0x7f) * 2 ** 32 + view.getUint32(1, true)) / 2 ** 39;
      const magnitude = whole[0] === 0 ? 0 : (1 + fraction) * 2 ** (whole[0] - 129);
      return whole[5] & 0x80 ? -magnitude : magnitude;
    }
  }
}
