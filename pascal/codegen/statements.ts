import { newLabel, ST } from '../assembler/operands';
import type { Expression, SimpleStatement, Statement } from '../model/tree';
import { assign, emitStep } from './assignments';
import { call, emitInline } from './calls';
import { emitCase } from './case';
import { branch } from './conditions';
import type { Emitter } from './emitter';
import { isFloat } from './floats';
import { emitFail } from './frames';
import { emitInputOutput } from './input-output';
import { emitFor, emitRepeat, emitWhile } from './loops';
import { pin } from './places';
import { changeMember } from './sets';
import { load } from './values';

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };

export function emitStatement(code: Emitter, statement: Statement): void {
  if (statement.kind === 'block') {
    for (const inner of statement.statements) emitStatement(code, inner);
    return;
  }
  code.switches = statement.switches;
  code.line(statement.position);
  code.withTemporaries(() => emitSimple(code, statement));
}

function emitSimple(code: Emitter, statement: Statement & SimpleStatement): unknown {
  switch (statement.kind) {
    case 'assign':
      return assign(code, statement.target, statement.value);
    case 'evaluate':
      return evaluate(code, statement.call);
    case 'increment':
    case 'decrement':
      return emitStep(code, statement);
    case 'include':
    case 'exclude':
      return changeMember(code, statement.kind, statement.target, statement.element);
    case 'if':
      return emitIf(code, statement);
    case 'case':
      return emitCase(code, statement);
    case 'while':
      return emitWhile(code, statement);
    case 'repeat':
      return emitRepeat(code, statement);
    case 'for':
      return emitFor(code, statement);
    case 'with':
      code.subjects.set(statement.subject, pin(code, statement.subject));
      return emitStatement(code, statement.body);
    case 'labelled':
      code.openLabel(statement.label);
      return emitStatement(code, statement.body);
    case 'goto':
      return code.jump('always', statement.label);
    case 'break':
    case 'continue':
      return code.jump('always', code.loops[code.loops.length - 1][statement.kind]);
    case 'exit':
      return code.jump('always', code.exit);
    case 'fail':
      return emitFail(code);
    case 'asm':
      return code.insert(statement.block.items);
    case 'inline':
      return emitInline(code, statement.items);
    default:
      return emitInputOutput(code, statement);
  }
}

function evaluate(code: Emitter, expression: Expression): void {
  if (expression.kind === 'call') call(code, expression);
  else load(code, expression);
  if (isFloat(expression.type)) code.emit('fstp', ST[0]);
}

function emitIf(code: Emitter, { condition, whenTrue, whenFalse }: StatementOf<'if'>): void {
  const otherwise = newLabel();
  const done = newLabel();
  code.withTemporaries(() => branch(code, condition, false, otherwise));
  emitStatement(code, whenTrue);
  if (whenFalse) code.jump('always', done);
  code.label(otherwise);
  if (whenFalse) emitStatement(code, whenFalse);
  code.label(done);
}
