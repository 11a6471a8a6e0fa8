import { BP, BX, DI, SI, ST } from '../assembler/operands';
import { ErrorCode } from '../errors/codes';
import type { Declaration } from '../model/symbols';
import { findMember } from '../model/types';
import type { Token } from '../scanner/tokens';
import { type AsmNames, constant, pascalName, registerValue } from './names';
import type { StatementTokens, Value } from './syntax';

/** How deep brackets and prefix operators may nest in one operand. */
const MAX_OPERAND_NESTING = 64;
const MAX_STRING_VALUE = 4;
const BITS = 32;

type Arithmetic = Record<string, (left: number, right: number) => number>;

const DISJUNCTIONS: Arithmetic = { OR: (a, b) => a | b, XOR: (a, b) => a ^ b };
const CONJUNCTIONS: Arithmetic = { AND: (a, b) => a & b };
const PRODUCTS: Arithmetic = {
  '*': Math.imul,
  '/': (a, b) => (a / b) | 0,
  MOD: (a, b) => (a % b) | 0,
  SHL: (a, b) => (b >>> 0 < BITS ? a << b : 0),
  SHR: (a, b) => (b >>> 0 < BITS ? (a >>> b) | 0 : 0),
};

const OPERATOR_WORDS = new Set('OR XOR AND NOT MOD SHL SHR HIGH LOW OFFSET SEG TYPE PTR'.split(' '));

export const isOperator = ({ upper }: Token) => OPERATOR_WORDS.has(upper);

/** Reads operands. Unlike Pascal's, these expressions are about addresses: a variable plus 2 is what lies 2 bytes on. */
export class OperandParser {
  private nesting = 0;
  /** Inside square brackets a register stands for the memory that it points to. */
  private inBrackets = false;
  /** A string that the caller had to take from the stream to learn that it begins an expression. */
  private held: Token | undefined;

  constructor(
    private readonly tokens: StatementTokens,
    private readonly names: AsmNames,
  ) {}

  // expression = conjunction { ("OR" | "XOR") conjunction }
  expression(first?: Token): Value {
    this.held = first;
    return this.arithmetic(DISJUNCTIONS, () => this.conjunction());
  }

  // conjunction = negation { "AND" negation }
  private conjunction(): Value {
    return this.arithmetic(CONJUNCTIONS, () => this.negation());
  }

  // negation = "NOT" negation | sum
  private negation(): Value {
    return this.acceptOperator('NOT') ? constant(~this.number(this.nested(() => this.negation()))) : this.sum();
  }

  // sum = product { ("+" | "-") product }
  private sum(): Value {
    const product = () => this.arithmetic(PRODUCTS, () => this.unary());
    let value = product();
    for (;;) {
      if (this.tokens.accept('+')) value = this.add(value, product());
      else if (this.tokens.accept('-')) value = this.add(value, this.negate(product()));
      else return value;
    }
  }

  // unary = ("+" | "-" | "HIGH" | "LOW" | "OFFSET" | "SEG" | "TYPE") unary | postfix [ ("PTR" | ":") unary ]
  private unary(): Value {
    const operand = () => this.nested(() => this.unary());
    if (this.acceptOperator('+')) return operand();
    if (this.acceptOperator('-')) return this.negate(operand());
    if (this.acceptOperator('HIGH')) return byteOf(operand(), 8);
    if (this.acceptOperator('LOW')) return byteOf(operand(), 0);
    if (this.acceptOperator('TYPE')) return constant(operand().size);
    if (this.acceptOperator('OFFSET')) {
      const { number, target } = operand();
      return { ...constant(number), target };
    }
    if (this.acceptOperator('SEG')) {
      const { target, fixedSegment = 0 } = operand();
      return { ...constant(fixedSegment), target, part: 'segment' };
    }
    const value = this.postfix();
    if (this.acceptOperator('PTR')) {
      const place = operand();
      if (place.class === 'register') this.tokens.fail(ErrorCode.ConstantExpected);
      return { ...place, class: 'memory', size: value.size || value.number, type: value.type };
    }
    if (value.register?.group === 'segment' && this.tokens.accept(':')) {
      return { ...this.asMemory(operand()), segment: value.register };
    }
    return value;
  }

  // postfix = primary { "[" expression "]" | "(" expression ")" | "." (field | primary) }
  private postfix(): Value {
    let value = this.primary();
    for (;;) {
      if (this.tokens.accept('[')) value = withTypeOf(value, this.add(value, this.bracketed()));
      else if (this.tokens.accept('(')) value = this.applied(value, this.parenthesised());
      else if (this.tokens.accept('.')) value = this.add(value, this.member(value) ?? this.primary());
      else return value;
    }
  }

