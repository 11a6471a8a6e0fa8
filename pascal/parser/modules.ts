import { Scope } from '../checker/scope';
import { ErrorCode } from '../errors/codes';
import { LIBRARY_FOLDER, type Position } from '../model/source';
import type { Unit } from '../model/symbols';
import type { Block, Module, ObjectFile } from '../model/tree';
import type { Token } from '../scanner/tokens';
import { declarations } from './declarations';
import { inParentheses } from './expressions';
import { type Parser, positionOf } from './parser';
import { predeclared } from './predeclared';
import { checkPromisesKept } from './routines';
import { statementPart } from './statements';

export const SYSTEM = 'SYSTEM';

/** What a module takes from other files. Errors in finding them fall on the token that `user` stands at. */
export interface Imports {
  /** The unit's interface; nothing if it cannot be had but the editor wants to go on. */
  unit(name: string, user: Parser): Unit | undefined;
  /** What a uses clause could name, for the editor. */
  availableUnits(): Unit[];
  objectFile(name: string, position: Position, user: Parser): ObjectFile;
}

/** Reads one program or unit. A unit is read in steps, since units may use each other in their implementations. */
export class ModuleParser {
  readonly uses: string[] = [];
  /** The module as a qualifier. For a unit, its members are its interface once that has been read. */
  unit: Unit = { kind: 'unit', name: 'Program', members: new Map() };
  private readonly names;
  private readonly unitsToUse: Token[] = [];
  private usedUnits?: Scope;
  private readonly file: string;

  constructor(
    readonly parser: Parser,
    private readonly imports: Imports,
  ) {
    this.names = parser.scope.names;
    this.file = parser.tokens.current.file;
  }

  // program = [ "program" identifier [ "(" identifier { "," identifier } ")" ] ";" ] [ uses ] declarations statements "."
  program(): Module {
    const { parser } = this;
    const { tokens } = parser;
    if (tokens.accept('program')) {
      this.moduleName();
      if (tokens.at('(')) {
        inParentheses(parser, () => {
          do tokens.expect('identifier');
          while (tokens.accept(','));
        });
      }
      tokens.expect(';');
    }
    this.endHeading();
    declarations(parser);
    let body = parser.recovering(() => statementPart(parser, 'begin'), new Set());
    // In the editor, a statement part that ends too early is most often a routine's, whose heading is unfinished.
    while (parser.surroundings.observer && !tokens.at('.') && !tokens.at('endOfFile')) {
      declarations(parser);
      body = parser.recovering(() => statementPart(parser, 'begin'), new Set());
    }
    return this.finish('program', body, body?.end ?? positionOf(tokens.current));
  }

  // unit = "unit" identifier ";" "interface" [ uses ] declarations "implementation" ...
  interfacePart(): void {
    const { parser } = this;
    const { tokens } = parser;
    tokens.expect('unit');
    parser.linkName = tokens.require('identifier').upper;
    this.moduleName();
    tokens.expect(';');
    tokens.expect('interface');
    this.endHeading();
    parser.inInterface = true;
    declarations(parser);
    parser.inInterface = false;
    const exported = [...this.names].filter(([, declaration]) => declaration.kind !== 'unit');
    const used = [...this.names].filter(([name]) => this.uses.includes(name));
    this.unit = { ...this.unit, members: new Map(exported), usedUnits: new Map(used) };
    tokens.require('implementation');
  }

  /** Reads up to the end of the implementation's uses clause. If a unit cannot be had yet, it may be called again. */
  useForImplementation(): void {
    if (this.parser.tokens.accept('implementation')) this.usesClause();
    else this.useNamedUnits();
  }

  // ... "implementation" [ uses ] declarations ( statements | "end" ) "."
  implementationPart(): Module {
    const { parser } = this;
    const { tokens } = parser;
    declarations(parser);
    const body = tokens.at('begin') ? statementPart(parser, 'begin') : undefined;
    return this.finish('unit', body, body?.end ?? positionOf(tokens.expect('end')));
  }

  private moduleName(): void {
    const name = this.parser.reserve();
    this.unit = this.parser.define(name, {
      kind: 'unit',
      name: name.text,
      position: positionOf(name),
      members: this.names,
    });
  }

  private endHeading(): void {
    const { parser } = this;
    // System's 8087 routines are compiled under $N+ and the rest under $N-.
    parser.tokens.directives.globalSwitchesAllowed = this.file.startsWith(LIBRARY_FOLDER);
    if (parser.linkName === SYSTEM) {
      for (const declaration of predeclared()) this.names.set(declaration.name.toUpperCase(), declaration);
      parser.system = this.unit;
    } else {
      parser.checkFree(SYSTEM, 'System');
      parser.system = this.use('System');
    }
    this.usesClause();
  }

  // uses = "uses" identifier { "," identifier } ";"
  private usesClause(): void {
    const { parser } = this;
    const { tokens } = parser;
    if (!tokens.accept('uses')) return;
    do {
      parser.surroundings.observer?.offer(tokens.current, () => this.imports.availableUnits());
      this.unitsToUse.push(parser.reserve());
    } while (tokens.accept(','));
    this.useNamedUnits();
  }

  private useNamedUnits(): void {
    const { parser, unitsToUse } = this;
    const { tokens } = parser;
    for (; unitsToUse.length > 0; unitsToUse.shift()) {
      const unit = this.use(unitsToUse[0].text);
      if (unit) parser.mention(unitsToUse[0], unit);
    }
    if (parser.surroundings.observer) tokens.accept(';');
    else tokens.expect(';');
  }

  /** A later unit hides the names of an earlier one, and the module's own hide them all. */
  private use(name: string): Unit | undefined {
    const unit = this.imports.unit(name, this.parser);
    if (!unit) return undefined;
    this.uses.push(name.toUpperCase());
    this.names.set(name.toUpperCase(), unit);
    this.usedUnits = Scope.of(Scope.of(this.usedUnits, unit.usedUnits), unit.members);
    this.parser.scope = Scope.of(this.usedUnits, this.names);
    return unit;
  }

  /** Stays on the full stop: whatever follows it is never read. */
  private finish(kind: Module['kind'], body: Block | undefined, end: Position): Module {
    const { parser } = this;
    const { tokens, linkName, globals, objectTypes, routines, externals, scope } = parser;
    const { directives } = tokens;
    tokens.require('.');
    checkPromisesKept(parser);
    if (directives.openConditionals > 0) tokens.fail(ErrorCode.MissingEndIf);
    return {
      kind,
      name: this.unit.name,
      linkName,
      file: this.file,
      uses: this.uses,
      globals,
      objectTypes,
      routines,
      externals,
      objectFiles: directives.objectFiles.map(({ name, position }) => this.imports.objectFile(name, position, parser)),
      lookup(upperName) {
        const declaration = scope.find(upperName);
        return declaration?.kind === 'variable' || declaration?.kind === 'routine' ? declaration : undefined;
      },
      body,
      memory: directives.memory,
      switches: directives.switches,
      end,
    };
  }
}
