import { decodeText, UserError } from '../../text';
import { attempt } from '../dos/errors';
import { parseExecutable } from '../dos/executable';
import type { Location } from '../dos/file-system';
import { fold, splitName } from '../dos/names';
import { type Launch, SHELL_NAME, STANDARD_STREAMS } from '../dos/processes';
import type { CommandCall, CommandResult, HostCommand, Program } from '../machine-types';
import { type Command, concerning } from './command';
import { splitWords, unquote } from './command-line';
import { messages } from './messages';
import { type Streams, variablesOf } from './session';
import type { Shell } from './shell';

const PROGRAM_EXTENSIONS = ['.COM', '.EXE'];
const BATCH_EXTENSION = '.BAT';
const MAX_BATCH_KILOBYTES = 64;
/** In instructions, so that a batch file that compiles in a loop cannot keep the host from anything else. */
const HOST_COMMAND_COST = 400_000;

/** Runs what is not one of the shell's own commands: programs, batch files, and what the host supplies. */
export class Launcher {
  constructor(
    private readonly shell: Shell,
    private readonly hostCommands: readonly HostCommand[],
  ) {}

  get commands(): Command[] {
    return this.hostCommands.map((command) => ({
      names: [command.name],
      help: command,
      run: (_, { tail }) => this.callHost(tail, (call) => command.run(call)),
    }));
  }

  runByName(name: string, tail: string, isCall: boolean): void {
    if ([SHELL_NAME, splitName(SHELL_NAME)[0]].includes(fold(name.replace(/^.*[\\:]/, '')))) {
      this.start(undefined, tail, this.shell.streams);
      return;
    }
    const openers = this.hostCommands.flatMap(({ opens }) => opens ?? []);
    const file = this.find(name, [
      ...openers.map(({ extension }) => extension),
      ...PROGRAM_EXTENSIONS,
      BATCH_EXTENSION,
    ]);
    if (!file) throw new UserError(/^[^c]:/i.test(name) ? messages.onlyDriveC : messages.unknownCommand(name));
    const opener = openers.find(({ extension }) => fold(file.path).endsWith(extension));
    if (opener) this.callHost(tail, (call) => opener.open(file.path, call));
    else if (fold(file.path).endsWith(BATCH_EXTENSION)) this.runBatch(file, [name, ...splitWords(tail)], isCall);
    else concerning(name, () => this.start(this.read({ path: file.path }), tail, this.shell.streams));
  }

  read({ path, image }: Pick<Program, 'path' | 'image'>): Launch['file'] {
    const { fileSystem } = this.shell.dos;
    return {
      path,
      executable: parseExecutable(image ?? fileSystem.read({ path, entry: fileSystem.entryAt(path) }), path),
    };
  }

  start(file: Launch['file'], tail: string, { input, output }: Streams): void {
    const { session, dos } = this.shell;
    const streams = [input, output, ...STANDARD_STREAMS.slice(2)];
    dos.processes.start({
      file,
      tail: tail.trimEnd().replace(/^[^\s/]/, ' $&'),
      environment: variablesOf(session),
      streams,
    });
    session.waiting = { kind: 'program' };
  }

  /** Looks in the current directory and then along PATH, trying each extension in each. */
  private find(name: string, extensions: string[]): Location | undefined {
    const { dos, session } = this.shell;
    const isComplete = extensions.some((extension) => fold(name).endsWith(extension));
    const searchPath = /[\\/:]/.test(name) ? [] : (session.environment.get('PATH') ?? '').split(';').filter(Boolean);
    for (const directory of ['', ...searchPath.map((path) => `${unquote(path)}\\`)]) {
      dos.spendOnPath();
      for (const extension of isComplete ? [''] : extensions) {
        const location = attempt(() => dos.fileSystem.locate(directory + name + extension, 'long'));
        if (location?.entry?.kind === 'file') return location;
      }
    }
    return undefined;
  }

  private runBatch(file: Location, parameters: string[], isCall: boolean): void {
    const { shell } = this;
    const bytes = concerning(parameters[0], () => shell.dos.fileSystem.read(file));
    if (bytes.length > MAX_BATCH_KILOBYTES * 1024) throw new UserError(messages.batchTooLarge(MAX_BATCH_KILOBYTES));
    shell.dos.spendOnBytes(bytes.length * 4);
    const batch = { lines: decodeText(bytes).text.split('\n'), next: 0, parameters };
    // Without CALL, one batch file hands over to another for good.
    if (shell.frame.batch && !isCall && shell.frame.stages.length === 0) shell.frame.batch = batch;
    else shell.pushFrame([], batch);
  }

  private callHost(tail: string, action: (call: CommandCall) => CommandResult): void {
    const { shell } = this;
    const { fileSystem } = shell.dos;
    const resolve = (dosPath: string) => {
      const location = attempt(() => fileSystem.locate(dosPath, 'long'));
      const isUsable = location && !location.device && (location.entry || fileSystem.mayCreate(location.path));
      return isUsable ? { path: location.path, exists: location.entry !== undefined } : undefined;
    };
    const { drive, state } = fileSystem;
    const {
      output,
      exitCode = 0,
      program,
    } = action({ words: splitWords(tail).map(unquote), tail, directory: state.currentDirectory, drive, resolve });
    fileSystem.forgetListings();
    shell.dos.board.cpu.spend(HOST_COMMAND_COST);
    shell.session.errorLevel = exitCode;
    if (output) shell.output.printLine(output);
    if (!program) return;
    shell.output.flush();
    concerning(program.path, () => this.start(this.read(program), program.arguments ?? '', shell.streams));
  }
}
