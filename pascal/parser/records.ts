import { visibleMember } from '../checker/scope';
import { ErrorCode } from '../errors/codes';
import type { Field } from '../model/symbols';
import type { ObjectType, RecordType } from '../model/types';
import type { Token } from '../scanner/tokens';
import { constantExpression } from './expressions';
import { type Parser, positionOf } from './parser';
import { checkedSize, finishedType } from './types';

// record-type = "record" field-list "end"
export function recordType(parser: Parser): RecordType {
  const record: RecordType = { kind: 'record', size: 0, members: new Map() };
  parser.tokens.next();
  fieldList(parser, record, 'end');
  return record;
}

// field-list = { fields ";" } [ fields | variant-part ]
function fieldList(parser: Parser, record: RecordType, closing: 'end' | ')'): void {
  const { tokens } = parser;
  while (tokens.at('identifier')) {
    fields(parser, record);
    if (!tokens.at(closing)) tokens.expect(';');
  }
  if (tokens.accept('case')) parser.restoring(() => variantPart(parser, record, closing));
  tokens.expect(closing);
}

// variant-part = "case" ( type-identifier | identifier ":" type ) "of" variant { ";" variant } [ ";" ]
// variant = constant { "," constant } ":" "(" field-list ")"
function variantPart(parser: Parser, record: RecordType, closing: 'end' | ')'): void {
  const { tokens } = parser;
  parser.descend();
  const known = parser.scope.find(tokens.require('identifier').upper);
  if (known?.kind === 'type' || known?.kind === 'unit') finishedType(parser);
  else fields(parser, record);
  tokens.expect('of');
  const start = record.size;
  let end = start;
  do {
    do constantExpression(parser);
    while (tokens.accept(','));
    tokens.expect(':');
    tokens.expect('(');
    record.size = start;
    fieldList(parser, record, ')');
    end = Math.max(end, record.size);
    if (!tokens.at(closing)) tokens.expect(';');
  } while (!tokens.at(closing));
  record.size = end;
}

// fields = identifier { "," identifier } ":" type
export function fields(parser: Parser, owner: RecordType | ObjectType, privateTo?: string): void {
  const { tokens } = parser;
  const names = new Map<string, Token>();
  do {
    const { upper, text } = tokens.require('identifier');
    if (names.has(upper) || visibleMember(owner, upper, parser.linkName)) {
      tokens.fail(ErrorCode.DuplicateIdentifier, undefined, { name: text });
    }
    names.set(upper, tokens.next());
  } while (tokens.accept(','));
  tokens.expect(':');
  const fieldType = finishedType(parser);
  for (const [upper, name] of names) {
    const field: Field = {
      kind: 'field',
      name: name.text,
      position: positionOf(name),
      type: fieldType,
      offset: owner.size,
      privateTo,
    };
    owner.members.set(upper, field);
    owner.size = checkedSize(parser, owner.size + fieldType.size);
    parser.mention(name, field);
  }
}
