import type { Constant, Field, Parameter, Routine } from './symbols';

/** Every type knows its size in bytes. Two types are identical only if they are the same object. */
export type Type =
  | OrdinalType
  | RealType
  | StringType
  | ArrayType
  | OpenArrayType
  | RecordType
  | ObjectType
  | SetType
  | PointerType
  | FileType
  | RoutineType
  | UntypedType;

interface TypeBase {
  size: number;
  /** The first name that the type was declared under. */
  name?: string;
}

/** A subrange is an ordinal type of the same kind with narrower bounds. */
export interface OrdinalType extends TypeBase {
  readonly kind: 'integer' | 'char' | 'boolean' | 'enum';
  readonly size: 1 | 2 | 4;
  /** How the bits widen and compare. It does not follow from the bounds: `0..100` is a signed byte. */
  readonly signed: boolean;
  readonly low: number;
  readonly high: number;
  /** The values of an enumeration, in order. Its subranges share the very array. */
  readonly members?: readonly Constant[];
}

export type RealFormat = 'real' | 'single' | 'double' | 'extended' | 'comp';

export interface RealType extends TypeBase {
  readonly kind: 'real';
  readonly format: RealFormat;
}

/** A length byte and `size - 1` characters. */
export interface StringType extends TypeBase {
  readonly kind: 'string';
  /** An open string parameter, whose real capacity comes with it. */
  readonly open?: true;
}

export interface ArrayType extends TypeBase {
  readonly kind: 'array';
  readonly index: OrdinalType;
  readonly element: Type;
}

/** An `array of T` parameter, counted from 0. */
export interface OpenArrayType extends TypeBase {
  readonly kind: 'openArray';
  readonly element: Type;
}

export interface RecordType extends TypeBase {
  readonly kind: 'record';
  /** By upper-case name, in the order of declaration, variants included. */
  readonly members: Map<string, Field>;
}

export interface ObjectType extends TypeBase {
  readonly kind: 'object';
  readonly parent?: ObjectType;
  /** Its own fields and methods, by upper-case name. */
  readonly members: Map<string, Field | Routine>;
  /** The link name of its VMT. */
  readonly linkName: string;
  /** Where an instance keeps its VMT link. Absent if the type has no VMT. */
  vmtLinkOffset?: number;
  /** The VMT's far pointers in order, inherited ones included. Dynamic methods are among the members instead. */
  readonly virtualMethods: Routine[];
}

/** Holds bytes `firstByte` to `firstByte + size - 1` of the full 32. */
export interface SetType extends TypeBase {
  readonly kind: 'set';
  /** Absent for `[]`. */
  readonly element?: OrdinalType;
  readonly firstByte: number;
}

export interface PointerType extends TypeBase {
  readonly kind: 'pointer';
  /** UNTYPED for `Pointer`. */
  target: Type;
}

export interface FileType extends TypeBase {
  readonly kind: 'file';
  readonly form: 'text' | 'typed' | 'untyped';
  /** UNTYPED unless the form is 'typed'. */
  readonly element: Type;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  readonly result?: Type;
}

/** A procedural type: a far pointer to code. */
export interface RoutineType extends TypeBase, Signature {
  readonly kind: 'routine';
}

/** The type of `Pointer^`, of an untyped parameter and of a procedure's call. */
export interface UntypedType extends TypeBase {
  readonly kind: 'untyped';
}

function ordinal(name: string, kind: OrdinalType['kind'], size: 1 | 2 | 4, low: number, high: number): OrdinalType {
  return { kind, name, size, signed: low < 0, low, high };
}

export const SHORTINT = ordinal('ShortInt', 'integer', 1, -0x80, 0x7f);
export const BYTE = ordinal('Byte', 'integer', 1, 0, 0xff);
export const INTEGER = ordinal('Integer', 'integer', 2, -0x8000, 0x7fff);
export const WORD = ordinal('Word', 'integer', 2, 0, 0xffff);
export const LONGINT = ordinal('LongInt', 'integer', 4, -0x80000000, 0x7fffffff);
export const CHAR = ordinal('Char', 'char', 1, 0, 0xff);
export const BOOLEAN = ordinal('Boolean', 'boolean', 1, 0, 1);
export const BYTEBOOL = ordinal('ByteBool', 'boolean', 1, 0, 1);
export const WORDBOOL = ordinal('WordBool', 'boolean', 2, 0, 1);
export const LONGBOOL = ordinal('LongBool', 'boolean', 4, 0, 1);

export const REAL: RealType = { kind: 'real', name: 'Real', format: 'real', size: 6 };
export const SINGLE: RealType = { kind: 'real', name: 'Single', format: 'single', size: 4 };
export const DOUBLE: RealType = { kind: 'real', name: 'Double', format: 'double', size: 8 };
export const EXTENDED: RealType = { kind: 'real', name: 'Extended', format: 'extended', size: 10 };
export const COMP: RealType = { kind: 'real', name: 'Comp', format: 'comp', size: 8 };

export const UNTYPED: UntypedType = { kind: 'untyped', size: 0 };
export const STRING: StringType = { kind: 'string', name: 'string', size: 256 };
export const OPEN_STRING: StringType = { kind: 'string', name: 'OpenString', size: 256, open: true };
export const POINTER: PointerType = { kind: 'pointer', name: 'Pointer', size: 4, target: UNTYPED };
export const PCHAR: PointerType = { kind: 'pointer', name: 'PChar', size: 4, target: CHAR };
export const TEXT: FileType = { kind: 'file', name: 'Text', form: 'text', size: 256, element: UNTYPED };
export const FILE: FileType = { kind: 'file', name: 'file', form: 'untyped', size: 128, element: UNTYPED };

export const FULL_SET_BYTES = 32;
/** How a set is held outside a variable. */
export const FULL_SET: SetType = { kind: 'set', size: FULL_SET_BYTES, firstByte: 0 };

export function isOrdinal(type: Type): type is OrdinalType {
  return type.kind === 'integer' || type.kind === 'char' || type.kind === 'boolean' || type.kind === 'enum';
}

export function hasVmt(type: Type): type is ObjectType & { vmtLinkOffset: number } {
  return type.kind === 'object' && type.vmtLinkOffset !== undefined;
}

/** A field or method of a record or object, its ancestors' included. */
export function findMember(type: RecordType | ObjectType, upperName: string): Field | Routine | undefined {
  return (
    type.members.get(upperName) ??
    (type.kind === 'object' && type.parent ? findMember(type.parent, upperName) : undefined)
  );
}
