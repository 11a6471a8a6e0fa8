export type { Observer } from './parser';
export { libraryInterfaces, libraryText, type Program, ProgramLoader, parseProgram } from './program-loader';
