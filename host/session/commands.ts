/** The commands that the app adds to the DOS prompt. */
import { type CommandCall, type CommandResult, type DrivePath, type HostCommand, nameOf } from '../../emulator';
import { type BuildOptions, buildProgram, type Program } from '../../lab';
import { UserError } from '../../text';
import { describeCompileError, describeFineUnit, writeExe } from '../building';
import { isExpected } from '../failure';
import type { Emit } from '../protocol';
import { parseSwitches } from '../switches';
import { messages } from './messages';

export interface CommandContext {
  createFile(path: DrivePath): void;
  emit: Emit;
  buildOptions(): BuildOptions;
  /** Lets the session watch this program's threads if its EXE is started. */
  remember(program: Program): void;
}

/** Turbo Pascal's options for make, build all, quiet, debug information and link buffer: here there is no difference. */
const HARMLESS_OPTION = /^[MBQVL]$/i;

export function hostCommands(context: CommandContext): HostCommand[] {
  return [
    {
      name: 'EDIT',
      usage: messages.editUsage,
      summary: messages.editSummary,
      run: (call) => reporting(() => edit(call, context)),
    },
    {
      name: 'TPC',
      usage: messages.tpcUsage,
      summary: messages.tpcSummary,
      run: (call) => reporting(() => tpc(call, context)),
      opens: { extension: '.PAS', open: (file, call) => reporting(() => compileAndRun(file, call, context)) },
    },
  ];
}

function edit(call: CommandCall, { createFile, emit }: CommandContext): CommandResult {
  const { path, exists } = namedFile('EDIT', call.words, call);
  if (!exists) createFile(path);
  emit('machine.edit', path);
  return {};
}

function tpc(call: CommandCall, context: CommandContext): CommandResult {
  const isOption = (word: string) => /^[/-]/.test(word);
  const names = call.words.filter((word) => !isOption(word));
  const { path, exists } = namedFile('TPC', names, call);
  if (!exists) throw new UserError(messages.noSuchFile(names[0]));
  const options = call.words
    .filter(isOption)
    .reduce((sum, word) => withOption(sum, word, call), context.buildOptions());
  const program = compile(path, call, options, context);
  if (!program) return { output: describeFineUnit(nameOf(path)) };
  writeExe(call.drive, program);
  return { output: messages.built(nameOf(program.path), program.image.length) };
}

function compileAndRun(file: DrivePath, call: CommandCall, context: CommandContext): CommandResult {
  const program = compile(file, call, context.buildOptions(), context);
  if (!program) return { output: describeFineUnit(nameOf(file)) };
  return { program: { path: program.path, image: program.image, arguments: call.tail } };
}

function compile(file: DrivePath, { drive }: CommandCall, options: BuildOptions, context: CommandContext) {
  const build = buildProgram(drive, file, options);
  if (build.kind === 'error') {
    context.emit('machine.compileError', build.error);
    throw new UserError(describeCompileError(build.error));
  }
  if (build.kind === 'unit') return undefined;
  context.remember(build.program);
  return build.program;
}

function withOption(options: BuildOptions, word: string, call: CommandCall): BuildOptions {
  const [letter, values] = [word[1]?.toUpperCase(), word.slice(2).split(/[;,]/)];
  const switches = letter === '$' && parseSwitches(word.slice(1));
  if (switches) return { ...options, switches: { ...options.switches, ...switches } };
  if (letter === 'D') return { ...options, defines: [...(options.defines ?? []), ...values] };
  if (letter === 'U' || letter === 'I' || letter === 'O') {
    const folders = values.flatMap((value) => call.resolve(value)?.path ?? []);
    return { ...options, unitPath: [...(options.unitPath ?? []), ...folders] };
  }
  if (HARMLESS_OPTION.test(word.slice(1))) return options;
  throw new UserError(messages.unknownOption(word));
}

/** A name without an extension means a Pascal file, as in Turbo Pascal. */
function namedFile(command: string, names: string[], call: CommandCall) {
  if (names.length !== 1) throw new UserError(messages.nameAFile(command));
  const file = call.resolve(/\.[^\\/]*$/.test(names[0]) ? names[0] : `${names[0]}.PAS`);
  if (!file) throw new UserError(messages.badPath(names[0]));
  return file;
}

function reporting(command: () => CommandResult): CommandResult {
  try {
    return command();
  } catch (error) {
    if (!isExpected(error)) throw error;
    return { output: error.text, exitCode: 1 };
  }
}
