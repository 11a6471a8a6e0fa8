import { ErrorCode } from '../errors/codes';
import { CompileFailure, type CompileWarning } from '../errors/compile-error';
import { failure } from '../errors/failure';
import { messages } from '../errors/messages';
import { MAX_UNIT_DEPTH, MAX_WARNINGS } from '../model/limits';
import type { CompileOptions, Library } from '../model/options';
import { LIBRARY_FOLDER, type Position } from '../model/source';
import type { Unit } from '../model/symbols';
import type { Module, ObjectFile } from '../model/tree';
import type { SourceText } from '../scanner/reader';
import { Scanner, type ScannerHost, scanAlone } from '../scanner/scanner';
import { type Imports, ModuleParser, SYSTEM } from './modules';
import { type Observer, Parser, type Surroundings } from './parser';
import { SourceFinder } from './source-finder';

/** A built-in unit whose code need not be generated again. */
interface Precompiled {
  readonly kind: 'precompiled';
  readonly linkName: string;
}

export interface Program {
  /** In the order of initialisation: System first, the main file last. */
  readonly modules: readonly (Module | Precompiled)[];
  readonly warnings: readonly CompileWarning[];
}

/** Throws the first error as a CompileFailure. */
export function parseProgram(options: CompileOptions, library: Library): Program {
  return new ProgramLoader(options, library).load();
}

const libraryPath = (upperName: string) => `${LIBRARY_FOLDER}/${upperName}.PAS`;

/** Nothing changes an interface once it is read, so one reading of a built-in unit serves every program. */
const LIBRARY_INTERFACES = new WeakMap<Library, Map<string, Unit>>();

/** Reads the main file and every unit that it leads to. */
export class ProgramLoader implements Imports, Surroundings, ScannerHost {
  readonly warnings: CompileWarning[] = [];
  readonly lenient: boolean;
  private readonly finder: SourceFinder;
  /** By upper-case name. A unit whose interface is still being read is in `reading` instead. */
  private readonly interfaces = new Map<string, Unit>();
  private readonly reading = new Set<string>();
  /** Units whose implementations use one of those being read. */
  private readonly postponed: ModuleParser[] = [];
  /** In the order in which they were finished, which in Turbo Pascal is that of initialisation. */
  private readonly modules = new Map<string, Module | Precompiled>();
  private readonly ownSources = new Map<string, SourceText | undefined>();
  private depth = 0;

  constructor(
    private readonly options: CompileOptions,
    private readonly library: Library,
    readonly observer?: Observer,
  ) {
    this.finder = new SourceFinder(options);
    this.lenient = observer !== undefined;
  }

  load(): Program {
    const main = this.open(this.mainSource());
    const isUnit = main.parser.tokens.at('unit');
    if (isUnit) {
      this.readInterface(main, this.options.main.replace(/^.*\/|\..*$/g, '').toUpperCase());
      main.useForImplementation();
    }
    const module = isUnit ? main.implementationPart() : main.program();
    this.resumePostponed();
    return { modules: [...this.modules.values(), module], warnings: this.warnings };
  }

  unit(name: string, user: Parser): Unit | undefined {
    const upper = name.toUpperCase();
    try {
      return this.interfaces.get(upper) ?? this.loadUnit(name, user);
    } catch (error) {
      if (this.lenient && error instanceof CompileFailure) return undefined;
      throw error;
    }
  }

  availableUnits(): Unit[] {
    const own = this.finder.sourceNames().map((name): Unit => ({ kind: 'unit', name, members: new Map() }));
    return [...libraryInterfaces(this.library), ...own];
  }

  objectFile(name: string, position: Position, { tokens }: Parser): ObjectFile {
    const file = this.finder.namedFile(name, '.OBJ', position.file);
    return file ? { ...file, position } : tokens.fail(ErrorCode.FileNotFound, undefined, { name });
  }

  include(name: string, at: Position): SourceText | undefined {
    const builtIn = at.file.startsWith(LIBRARY_FOLDER)
      ? libraryText(this.library, `${LIBRARY_FOLDER}/${name}`)
      : undefined;
    const file = builtIn ? undefined : this.finder.namedFile(name, '.PAS', at.file);
    return builtIn ?? (file && this.finder.decode(file, at));
  }

  warn(warning: CompileWarning): void {
    if (this.warnings.length < MAX_WARNINGS) this.warnings.push(warning);
  }

  libraryUnitWith(upperName: string): string | undefined {
    return libraryInterfaces(this.library).find((unit) => unit.members.has(upperName))?.name;
  }

  /** The interface of a built-in unit, as it is when no file of the user's takes the place of one that it uses. */
  builtInInterface(upperName: string): Unit {
    const known = LIBRARY_INTERFACES.get(this.library) ?? new Map<string, Unit>();
    LIBRARY_INTERFACES.set(this.library, known);
    let unit = known.get(upperName);
    if (!unit) {
      const loader = new ProgramLoader({ main: '', files: NO_FILES }, this.library);
      const parser = loader.open(libraryText(this.library, libraryPath(upperName)) as SourceText);
      parser.interfacePart();
      known.set(upperName, (unit = parser.unit));
    }
    return unit;
  }

