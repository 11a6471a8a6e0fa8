/**
 * The typed tree: what the parser hands to the code generator. Names are resolved, frames and records are laid out,
 * constants are folded, and every conversion and run-time check is spelt out, so nothing in it can be wrong.
 */
import type { AsmBlock } from '../basm/syntax';
import type { Float } from './float';
import type { Position } from './source';
import type { MemorySizes, Switches } from './switches';
import type { Field, Label, Routine, Variable } from './symbols';
import type { ObjectType, OrdinalType, RealType, Type } from './types';

export interface Module {
  readonly kind: 'program' | 'unit';
  readonly name: string;
  /** The first part of every link name in it: a unit's name in upper case, or `PROGRAM`. */
  readonly linkName: string;
  readonly file: string;
  /** Link names of the units of both its uses clauses, in order, SYSTEM first. */
  readonly uses: readonly string[];
  /** Variables and typed constants, routines' typed constants included, in the order of declaration. */
  readonly globals: readonly Global[];
  readonly objectTypes: readonly ObjectType[];
  /** Every routine with a body, in the order in which the bodies end. */
  readonly routines: readonly RoutineBody[];
  /** Routines declared `external`, which the object files must define. */
  readonly externals: readonly Routine[];
  /** What `{$L}` named. */
  readonly objectFiles: readonly ObjectFile[];
  /** All that is declared at its top level, by upper-case name: what an object file may refer to. */
  readonly lookup: (upperName: string) => Variable | Routine | undefined;
  /** The main program or the initialisation part. */
  readonly body?: Block;
  readonly memory: MemorySizes;
  /** As they stood at its last `end`. */
  readonly switches: Switches;
  readonly end: Position;
}

export interface ObjectFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly position: Position;
}

export interface Global {
  readonly linkName: string;
  readonly variable: Variable;
  /** It must start at an even offset. */
  readonly aligned: boolean;
  /** Present for a typed constant. */
  readonly initial?: Data;
}

export interface Data {
  readonly bytes: Uint8Array;
  readonly references: readonly Reference[];
}

/** Asks the linker to add part of an address to the word (for 'pointer', the offset word) found at `at`. */
export interface Reference {
  readonly at: number;
  readonly part: 'offset' | 'segment' | 'pointer';
  readonly target:
    | { readonly kind: 'data' | 'code'; readonly linkName: string } // a global or a VMT; a routine
    | { readonly kind: 'characters'; readonly bytes: Uint8Array }; // a PChar's text, its closing zero included
}

export interface RoutineBody {
  readonly routine: Routine;
  readonly parent?: Routine;
  /** Self, the parameters, the locals and the local typed constants, for the debugger. */
  readonly variables: readonly Variable[];
  /** A function's result. For a string it is indirect; an `assembler` function has no other. */
  readonly result?: Variable;
  /** A method's Self, at `[BP+6]`; a constructor's or destructor's VMT word is at `[BP+10]`. */
  readonly self?: Variable;
  /**
   * Value parameters that the entry code must copy from the far pointer at `[BP + from]` into the variable. An open
   * array or open string is copied to fresh stack space instead, and that pointer is turned to the copy.
   */
  readonly copies: readonly { readonly variable: Variable; readonly from: number }[];
  /** What RET must drop. */
  readonly parameterBytes: number;
  /** The even number of bytes below BP that the result, the copies and the locals take. */
  readonly localBytes: number;
  /** Declared `assembler`: the block holds one `asm` statement. */
  readonly assembler: boolean;
  readonly body: Block;
}

export type Statement = Block | (Located & SimpleStatement);

export interface Located {
  readonly position: Position;
  /** As they stood at its first token. */
  readonly switches: Switches;
}

/** `begin ... end`. An empty statement is an empty block. */
export interface Block extends Located {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
  readonly end: Position;
}

export type SimpleStatement =
  /** The value has the target's type, except that strings and sets keep their own and an object may be a descendant. */
  | { readonly kind: 'assign'; readonly target: Expression; readonly value: Expression }
  /** A call, whose result, if any, is dropped. */
  | { readonly kind: 'evaluate'; readonly call: Expression }
  | {
      readonly kind: 'if';
      readonly condition: Expression;
      readonly whenTrue: Statement;
      readonly whenFalse?: Statement;
    }
  | { readonly kind: 'while'; readonly condition: Expression; readonly body: Statement }
  /** The body's `end` is where `until` stands. */
  | { readonly kind: 'repeat'; readonly body: Block; readonly condition: Expression }
  | ForStatement
  | CaseStatement
  /** The subject's address is taken once; 'withSubject' nodes in the body name it by this very `subject`. */
  | { readonly kind: 'with'; readonly subject: Expression; readonly body: Statement }
  | { readonly kind: 'labelled'; readonly label: Label; readonly body: Statement }
  | { readonly kind: 'goto'; readonly label: Label }
  | { readonly kind: 'break' | 'continue' | 'exit' | 'fail' }
  | { readonly kind: 'asm'; readonly block: AsmBlock }
  | { readonly kind: 'inline'; readonly items: readonly InlineItem[] }
  | StepStatement
  | { readonly kind: 'include' | 'exclude'; readonly target: Expression; readonly element: Expression }
  | InputOutput;

