import type { Position } from './source';
import type { ConstantExpression, InlineItem } from './tree';
import type { ObjectType, Signature, Type } from './types';

/** Whatever a name can stand for. */
export type Declaration = Constant | TypeName | Variable | Field | Routine | MagicName | Label | Unit;

interface Named {
  /** As it was written. Tables are keyed by its upper-case form. */
  readonly name: string;
  /** Absent for what the compiler itself declares. */
  readonly position?: Position;
}

export interface Constant extends Named {
  readonly kind: 'constant';
  readonly value: ConstantExpression;
}

export interface TypeName extends Named {
  readonly kind: 'type';
  readonly type: Type;
}

/** A variable, a typed constant, or a parameter as the routine's body sees it. */
export interface Variable extends Named {
  readonly kind: 'variable';
  readonly type: Type;
  readonly storage: Storage;
  /** Present if it is a parameter. */
  readonly mode?: ParameterMode;
}

/** A variable declared `absolute` over another shares that one's storage. */
export type Storage =
  /** In the data segment, `offset` bytes into the global of that link name. */
  | { readonly kind: 'global'; readonly linkName: string; readonly offset: number }
  | FrameStorage
  | { readonly kind: 'absolute'; readonly segment: number; readonly offset: number };

/** At `[BP + offset]` in the frame of the enclosing routine of that level. */
export interface FrameStorage {
  readonly kind: 'frame';
  readonly level: number;
  readonly offset: number;
  /** The frame holds a far pointer to the variable. An open parameter's `High` is the word below that pointer. */
  readonly indirect: boolean;
}

export interface Field extends Named {
  readonly kind: 'field';
  readonly type: Type;
  readonly offset: number;
  /** If it is private, the link name of the module that may see it. */
  readonly privateTo?: string;
}

export type ParameterMode = 'value' | 'var' | 'const';

export interface Parameter extends Named {
  readonly type: Type;
  readonly mode: ParameterMode;
  /**
   * What the caller pushes.
   * - 'value': the value, padded to whole words. Ordinals, reals, pointers, structures of 1, 2 or 4 bytes, sets within 0..15.
   * - 'address': a far pointer. A set that is not `var` is first unpacked to all 32 bytes.
   * - 'open': a far pointer, then the word `High`.
   */
  readonly passing: 'value' | 'address' | 'open';
}

/**
 * The caller pushes, in this order: the address for a string result (which the callee leaves on the stack), the
 * parameters, the VMT word of a constructor or destructor, a method's Self, and a nested routine's enclosing BP.
 */
export interface Routine extends Named, Signature {
  readonly kind: 'routine';
  readonly form: 'procedure' | 'function' | 'constructor' | 'destructor';
  /** Upper case and unique in the program: `CRT.GOTOXY`, `PROGRAM.OUTER.INNER`, `SHAPES.TCIRCLE.DRAW`. */
  readonly linkName: string;
  /** 1 at the top of a module, 2 inside such a routine, and so on. The module's own statements are level 0. */
  readonly level: number;
  far: boolean;
  interrupt: boolean;
  /** The code of an `inline` routine, which takes the place of each call once the parameters are pushed. */
  inline?: readonly InlineItem[];
  /** The object type whose method it is. */
  readonly owner?: ObjectType;
  /** Of a virtual method: its place in `virtualMethods`, or the index of a dynamic one. */
  dispatch?: { readonly kind: 'virtual'; readonly slot: number } | { readonly kind: 'dynamic'; readonly index: number };
  readonly privateTo?: string;
  /** Where its body's heading stands, once that has been read. */
  definedAt?: Position;
}

/** A name that no Pascal declaration could express, such as `Write` or `Mem`. The parser handles each by itself. */
export interface MagicName extends Named {
  readonly kind: 'magic';
}

export interface Label extends Named {
  readonly kind: 'label';
  readonly level: number;
  /** Whoever meets its definition or a jump to it (a statement or an `asm` block) sets these. */
  defined: boolean;
  used: boolean;
}

/** A unit or the program, as a name that qualifies others. */
export interface Unit extends Named {
  readonly kind: 'unit';
  /** By upper-case name. */
  readonly members: Map<string, Declaration>;
  /** The units that its interface uses. Whoever uses it may qualify names with them too. */
  readonly usedUnits?: Map<string, Declaration>;
}
