import { encodeCp866, type Message, UserError } from '../../text';
import { Crash, Op } from '../bios/rom';
import { TIMER_VECTOR } from '../bios/time-of-day';
import { Control } from '../bios/video/display';
import type { Dos } from '../dos/dos';
import { attempt, failureOf } from '../dos/errors';
import { LIMITS } from '../dos/limits';
import { describeFailure, messages as dosMessages } from '../dos/messages';
import { fold } from '../dos/names';
import { Access, Standard } from '../dos/open-files';
import { Ending, FIRST_ENVIRONMENT } from '../dos/processes';
import { Psp, readTail } from '../dos/psp';
import { Interrupted, MAX_LINE_LENGTH } from '../dos/terminal';
import { parentOf } from '../drive/drive';
import type { HostCommand, Program } from '../machine-types';
import { linear } from '../memory';
import { type Command, concerning } from './command';
import { expand, MAX_COMMAND_LENGTH, parseLine, type Stage, splitArguments, splitWords, unquote } from './command-line';
import { DIRECTORY_COMMANDS } from './commands/directories';
import { FILE_COMMANDS } from './commands/files';
import { GENERAL_COMMANDS, SCRIPT_COMMANDS } from './commands/general';
import { Launcher } from './launcher';
import { messages } from './messages';
import { Output } from './output';
import { displayPath } from './paths';
import { Prompt } from './prompt';
import { type Batch, environmentFrom, type Frame, frameOf, type Session, type Streams, type Waiting } from './session';

const STEP_COST = 500;
/** Back over the jump itself, the host call and the STI. */
const LOOP = [Op.JumpShort, -5];
const CONSOLE: Streams = { input: Standard.Console, output: Standard.Console };
/** The keys that say yes in the US layout, and in the Russian one: Y, and the Д of "да". */
const YES = ['Y', 'Д'];

/**
 * COMMAND.COM. It is a DOS process whose code is a loop around one host call, and each call takes one small step,
 * so timer ticks, resident programs, snapshots and Ctrl+C all work in the middle of a command.
 */
export class Shell {
  readonly state = { sessions: [] as Session[], screenNeedsMending: false };
  readonly commands: Command[];
  readonly prompt: Prompt;
  readonly output: Output;
  private readonly launcher: Launcher;

  constructor(
    readonly dos: Dos,
    hostCommands: readonly HostCommand[],
  ) {
    this.output = new Output(this, dos);
    this.launcher = new Launcher(this, hostCommands);
    this.commands = [
      ...this.launcher.commands,
      ...DIRECTORY_COMMANDS,
      ...FILE_COMMANDS,
      ...GENERAL_COMMANDS,
      ...SCRIPT_COMMANDS,
    ];
    this.prompt = new Prompt(dos, this.commands.map(({ names }) => names[0]).sort());
    dos.processes.shellEntry = dos.rom.placeService(() => this.serve(), LOOP);
  }

  get session(): Session {
    return this.state.sessions[this.state.sessions.length - 1];
  }

  get frame(): Frame {
    return this.session.frames[this.session.frames.length - 1];
  }

  /** The innermost batch file that is running. */
  get batch(): Batch | undefined {
    return this.session.frames.findLast(({ batch }) => batch)?.batch;
  }

  get streams(): Streams {
    return this.session.streams ?? this.frame;
  }

  /** Ends every program and shell, and starts again from the bottom. Variables and the directory stay. */
  restart(): void {
    const { dos, state } = this;
    const environment = state.sessions.at(0)?.environment ?? environmentFrom(FIRST_ENVIRONMENT);
    dos.files.closeAll();
    dos.fileSystem.renewAllowance();
    dos.terminal.reset();
    dos.bios.setUpHardware();
    dos.processes.boot();
    state.sessions = [];
    state.screenNeedsMending = true;
    this.openSession(environment, CONSOLE);
  }

