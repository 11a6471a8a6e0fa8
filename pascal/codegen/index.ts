/** The code generator: a module's typed tree in, an object module out. */
import { type Fixup, wordFixups } from '../assembler/encode';
import { ErrorCode } from '../errors/codes';
import { failure } from '../errors/failure';
import type { ObjectModule, Section } from '../linker/object-module';
import { MAX_SEGMENT_BYTES } from '../model/limits';
import { LIBRARY_FOLDER } from '../model/source';
import type { Global, Module, Reference, RoutineBody } from '../model/tree';
import { externalSections } from '../omf/externals';
import { ConstantPool } from './constant-pool';
import { mainSection, notesOn, routineSection } from './routines';
import { methodTables } from './vmt';

/** More than a segment, since the linker may yet drop routines that are never called. */
const MAX_GENERATED_BYTES = 2 * MAX_SEGMENT_BYTES;

/**
 * Our code is faster than Turbo Pascal's but a little longer. So that a module which just fitted its segment there fits
 * here too, its constants move to the data segment if need be.
 */
export function generate(module: Module): ObjectModule {
  const usual = generateWith(module, 'code');
  const codeBytes = usual.sections.reduce((sum, { area, size }) => sum + (area === 'code' ? size : 0), 0);
  return codeBytes <= MAX_SEGMENT_BYTES ? usual : generateWith(module, 'constants');
}

function generateWith(module: Module, constantsArea: 'code' | 'constants'): ObjectModule {
  const { name, linkName, body, memory, end } = module;
  const constants = new ConstantPool(linkName, constantsArea);
  let spent = 0;
  const spend = (bytes: number) => {
    if ((spent += bytes) > MAX_GENERATED_BYTES) throw failure(ErrorCode.CodeTooLarge, end);
  };
  const context = { linkName, constants, spend };
  const bodies = new Map(module.routines.map((inner) => [inner.routine, inner]));
  const nestOf = (inner: RoutineBody) => {
    const nest = [inner];
    for (let { parent } = inner; parent; { parent } = nest[nest.length - 1])
      nest.push(bodies.get(parent) as RoutineBody);
    return nest.reverse();
  };
  const ownedByRoutines = new Set(module.routines.flatMap(({ variables }) => variables));

  const routines = module.routines.map((inner) => routineSection(context, nestOf(inner)));
  const main = body && mainSection(context, module, body);
  const globals = module.globals.map((global) =>
    globalSection(global, constants, !ownedByRoutines.has(global.variable)),
  );
  const tables = module.objectTypes.flatMap(methodTables);
  const sections = [
    ...routines,
    ...(main ? [main] : []),
    ...globals,
    ...tables,
    ...constants.sections,
    ...externalSections(module),
  ];
  const library = module.file.startsWith(LIBRARY_FOLDER);
  return {
    name,
    library,
    sections,
    main: main?.symbol,
    memory,
    end,
  };
}

function globalSection(
  { linkName, variable, aligned, initial }: Global,
  constants: ConstantPool,
  isPublic: boolean,
): Section {
  const common = {
    symbol: linkName,
    size: variable.type.size,
    aligned,
    global: isPublic ? notesOn(variable) : undefined,
  };
  if (!initial) return { ...common, area: 'variables' };
  const fixups = initial.references.flatMap((reference) => fixupsFor(reference, constants));
  return { ...common, area: 'constants', bytes: initial.bytes, fixups };
}

function fixupsFor({ at, part, target }: Reference, constants: ConstantPool): Fixup<string>[] {
  return wordFixups(at, part, target.kind === 'characters' ? constants.changeable(target.bytes) : target.linkName);
}
