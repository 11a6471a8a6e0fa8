import { signaturesAgree } from '../checker/compatibility';
import { visibleMember } from '../checker/scope';
import { ErrorCode } from '../errors/codes';
import type { Routine } from '../model/symbols';
import { type ObjectType, WORD } from '../model/types';
import type { Token } from '../scanner/tokens';
import { inParentheses, integerConstantExpression } from './expressions';
import { isRoutineForm, signature } from './headings';
import { type Parser, positionOf } from './parser';
import { fields } from './records';
import { checkedSize, typeIdentifier } from './types';

// object-type = "object" [ "(" type-identifier ")" ] section { ( "private" | "public" ) section } "end"
// section = { fields ";" } { method-heading }
export function objectType(parser: Parser, name: Token): ObjectType {
  const { tokens } = parser;
  if (parser.level > 0) tokens.fail(ErrorCode.LocalObjectType);
  tokens.next();
  const parent = tokens.at('(') ? inParentheses(parser, parentType) : undefined;
  const object: ObjectType = {
    kind: 'object',
    name: name.text,
    size: parent?.size ?? 0,
    parent,
    members: new Map(),
    linkName: parser.linkNameOf(name.upper),
    vmtLinkOffset: parent?.vmtLinkOffset,
    virtualMethods: [...(parent?.virtualMethods ?? [])],
  };
  const reserved = parser.scope.names.get(name.upper);
  const atVisibility = () => tokens.current.upper === 'PRIVATE' || tokens.current.upper === 'PUBLIC';
  const dynamicIndexes = new Set<number>();
  let privateTo: string | undefined;
  for (;;) {
    // An object cannot hold itself, but its methods can take it as a parameter.
    if (reserved) parser.scope.names.set(name.upper, reserved);
    while (!tokens.at('end') && !atVisibility() && !isRoutineForm(tokens.current.kind)) {
      fields(parser, object, privateTo);
      tokens.expect(';');
    }
    parser.scope.names.set(name.upper, { kind: 'type', name: name.text, position: positionOf(name), type: object });
    while (isRoutineForm(tokens.current.kind)) methodHeading(parser, object, privateTo, dynamicIndexes);
    if (!atVisibility()) break;
    privateTo = tokens.next().upper === 'PRIVATE' ? parser.linkName : undefined;
  }
  if (object.vmtLinkOffset === undefined && needsVmt(object)) {
    object.vmtLinkOffset = object.size;
    object.size = checkedSize(parser, object.size + WORD.size);
  }
  tokens.expect('end');
  parser.objectTypes.push(object);
  return object;
}

function parentType(parser: Parser): ObjectType {
  const type = typeIdentifier(parser);
  if (type.kind !== 'object') return parser.tokens.fail(ErrorCode.ObjectTypeExpected);
  let generations = 1;
  for (let ancestor = type.parent; ancestor; ancestor = ancestor.parent) parser.checkedDepth(++generations);
  return type;
}

function needsVmt(object: ObjectType): boolean {
  const methods = [...object.members.values()].filter((member) => member.kind === 'routine');
  return methods.some(({ dispatch, form }) => dispatch || form === 'constructor' || form === 'destructor');
}

// method-heading = routine-heading ";" [ "virtual" [ constant ] ";" ]
function methodHeading(
  parser: Parser,
  owner: ObjectType,
  privateTo: string | undefined,
  dynamicIndexes: Set<number>,
): void {
  const { tokens } = parser;
  const form = tokens.next().kind as Routine['form'];
  const name = tokens.require('identifier');
  const namesake = visibleMember(owner, name.upper, parser.linkName);
  const overridden = namesake?.kind === 'routine' && namesake.owner !== owner ? namesake : undefined;
  if (namesake && !overridden) {
    tokens.fail(ErrorCode.DuplicateIdentifier, undefined, { name: name.text });
  }
  tokens.next();
  const method: Routine = {
    kind: 'routine',
    name: name.text,
    position: positionOf(name),
    form,
    linkName: `${owner.linkName}.${name.upper}`,
    level: 1,
    far: true,
    interrupt: false,
    owner,
    privateTo,
    ...signature(parser, form === 'function', owner),
  };
  tokens.expect(';');
  if (tokens.acceptWord('VIRTUAL')) {
    if (form === 'constructor') tokens.fail(ErrorCode.VirtualConstructor);
    method.dispatch = overridden?.dispatch
      ? overridingDispatch(parser, method, overridden)
      : newDispatch(parser, owner, dynamicIndexes);
    if (method.dispatch?.kind === 'virtual') owner.virtualMethods[method.dispatch.slot] = method;
    else if (method.dispatch) dynamicIndexes.add(method.dispatch.index);
    tokens.expect(';');
  } else if (overridden?.dispatch) {
    tokens.fail(ErrorCode.VirtualExpected);
  }
  owner.members.set(name.upper, method);
  parser.mention(name, method);
  parser.block.promised.add(method);
}

function overridingDispatch(parser: Parser, method: Routine, overridden: Routine): Routine['dispatch'] {
  const { tokens } = parser;
  const { dispatch } = overridden;
  if (method.form !== overridden.form || !signaturesAgree(method, overridden)) tokens.fail(ErrorCode.HeadingMismatch);
  if (dispatch?.kind === 'dynamic') {
    if (tokens.at(';')) tokens.fail(ErrorCode.IntegerConstantExpected);
    if (integerConstantExpression(parser) !== dispatch.index) tokens.fail(ErrorCode.HeadingMismatch);
  }
  return dispatch;
}

function newDispatch(parser: Parser, owner: ObjectType, taken: ReadonlySet<number>): Routine['dispatch'] {
  if (parser.tokens.at(';')) return { kind: 'virtual', slot: owner.virtualMethods.length };
  const index = integerConstantExpression(parser);
  return index < 1 || index > WORD.high || taken.has(index)
    ? parser.tokens.fail(ErrorCode.BadDynamicIndex)
    : { kind: 'dynamic', index };
}