  /** Starts a program as if its name had been typed. */
  load(program: Program): void {
    const { files, fileSystem } = this.dos;
    try {
      const file = this.launcher.read(program);
      this.restart();
      this.mendScreen();
      const { directory, stdin, redirectStdout } = program;
      if (directory !== undefined)
        fileSystem.changeDirectory({ path: directory, entry: fileSystem.entryAt(directory) });
      const input = stdin ? files.openPipe(stdin) : Standard.Console;
      this.session.streams = { input, output: redirectStdout ? Standard.Unseen : Standard.Console };
      this.launcher.start(file, program.arguments ?? '', this.streams);
    } catch (error) {
      throw new UserError(dosMessages.cannotRun(program.path, failureOf(error)));
    }
  }

  /** Runs one command under the redirections in hand. */
  execute(text: string, manner?: 'call'): void {
    const line = text.trimStart();
    const [word] = splitWords(line);
    if (word === undefined || /^c:$/i.test(word)) return;
    // DOS needs no space in "CD..", "DIR/W" or "ECHO.", but "COPY.EXE" is a file.
    const [name = ''] = /^ECHO(?=\.)|^[a-z]+(?=$|[\s/\\=,;:]|\.(?![a-z]))/i.exec(line) ?? [];
    const command = this.commandNamed(name);
    if (!command) {
      const [program] = /^(?:"[^"]*"?|[^/"])*/.exec(word) ?? [''];
      const typed = /^\.{0,2}\//.test(word) ? word : program;
      this.launcher.runByName(unquote(typed), line.slice(typed.length), manner === 'call');
      return;
    }
    const tail = line.slice(name.length);
    const { words, switches } = splitArguments(tail);
    const unknown = command.switches && switches.find((given) => !command.switches?.includes(given));
    if (tail.trim() === '/?') this.explain(name);
    else if (unknown) throw new UserError(messages.unknownSwitch(unknown, command.names[0]));
    else command.run(this, { tail, words, switches });
  }

  explain(name: string): void {
    const command = this.commandNamed(name);
    if (!command) throw new UserError(messages.unknownCommand(name));
    this.output.printLine(command.help.summary);
    this.output.printLine(command.help.usage);
  }

  /** Runs the command if the user says yes. */
  ask(question: Message, command: string): void {
    this.output.show(question);
    this.session.waiting = { kind: 'yes-or-no', command };
  }

  /** Starts a batch file or a loop, under the redirections in hand. */
  pushFrame(stages: Stage[], batch?: Batch): void {
    const { files } = this.dos;
    const { frames } = this.session;
    if (frames.length > LIMITS.nesting) {
      this.abandonFrames();
      throw new UserError(messages.nestedTooDeep(LIMITS.nesting));
    }
    frames.push(
      frameOf({ input: files.share(this.streams.input), output: files.share(this.streams.output) }, stages, batch),
    );
  }

  leaveLoops(): void {
    while (!this.frame.batch && this.session.frames.length > 1) this.popFrame();
  }

  exit(): void {
    this.abandonFrames();
    this.session.once = this.state.sessions.length > 1;
  }

  private commandNamed(name: string): Command | undefined {
    return this.commands.find(({ names }) => names.includes(fold(name)));
  }

  private openSession(environment: Map<string, string>, streams: Streams): void {
    this.state.sessions.push({
      serial: this.dos.processes.current.serial,
      once: false,
      environment,
      frames: [frameOf(streams, [])],
      streams: undefined,
      waiting: undefined,
      unsent: '',
      linesLeft: Infinity,
      echo: true,
      errorLevel: 0,
    });
  }

  private serve(): void {
    const { dos, state } = this;
    const { program, serial } = dos.processes.current;
    if (program) throw new Crash();
    state.sessions = state.sessions.filter((session) => dos.processes.isRunning(session.serial));
    try {
      if (this.session.serial < serial) this.begin();
      else this.step();
    } catch (error) {
      if (error instanceof Interrupted) this.cancel();
      else {
        const complaint = error instanceof UserError ? error.text : describeFailure(failureOf(error));
        for (const text of [complaint, '\n']) this.output.show(text);
        this.session.errorLevel = 1;
      }
    }
  }

  /** A shell that a program has started, or that was started by name. */
  private begin(): void {
    const { processes, handles, files, board } = this.dos;
    const [input, output] = [0, 1].map((handle) =>
      files.share(attempt(() => handles.streamOf(handle)) ?? Standard.Console),
    );
    this.openSession(environmentFrom(attempt(() => processes.environment) ?? FIRST_ENVIRONMENT), { input, output });
    const [, kind, command] =
      /\/([CK])\s*(.*)/is.exec(readTail(board.memory, linear(processes.current.psp, Psp.Tail))) ?? [];
    this.session.once = kind?.toUpperCase() === 'C';
    if (command) this.frame.stages = parseLine(command);
  }

  private step(): void {
    const { session, frame, dos } = this;
    if (session.waiting?.kind === 'program') this.afterProgram();
    else if (session.unsent !== '') this.output.sendSome();
    else if (session.waiting) {
      if (!this.tryToGoOn(session.waiting)) dos.rom.wait();
    } else if (session.streams) this.finishStage(session.streams);
    else if (frame.stages.length > 0) this.startStage(frame);
    else if (frame.batch && frame.batch.next < frame.batch.lines.length) this.readBatchLine(frame, frame.batch);
    else if (session.frames.length > 1) this.popFrame();
    else if (session.once) {
      this.popFrame();
      dos.processes.end(session.errorLevel & 0xff);
    } else this.showPrompt();
    dos.board.cpu.spend(STEP_COST);
  }

  private afterProgram(): void {
    const { processes, bios, rom, terminal } = this.dos;
    const { lastExit, arenaIsBroken } = processes.state;
    if (arenaIsBroken) {
      this.restart();
      this.dos.board.notices.tell(messages.memoryWasDamaged);
      return;
    }
    Object.assign(this.session, { waiting: undefined, errorLevel: lastExit & 0xff });
    terminal.reset();
    if (lastExit >> 8 === Ending.Break) this.abandonFrames();
    if (processes.program) return;
    this.state.screenNeedsMending = true;
    if (lastExit >> 8 !== Ending.Resident)
      bios.setUpHardware({ keepTimer: rom.vector(TIMER_VECTOR) !== rom.defaultVector(TIMER_VECTOR) });
  }

  private tryToGoOn(waiting: Waiting): boolean {
    const { session } = this;
    const { terminal, bios, files } = this.dos;
    terminal.checkForBreak();
    if (waiting.kind === 'any-key') {
      if (bios.keyboard.take() !== undefined) session.waiting = undefined;
      return !session.waiting;
    }
    const line = waiting.kind === 'command' ? this.prompt.read() : terminal.readLine(MAX_LINE_LENGTH);
    if (line === undefined) return false;
    terminal.print('\r\n');
    if (waiting.kind === 'typing') {
      const [text, ...afterEnd] = `${line}\r\n`.split(String.fromCharCode(Control.EndOfFile));
      if (text !== '') files.write(waiting.stream, encodeCp866(text));
      if (afterEnd.length === 0) return true;
      files.closeOrTell(waiting.stream);
    }
    session.waiting = undefined;
    if (waiting.kind === 'command') this.frame.stages = parseLine(expand(line, session.environment));
    if (waiting.kind === 'yes-or-no' && YES.includes(fold(line.trim()).charAt(0))) this.execute(waiting.command);
    return true;
  }

  private startStage(frame: Frame): void {
    const { files, fileSystem, terminal } = this.dos;
    terminal.checkForBreak();
    const [{ text, input, output, appends, piped }] = frame.stages.splice(0, 1);
    const streams = { input: frame.pipe ?? files.share(frame.input), output: files.share(frame.output) };
    if (frame.pipe !== undefined) files.stream(frame.pipe).position = 0;
    frame.pipe = undefined;
    this.session.streams = streams;
    const redirect = (side: keyof Streams, stream: number) => {
      files.closeOrTell(streams[side]);
      streams[side] = stream;
    };
    if (piped) {
      redirect('output', files.openPipe());
      frame.pipe = files.share(streams.output);
    }
    if (input) concerning(input, () => redirect('input', files.open(fileSystem.locate(input, 'long'), Access.Read)));
    if (output) {
      const location = concerning(output, () => fileSystem.locate(output, 'long'));
      concerning(output, () => redirect('output', appends ? files.openToAppend(location) : files.create(location)));
    }
    for (const stream of Object.values(streams)) this.dos.spendOnBytes(input || output ? files.size(stream) : 0);
    this.dos.spendOnPath();
    this.execute(text);
  }

  private finishStage({ input, output }: Streams): void {
    Object.assign(this.session, { streams: undefined, linesLeft: Infinity });
    for (const stream of [input, output]) this.dos.files.closeOrTell(stream);
    this.dos.files.emptySpool();
  }

  private readBatchLine(frame: Frame, batch: Batch): void {
    const { session } = this;
    this.dos.terminal.checkForBreak();
    const [, quiet, text] = /^\s*(@?)\s*(.*)$/s.exec(batch.lines[batch.next++]) ?? [];
    if (text === '' || text.startsWith(':')) return;
    const line = expand(text.slice(0, MAX_COMMAND_LENGTH + 1), session.environment, batch.parameters);
    const stages = /^REM(\s|$)/i.test(line) ? [] : parseLine(line);
    if (session.echo && !quiet) this.output.printLine(`\n${this.promptText}${line}`);
    frame.stages = stages;
  }

  private popFrame(): void {
    const { input, output, pipe } = this.frame;
    this.session.frames.pop();
    for (const stream of [input, output, pipe]) if (stream !== undefined) this.dos.files.closeOrTell(stream);
    if (this.session.frames.length === 1) this.session.echo = true;
  }

  private abandonFrames(): void {
    while (this.session.frames.length > 1) this.popFrame();
    const { frame } = this;
    if (frame.pipe !== undefined) this.dos.files.closeOrTell(frame.pipe);
    Object.assign(frame, { stages: [], pipe: undefined });
  }

  private cancel(): void {
    const { session } = this;
    if (session.waiting?.kind === 'typing') this.dos.files.closeOrTell(session.waiting.stream);
    Object.assign(session, { waiting: undefined, unsent: '' });
    this.abandonFrames();
  }

  private get promptText(): string {
    const directory = displayPath(this.dos.fileSystem.state.currentDirectory).normalize();
    const signs: Record<string, string> = { P: directory, G: '>', L: '<', N: 'C', B: '|', Q: '=', _: '\r\n', $: '$' };
    const form = (this.session.environment.get('PROMPT') ?? '$P$G').slice(0, MAX_LINE_LENGTH);
    return form.replace(/\$(.)/g, (_, letter: string) => signs[letter.toUpperCase()] ?? '');
  }

  private mendScreen(): void {
    if (!this.state.screenNeedsMending) return;
    this.state.screenNeedsMending = false;
    this.dos.bios.display.mend();
    this.dos.terminal.ansi.reset();
  }

  private showPrompt(): void {
    const { fileSystem, terminal, bios } = this.dos;
    const { state } = fileSystem;
    this.mendScreen();
    // Someone may have deleted or renamed the directory from outside.
    while (fileSystem.entryAt(state.currentDirectory)?.kind !== 'directory')
      state.currentDirectory = parentOf(state.currentDirectory);
    fileSystem.renewAllowance();
    const { column, row } = bios.display.cursor();
    terminal.print((column + row > 0 ? '\r\n' : '') + this.promptText);
    this.session.waiting = { kind: 'command' };
  }
}
