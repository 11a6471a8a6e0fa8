/** Chooses the sections that a program needs, and gives each its place. */
import { ErrorCode } from '../errors/codes';
import { failure } from '../errors/failure';
import { MAX_SEGMENT_BYTES, paragraphsFor } from '../model/limits';
import type { Address } from './debug-info';
import { DATA_SEGMENT, type ObjectModule, type Section } from './object-module';

/** Nothing lies at offset 0, so that a VMT link of 0 means none. */
const FIRST_DATA_OFFSET = 2;
/** Symbols for the bounds of what must start as zeros. */
export const VARIABLES_START = '$VARIABLES';
export const VARIABLES_END = '$END';

export interface Layout {
  /** What was kept, in the order of the source. */
  readonly kept: ReadonlyMap<ObjectModule, readonly Section[]>;
  readonly addresses: ReadonlyMap<string, Address>;
  readonly codeSegments: ReadonlyMap<ObjectModule, number>;
  readonly dataSegment: number;
  /** Of the data segment: the part that is in the EXE, and all of it. */
  readonly constantBytes: number;
  readonly dataBytes: number;
}

/** `modules` are in the order of their segments, the program first. */
export function layOut(modules: readonly ObjectModule[], entry: Section): Layout {
  // The user's variables stay even if no code names them, for the debugger and for code that runs on from one into the
  // next. They go only if the rest would not fit otherwise.
  const declared = modules.flatMap(({ library, sections }) => (library ? [] : sections.filter(({ global }) => global)));
  for (const roots of [[entry, ...declared], [entry]]) {
    const layout = place(modules, reachedFrom(roots, modules));
    if (layout.dataBytes <= MAX_SEGMENT_BYTES) return layout;
  }
  throw failure(ErrorCode.DataTooLarge, modules[0].end);
}

function symbolsOf({ symbol, entries = {} }: Section): [string, number][] {
  return [[symbol, 0], ...Object.entries(entries)];
}

function reachedFrom(roots: readonly Section[], modules: readonly ObjectModule[]): Set<Section> {
  const definitions = new Map<string, Section>();
  for (const section of modules.flatMap(({ sections }) => sections)) {
    definitions.set(section.symbol, section);
    for (const name in section.entries) definitions.set(name, section);
  }
  // A set is visited in the order of adding, additions made meanwhile included.
  const reached = new Set(roots);
  for (const { fixups = [] } of reached) {
    for (const { target } of fixups) {
      const section = definitions.get(target);
      if (section) reached.add(section);
      else if (!target.startsWith('$')) throw failure(ErrorCode.UndefinedExternal, modules[0].end, target);
    }
  }
  return reached;
}

function place(modules: readonly ObjectModule[], reached: ReadonlySet<Section>): Layout {
  const kept = new Map(modules.map((module) => [module, module.sections.filter((section) => reached.has(section))]));
  const addresses = new Map<string, Address>();
  const codeSegments = new Map<ObjectModule, number>();
  let segment = 0;

  /** Gives the offset that follows. */
  const fill = (sections: readonly Section[], area: Section['area'], start: number) => {
    let offset = start;
    for (const section of sections) {
      if (section.area !== area) continue;
      if (section.aligned) offset += offset & 1;
      for (const [name, within] of symbolsOf(section)) addresses.set(name, { segment, offset: offset + within });
      offset += section.size;
    }
    return offset;
  };

  for (const [module, sections] of kept) {
    const size = fill(sections, 'code', 0);
    if (size > MAX_SEGMENT_BYTES) throw failure(ErrorCode.CodeTooLarge, module.end);
    codeSegments.set(module, segment);
    segment += paragraphsFor(size);
  }
  const all = [...kept.values()].flat();
  const constantBytes = fill(all, 'constants', FIRST_DATA_OFFSET);
  const dataBytes = fill(all, 'variables', constantBytes + (constantBytes & 1));
  addresses.set(DATA_SEGMENT, { segment, offset: 0 });
  addresses.set(VARIABLES_START, { segment, offset: constantBytes });
  addresses.set(VARIABLES_END, { segment, offset: dataBytes });
  return { kept, addresses, codeSegments, dataSegment: segment, constantBytes, dataBytes };
}