/** Inc or Dec. The amount has the target's size; for a pointer it is a Word of bytes. */
export interface StepStatement {
  readonly kind: 'increment' | 'decrement';
  readonly target: Expression;
  readonly amount: Expression;
  /** The new value, once it is stored, must lie within the target's bounds. An overflow goes unseen. */
  readonly checked: boolean;
}

/** Both bounds have the counter's type. */
export interface ForStatement {
  readonly kind: 'for';
  readonly counter: Expression;
  readonly first: Expression;
  readonly last: Expression;
  readonly downward: boolean;
  readonly body: Statement;
}

/** Ranges may overlap: the first arm that matches wins. */
export interface CaseStatement {
  readonly kind: 'case';
  readonly selector: Expression;
  readonly arms: readonly { readonly ranges: readonly { low: number; high: number }[]; readonly body: Statement }[];
  readonly otherwise?: Statement;
}

export type InputOutput =
  /** `file` is System's Output or Input where the source names none. */
  | {
      readonly kind: 'writeText';
      readonly file: Expression;
      readonly items: readonly Formatted[];
      readonly line: boolean;
    }
  /** Targets are integers, Chars, reals, strings or zero-based Char arrays. Integers are checked under `$R+`. */
  | {
      readonly kind: 'readText';
      readonly file: Expression;
      readonly targets: readonly Expression[];
      readonly line: boolean;
    }
  | { readonly kind: 'readRecords' | 'writeRecords'; readonly file: Expression; readonly places: readonly Expression[] }
  /** The target is a string or a zero-based Char array. */
  | { readonly kind: 'str'; readonly item: Formatted; readonly target: Expression }
  /** The source is a string or a PChar, the target an integer or a real, the code a 16-bit integer. */
  | { readonly kind: 'val'; readonly source: Expression; readonly target: Expression; readonly code: Expression };

/** The value is a LongInt, Char, Boolean, string, PChar, or a Real (Extended under `$N+`); the others are Integers. */
export interface Formatted {
  readonly value: Expression;
  readonly width?: Expression;
  readonly decimals?: Expression;
}

/** An element of `inline(...)`: `value`, plus the offset of a global if one is named. Locals are already added in. */
export interface InlineItem {
  readonly size: 1 | 2;
  readonly value: number;
  readonly linkName?: string;
}

export type Expression = ConstantExpression | Place | Operation | Call | Intrinsic;

export type ConstantExpression =
  | { readonly kind: 'ordinal'; readonly type: OrdinalType; readonly value: number }
  /** `floatBytes(value, type.format)` gives its bytes. */
  | { readonly kind: 'real'; readonly type: RealType; readonly value: Float }
  /** Bare CP866 characters. By its type it is a string, a PChar (which points at them and a zero) or a Char array. */
  | { readonly kind: 'characters'; readonly type: Type; readonly bytes: Uint8Array }
  /** All 32 bytes. */
  | { readonly kind: 'set'; readonly type: Type; readonly bits: Uint8Array }
  | { readonly kind: 'pointer'; readonly type: Type; readonly segment: number; readonly offset: number };

/** What can be assigned to. */
export type Place = { readonly type: Type } & (
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'field'; readonly record: Expression; readonly field: Field }
  /**
   * Of an array, open array or string (`P[i]` on a PChar comes as a dereference). The index is an ordinal of any size.
   * If `checked`, it must lie within the bounds, an open parameter's `High` or the string's capacity.
   */
  | { readonly kind: 'index'; readonly array: Expression; readonly index: Expression; readonly checked: boolean }
  | { readonly kind: 'dereference'; readonly pointer: Expression }
  | { readonly kind: 'withSubject'; readonly subject: Expression }
  /** The same bytes as another type. The operand is a place, or else a value of the same size. */
  | { readonly kind: 'cast'; readonly operand: Expression }
  /** Port or PortW, by the type. The number is a Word. (Mem comes as a dereference of 'ptr'.) */
  | { readonly kind: 'port'; readonly port: Expression }
);

export type IntegerOperator = '+' | '-' | '*' | 'div' | 'mod' | 'and' | 'or' | 'xor' | 'shl' | 'shr';
export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=';

