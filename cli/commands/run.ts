import type { Command } from 'commander';
import { offeredTask, offeredTemplate, requireMode, toPng, variantOfFile } from '../../assignments';
import { readFile, requireCourse, templateDrive, writeOutput } from '../../host';
import { decodeReplay, Run, type RunResult, traceOf } from '../../lab';
import { decodeText, UserError } from '../../text';
import { linesOf } from '../diagnosis-lines';
import { help } from '../help.messages';
import { messages } from '../messages';
import { type CompilerFlags, type MachineFlags, realNumber, withCompilerFlags, withMachineFlags } from '../options';
import { withStandardInput } from '../standard-input';
import { statusOfRun } from '../status';
import { buildToRun, type Subject, subjectAt } from '../subject';
import type { Terminal } from '../terminal';
import { writeReplay } from '../write-replay';

interface Flags extends CompilerFlags, MachineFlags {
  task?: string;
  seconds?: number;
  screenshot?: string;
  replay?: string;
  saveReplay?: string;
  trace?: string;
}

const MAX_SECONDS = 1_000_000;

export function addRun(doslab: Command, terminal: Terminal, programArguments: string[]): void {
  const command = doslab
    .command('run [file]')
    .usage('[options] [file] [-- arguments]')
    .description(terminal.word(help.run))
    .option('--task <task>', terminal.word(help.runTask))
    .option('--seconds <s>', terminal.word(help.seconds), realNumber('--seconds', 0, MAX_SECONDS));
  withMachineFlags(command, terminal)
    .option('--screenshot <file>', terminal.word(help.screenshot))
    .option('--trace <file>', terminal.word(help.trace))
    .option('--save-replay <file>', terminal.word(help.saveReplay))
    .option('--replay <file>', terminal.word(help.replay));

  withCompilerFlags(command, terminal).action(async (path: string | undefined, flags: Flags) => {
    const subject = chooseSubject(path, flags, terminal);
    const replay = flags.replay === undefined ? undefined : decodeReplay(decodeText(readFile(flags.replay)).text);
    const program = buildToRun(subject, flags, terminal);
    if (!program) return;

    const { seed, mips, mode, seconds, key: keys } = flags;
    const attempt = (piped?: Uint8Array) => {
      // With keys to press and nothing piped in, ReadLn is meant to read the keys.
      const stdin = keys && piped?.length === 0 ? undefined : piped;
      const settings = { seed, mips, mode, seconds, keys, stdin, replay, arguments: programArguments.join(' ') };
      const timeline = flags.trace !== undefined;
      const run = Run.start(program, { ...settings, drive: subject.drive, timeline, redirectStdout: true });
      run.finish();
      return run;
    };
    const run = replay ? attempt() : await withStandardInput(attempt, ({ machine }) => machine.stdinWasUsed);
    saveOutputs(run, flags);
    report(run.result(), terminal);
  });
}

function chooseSubject(path: string | undefined, { task, mode }: Flags, terminal: Terminal): Subject {
  if (path !== undefined && task === undefined) {
    const subject = subjectAt(path, terminal);
    if (mode) requireMode(variantOfFile(requireCourse(terminal.places), subject.file), mode);
    return subject;
  }
  if (path !== undefined || task === undefined) throw new UserError(messages.fileOrTask);
  const course = requireCourse(terminal.places);
  return templateDrive(offeredTemplate(course, offeredTask(course, task), { mode, language: terminal.language }));
}

function saveOutputs(run: Run, { screenshot, trace, saveReplay }: Flags): void {
  run.commitFiles();
  if (screenshot) writeOutput(screenshot, toPng(run.machine.picture()));
  if (trace) writeOutput(trace, new TextEncoder().encode(traceOf(run)));
  if (saveReplay) writeReplay(saveReplay, run.replay());
}

function report(result: RunResult, terminal: Terminal): void {
  // Crt writes to the screen, not to standard output.
  const shown = result.stdout === '' ? (result.screen ?? []).join('\n').trimEnd() : result.stdout.replace(/\n$/, '');
  terminal.answer(result, shown === '' ? [] : [shown], statusOfRun(result));
  if (terminal.json) return;
  for (const { handle, name, seconds, preempted, yielded } of result.threads) {
    terminal.tell(messages.thread(handle, name, seconds, preempted, yielded));
  }
  for (const line of result.diagnoses.flatMap(linesOf)) terminal.tell(line);
  if (result.outcome === 'time-limit') terminal.tell(messages.timeLimit(result.seconds));
  if (result.outcome === 'exited' && result.exitCode) terminal.tell(messages.exitCode(result.exitCode));
}
