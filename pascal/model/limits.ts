/** Turbo Pascal's own. */
export const MAX_LINE_LENGTH = 127;
export const SIGNIFICANT_NAME_LENGTH = 63;
export const MAX_INCLUDE_DEPTH = 15;
export const MAX_STRING_LENGTH = 255;
export const MAX_STRUCTURE_BYTES = 0xffff;
export const MAX_LABEL = 9999;
/** Of a code segment, and of the data segment. */
export const MAX_SEGMENT_BYTES = 65520;

/** DOS gives out memory in these. */
export const PARAGRAPH = 16;
export const paragraphsFor = (bytes: number) => Math.ceil(bytes / PARAGRAPH);

/** Ours: all the source of one program, an include counting each time that it is read. */
export const MAX_SOURCE_MEGABYTES = 4;
/** Ours: it keeps every recursive stage within the host's stack. Each operator of a chain counts as a level. */
export const MAX_NESTING = 400;
/** Ours: units that each use the next in their interfaces. */
export const MAX_UNIT_DEPTH = 100;
/** Ours: later warnings are dropped. */
export const MAX_WARNINGS = 500;
/** Ours: the typed constants of one module, counting those that the linker would leave out as unused. */
export const MAX_TYPED_CONSTANT_BYTES = 2 ** 20;