interface Binary<Kind, Operator> {
  readonly kind: Kind;
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

export type Operation = { readonly type: Type } & OperationForm;

type OperationForm =
  /** Both operands have the size (2 or 4) and signedness of the result. `checked` is `$Q+`. */
  | (Binary<'integerOperation', IntegerOperator> & { readonly checked: boolean })
  /** Both operands have the result's type: Real, or Extended under `$N+`. */
  | Binary<'realOperation', '+' | '-' | '*' | '/'>
  /** Both operands have the result's size. */
  | (Binary<'booleanOperation', 'and' | 'or' | 'xor'> & { readonly shortCircuit: boolean })
  | Binary<'setOperation', '+' | '-' | '*'>
  | Binary<'concatenate', '+'>
  /** A PChar and a Word give a PChar; the difference of two PChars is a Word. Only offsets take part. */
  | Binary<'pointerOperation', '+' | '-'>
  /**
   * The operands are ordinals of one size and signedness, reals of one type, strings, sets or pointers. Pointers are
   * equal if both words are; PChars are ordered by their offsets.
   */
  | Binary<'compare', Comparison>
  /** The element is an ordinal of any size. */
  | { readonly kind: 'in'; readonly element: Expression; readonly set: Expression }
  /** The operand has the result's type. 'not' is logical on Booleans and bitwise on integers. */
  | { readonly kind: 'negate' | 'not'; readonly operand: Expression; readonly checked: boolean }
  /** The constant members `bits`, and those known only at run time, which are ordinals of any size. */
  | {
      readonly kind: 'setOf';
      readonly bits: Uint8Array;
      readonly members: readonly { readonly low: Expression; readonly high?: Expression }[];
    }
  /** Widens by the operand's signedness, or cuts. If `checked`, the value must first lie within the type's bounds. */
  | { readonly kind: 'resize'; readonly operand: Expression; readonly checked: boolean }
  /** From a LongInt or another real type. */
  | { readonly kind: 'toReal'; readonly operand: Expression }
  /** From a Char or a whole Char array. */
  | { readonly kind: 'toString'; readonly operand: Expression }
  | { readonly kind: 'address'; readonly place: Expression }
  | { readonly kind: 'routineAddress'; readonly routine: Routine }
  /** TypeOf a type. */
  | { readonly kind: 'vmtAddress'; readonly objectType: ObjectType };

export interface Call {
  readonly kind: 'call';
  /** UNTYPED for a procedure; Boolean for a constructor, or the pointer if it allocates. */
  readonly type: Type;
  readonly callee: Callee;
  /** One for each parameter. Values are converted as for an assignment. */
  readonly arguments: readonly Argument[];
  readonly position: Position;
  /** Call the I/O check afterwards: `$I+` is on, and the routine is one of System's that can set InOutRes. */
  readonly ioChecked: boolean;
}

export interface Argument {
  readonly value: Expression;
  /** The Word that follows the address of an open parameter. */
  readonly high?: Expression;
}

export type Callee =
  | { readonly kind: 'routine'; readonly routine: Routine }
  /** Through a value of a procedural type. */
  | { readonly kind: 'indirect'; readonly target: Expression }
  | {
      readonly kind: 'method';
      readonly routine: Routine;
      /** The instance. Absent in `New(P, Init)`, where Self is nil and the call's value is the new pointer. */
      readonly self?: Expression;
      /** Go through the VMT; if also `checked` (`$R+`), see first that the link is sound. */
      readonly virtual: boolean;
      readonly checked: boolean;
      /**
       * The VMT word of a constructor or destructor: this type's VMT, or 0 when absent (a call of an inherited
       * constructor; a destructor outside Dispose).
       */
      readonly vmt?: ObjectType;
    };

/** A magic routine that is left once the parser has folded and rewritten what it can. */
export interface Intrinsic {
  readonly kind: 'intrinsic';
  readonly type: Type;
  readonly name: IntrinsicName;
  readonly arguments: readonly Expression[];
  /** `$Q+` for arithmetic, `$I+` for files. */
  readonly checked: boolean;
}

export type IntrinsicName =
  // (x), of the result's type: an integer of 2 or 4 bytes, or a real
  | 'abs'
  | 'sqr'
  // (x), an ordinal of the result's type
  | 'succ'
  | 'pred'
  // (x), a 16-bit integer
  | 'odd'
  | 'lo'
  | 'hi'
  | 'swap'
  // (x), a Real, or an Extended under $N+
  | 'sqrt'
  | 'sin'
  | 'cos'
  | 'arctan'
  | 'ln'
  | 'exp'
  | 'int'
  | 'frac'
  | 'trunc'
  | 'round'
  | 'randomReal' // (), Real or Extended by the type
  | 'randomWord' // (Word)
  | 'length' // (string)
  | 'high' // (an open parameter): a Word
  | 'ptr' // (segment, offset)
  | 'segment' // (pointer): its high word
  | 'offset' // (pointer): its low word
  | 'cseg'
  | 'dseg'
  | 'sseg'
  | 'sptr'
  | 'typeOf' // (instance): the pointer to its VMT
  | 'sizeOf' // (instance): the size in its VMT
  | 'allocate' // (size): a pointer
  | 'free' // (pointer, size)
  | 'halt' // (Word)
  | 'runError' // (Word)
  // The first argument of the rest is the file variable, whose type tells text from other files.
  | 'assign' // (file, string or PChar)
  | 'rename' // (file, string or PChar)
  | 'reset' // (text) or (file, record size)
  | 'rewrite' // (text) or (file, record size)
  | 'append'
  | 'close'
  | 'erase'
  | 'flush'
  | 'truncate'
  | 'eof'
  | 'eoln'
  | 'seekEof'
  | 'seekEoln'
  | 'filePos'
  | 'fileSize'
  | 'seek' // (file, LongInt)
  | 'setTextBuf' // (text, buffer, size)
  | 'blockRead' // (file, buffer, count) or (file, buffer, count, result variable)
  | 'blockWrite';