  private mainSource(): SourceText {
    const { main, files } = this.options;
    const start = { file: main, line: 1, column: 1 };
    const bytes = main.startsWith(LIBRARY_FOLDER) ? undefined : files.read(main);
    const source = bytes ? this.finder.decode({ path: main, bytes }, start) : libraryText(this.library, main);
    if (!source) throw failure(ErrorCode.FileNotFound, start, main);
    return source;
  }

  private open(source: SourceText): ModuleParser {
    const settings = source.path.startsWith(LIBRARY_FOLDER) ? {} : this.options;
    return new ModuleParser(new Parser(new Scanner(source, settings, this), this), this);
  }

  private loadUnit(name: string, { tokens }: Parser): Unit {
    const upper = name.toUpperCase();
    if (this.reading.has(upper)) tokens.fail(ErrorCode.CircularUnits, undefined, { name });
    if (this.isPrecompiled(upper, tokens.current)) {
      this.addPrecompiled(upper);
      return this.builtInInterface(upper);
    }
    if (this.depth >= MAX_UNIT_DEPTH) {
      tokens.fail(ErrorCode.TooComplex, undefined, { explanation: messages.tooDeep(MAX_UNIT_DEPTH) });
    }
    const source = this.ownSource(upper, tokens.current) ?? libraryText(this.library, libraryPath(upper));
    if (!source) {
      const compiled = this.finder.unitFile(name, '.TPU');
      const explanation = compiled && messages.unitWithoutSource(compiled.path, `${upper}.PAS`);
      return tokens.fail(ErrorCode.FileNotFound, undefined, { name: `${upper}.PAS`, explanation });
    }
    const parser = this.open(source);
    this.depth++;
    try {
      this.readInterface(parser, upper);
      // The editor needs only the interfaces of other files.
      if (!this.lenient) this.readImplementation(parser);
    } finally {
      this.depth--;
    }
    if (parser.parser.linkName !== upper) tokens.fail(ErrorCode.UnitNameMismatch, undefined, { name: source.path });
    this.resumePostponed();
    return parser.unit;
  }

  private readInterface(parser: ModuleParser, upperName: string): void {
    this.reading.add(upperName);
    try {
      parser.interfacePart();
    } finally {
      this.reading.delete(upperName);
    }
    this.interfaces.set(upperName, parser.unit);
  }

  /** A cycle met from an implementation is no error yet: it waits until the interfaces on the way here are done. */
  private readImplementation(parser: ModuleParser): void {
    try {
      parser.useForImplementation();
    } catch (error) {
      const isCycle = error instanceof CompileFailure && error.error.code === ErrorCode.CircularUnits;
      if (!isCycle || this.reading.size === 0) throw error;
      this.postponed.push(parser);
      return;
    }
    this.modules.set(parser.parser.linkName, parser.implementationPart());
  }

  private resumePostponed(): void {
    if (this.reading.size === 0) for (const parser of this.postponed.splice(0)) this.readImplementation(parser);
  }

  /** After the units that it uses. The built-in ones have no cycles. */
  private addPrecompiled(linkName: string): void {
    if (this.modules.has(linkName)) return;
    for (const used of this.library.get(linkName)?.uses ?? []) this.addPrecompiled(used);
    this.modules.set(linkName, { kind: 'precompiled', linkName });
  }

  /** The user's file for a unit. A program that merely shares its name with a built-in unit does not count. */
  private ownSource(upper: string, at: Position): SourceText | undefined {
    if (!this.ownSources.has(upper)) {
      const file = upper === SYSTEM ? undefined : this.finder.unitFile(upper, '.PAS');
      const source = file && this.finder.decode(file, at);
      const isUnit = () => source && scanAlone(source).at('unit');
      this.ownSources.set(upper, this.library.has(upper) && !isUnit() ? undefined : source);
    }
    return this.ownSources.get(upper);
  }

  /** A built-in unit must be compiled anew if the user has replaced one that it uses. */
  private isPrecompiled(upper: string, at: Position): boolean {
    const reached = new Set([upper]);
    for (const name of reached) {
      const unit = this.library.get(name);
      if (!unit || this.ownSource(name, at)) return false;
      for (const used of unit.uses) reached.add(used);
    }
    return true;
  }
}

const NO_FILES = { read: () => undefined, list: () => [] };

/** It holds the shapes of Graph's letters, and is of no use to a program. */
const INTERNAL_UNIT = 'GRFONTS';

/** The built-in units that are worth offering. */
export function libraryInterfaces(library: Library): Unit[] {
  const loader = new ProgramLoader({ main: '', files: NO_FILES }, library);
  return [...library.keys()].filter((name) => name !== INTERNAL_UNIT).map((name) => loader.builtInInterface(name));
}

/** A built-in unit, or a file that one includes, by its path in LIBRARY_FOLDER. */
export function libraryText(library: Library, path: string): SourceText | undefined {
  for (const [name, { source, includes = {} }] of library) {
    if (path === libraryPath(name)) return { path, text: source };
    const included = Object.entries(includes).find(([name]) => path === `${LIBRARY_FOLDER}/${name}`);
    if (included) return { path, text: included[1] };
  }
  return undefined;
}