  // primary = number | string | name | "(" expression ")" | "[" expression "]"
  private primary(): Value {
    const token = this.held ?? this.tokens.next();
    this.held = undefined;
    switch (token.kind) {
      case 'integerLiteral':
        return constant(token.value);
      case 'stringLiteral':
        if (token.text.length > MAX_STRING_VALUE) this.tokens.fail(ErrorCode.UnclosedString);
        return constant([...token.text].reduce((value, character) => (value << 8) | character.charCodeAt(0), 0));
      case 'identifier':
        return isOperator(token) ? this.tokens.fail(ErrorCode.Syntax) : this.name(token);
      case '(':
        return this.parenthesised();
      case '[':
        return this.bracketed();
      default:
        return this.tokens.fail(ErrorCode.Syntax);
    }
  }

  private name(token: Token): Value {
    const meaning = this.names.lookUp(token);
    if ('kind' in meaning) return this.names.valueOf(this.qualified(meaning), token);
    const { register } = meaning;
    if (!register || register.group === 'segment' || !this.inBrackets) return meaning;
    if (register === BX || register === BP) return { class: 'memory', number: 0, size: 0, base: register };
    if (register === SI || register === DI) return { class: 'memory', number: 0, size: 0, index: register };
    return this.tokens.fail(ErrorCode.AsmRegisters);
  }

  private qualified(declaration: Declaration): Declaration {
    if (declaration.kind !== 'unit' || !this.tokens.accept('.')) return declaration;
    return declaration.members.get(pascalName(this.tokens.next())) ?? this.tokens.fail(ErrorCode.UnknownIdentifier);
  }

  private member({ type }: Value): Value | undefined {
    const token = this.tokens.current;
    if (!token || (type?.kind !== 'record' && type?.kind !== 'object')) return undefined;
    const member = findMember(type, pascalName(token));
    return member && this.names.valueOf(member, this.tokens.next());
  }

  private parenthesised(): Value {
    const value = this.nested(() => this.expression());
    this.tokens.expect(')');
    return value;
  }

  private bracketed(): Value {
    const outer = this.inBrackets;
    this.inBrackets = true;
    const value = this.nested(() => this.expression());
    this.inBrackets = outer;
    this.tokens.expect(']');
    return this.asMemory(value);
  }

  /** `ST(1)`, or a typecast such as `Byte(Count)`. */
  private applied(value: Value, argument: Value): Value {
    if (value.register === ST[0]) return registerValue(ST[this.number(argument) & 7]);
    return withTypeOf(value, this.add(value, argument));
  }

  /** The sum has the type of its last part that has one. */
  private add(left: Value, right: Value): Value {
    if (left.register || right.register) this.tokens.fail(ErrorCode.AsmMemoryExpected);
    if (left.target && right.target) this.tokens.fail(ErrorCode.AsmRelocatable);
    if ((left.base && right.base) || (left.index && right.index)) this.tokens.fail(ErrorCode.AsmRegisters);
    const { size, type } = right.size ? right : left;
    const { target, part } = left.target ? left : right;
    return {
      class: left.class === 'memory' ? 'memory' : right.class,
      number: (left.number + right.number) | 0,
      base: left.base ?? right.base,
      index: left.index ?? right.index,
      segment: left.segment ?? right.segment,
      fixedSegment: left.fixedSegment ?? right.fixedSegment,
      target,
      part,
      size,
      type,
    };
  }

  private negate(value: Value): Value {
    return { ...value, number: -this.number(value) | 0 };
  }

  private arithmetic(operators: Arithmetic, operand: () => Value): Value {
    let value = operand();
    for (;;) {
      const operator = this.currentOperator();
      if (!Object.hasOwn(operators, operator)) return value;
      this.tokens.next();
      const [left, right] = [this.number(value), this.number(operand())];
      if (right === 0 && (operator === '/' || operator === 'MOD')) this.tokens.fail(ErrorCode.DivisionByZero);
      value = constant(operators[operator](left, right));
    }
  }

  private currentOperator(): string {
    const token = this.held ?? this.tokens.current;
    return token?.kind === 'identifier' ? token.upper : (token?.kind ?? '');
  }

  private acceptOperator(operator: string): boolean {
    return this.currentOperator() === operator && !!this.tokens.next();
  }

  private number(value: Value): number {
    return value.class === 'constant' && !value.target ? value.number : this.tokens.fail(ErrorCode.ConstantExpected);
  }

  private asMemory(value: Value): Value {
    return value.register ? this.tokens.fail(ErrorCode.AsmMemoryExpected) : { ...value, class: 'memory' };
  }

  private nested(parse: () => Value): Value {
    if (++this.nesting > MAX_OPERAND_NESTING) this.tokens.fail(ErrorCode.Syntax);
    const value = parse();
    this.nesting--;
    return value;
  }
}

function byteOf(value: Value, shift: number): Value {
  return { ...value, number: (value.number >> shift) & 0xff };
}

function withTypeOf(model: Value, value: Value): Value {
  return model.size ? { ...value, size: model.size, type: model.type } : value;
}
