/** Joins the object files that `{$L}` names to the module whose `external` routines they define. */
import { addToWord } from '../assembler/assemble';
import { type Fixup, wordFixups } from '../assembler/encode';
import { ErrorCode } from '../errors/codes';
import { failure } from '../errors/failure';
import { DATA_SEGMENT, type Section } from '../linker/object-module';
import type { Routine } from '../model/symbols';
import type { Module, ObjectFile } from '../model/tree';
import { type OmfFixup, type OmfModule, type OmfSegment, type OmfTarget, readOmf } from './records';

/** Segments are told by their names. All others are ignored. */
const AREAS: [RegExp, Section['area']][] = [
  [/^(CODE|CSEG|.*_TEXT)$/, 'code'],
  [/^(CONST|.*_DATA)$/, 'constants'],
  [/^(DATA|DSEG|.*_BSS)$/, 'variables'],
];

const areaOf = ({ name }: OmfSegment) => AREAS.find(([pattern]) => pattern.test(name))?.[1];

/** A method is known as `Type@Method`. */
const publicName = ({ owner, name }: Routine) => (owner ? `${owner.name}@${name}` : name).toUpperCase();

export function externalSections(module: Module): Section[] {
  const undefinedRoutines = new Map(module.externals.map((routine) => [publicName(routine), routine]));
  const sections = module.objectFiles.flatMap((file, index) =>
    new ObjectFileLinker(module, file, `${module.linkName}$OBJ${index}`).sections(undefinedRoutines),
  );
  const [missing] = undefinedRoutines.keys();
  if (missing) throw failure(ErrorCode.UndefinedExternal, module.end, missing);
  return sections;
}

interface Resolved {
  readonly symbol: string;
  readonly offset: number;
  /** Whether it is in the module's own code segment, and so within reach of a near call. */
  readonly isNear: boolean;
}

class ObjectFileLinker {
  private readonly omf: OmfModule;

  constructor(
    private readonly module: Module,
    private readonly file: ObjectFile,
    private readonly prefix: string,
  ) {
    this.omf = readOmf(file.bytes, (code) => this.fail(code));
  }

  /** Strikes the routines that it defines off the list. */
  sections(undefinedRoutines: Map<string, Routine>): Section[] {
    const { segments, publics, externals } = this.omf;
    const entries = new Map(segments.map((segment) => [segment, {} as Record<string, number>]));
    for (const { name, segment, offset } of publics) {
      const routine = undefinedRoutines.get(name);
      if (!routine || !segment || areaOf(segment) !== 'code') this.fail(ErrorCode.BadPublic, name);
      (entries.get(segment) as Record<string, number>)[routine.linkName] = offset;
      undefinedRoutines.delete(name);
    }
    for (const name of externals) this.external(name);

    return segments.flatMap((segment): Section[] => {
      const area = areaOf(segment);
      if (!area) return [];
      const section = { symbol: this.symbolOf(segment), area, size: segment.bytes.length, aligned: area !== 'code' };
      if (area === 'variables') return [section];
      const fixups = segment.fixups.flatMap((fixup) => this.translate(fixup, segment));
      return [{ ...section, entries: entries.get(segment), bytes: segment.bytes, fixups }];
    });
  }

  private translate({ at, part, target, displacement }: OmfFixup, segment: OmfSegment): Fixup<string>[] {
    const { symbol, offset, isNear } = this.resolve(target);
    if (part === 'distance' && !(isNear && areaOf(segment) === 'code')) this.fail(ErrorCode.BadRelocation);
    if (part !== 'segment') addToWord(segment.bytes, at, offset + displacement);
    return wordFixups(at, part, symbol);
  }

  private resolve(target: OmfTarget): Resolved {
    if (target.kind === 'external') return this.external(target.name);
    const segment = target.kind === 'segment' ? target.segment : target.segments[0];
    const area = segment && areaOf(segment);
    if (target.kind === 'group' && area !== 'code') return { symbol: DATA_SEGMENT, offset: 0, isNear: false };
    if (!area) this.fail(ErrorCode.BadRelocation);
    return { symbol: this.symbolOf(segment), offset: 0, isNear: area === 'code' };
  }

  private external(name: string): Resolved {
    const { module } = this;
    const declared =
      module.lookup(name) ?? module.routines.find(({ routine }) => publicName(routine) === name)?.routine;
    if (declared?.kind === 'routine' && !declared.inline) {
      return { symbol: declared.linkName, offset: 0, isNear: declared.linkName.startsWith(`${module.linkName}.`) };
    }
    if (declared?.kind !== 'variable' || declared.storage.kind !== 'global') this.fail(ErrorCode.BadExtern, name);
    return { symbol: declared.storage.linkName, offset: declared.storage.offset, isNear: false };
  }

  private symbolOf(segment: OmfSegment): string {
    return `${this.prefix}$${this.omf.segments.indexOf(segment)}`;
  }

  private fail(code: ErrorCode, name = this.file.path): never {
    throw failure(code, this.module.end, name);
  }
}
