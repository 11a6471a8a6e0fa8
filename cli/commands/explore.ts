import type { Command } from 'commander';
import { explore } from '../../lab';
import { linesOf } from '../diagnosis-lines';
import { help } from '../help.messages';
import { messages } from '../messages';
import { type CompilerFlags, type MachineFlags, realNumber, withCompilerFlags, withMachineFlags } from '../options';
import { Status } from '../status';
import { buildToRun, subjectAt } from '../subject';
import type { Terminal } from '../terminal';
import { writeReplay } from '../write-replay';

interface Flags extends CompilerFlags, MachineFlags {
  saveReplay?: string;
  effort?: number;
}

export function addExplore(doslab: Command, terminal: Terminal): void {
  const command = doslab
    .command('explore <file>')
    .description(terminal.word(help.explore))
    .option('--save-replay <file>', terminal.word(help.saveReplay))
    .option('--effort <n>', terminal.word(help.effort), realNumber('--effort', 0.01, 1000));

  withCompilerFlags(withMachineFlags(command, terminal), terminal).action((path: string, flags: Flags) => {
    const subject = subjectAt(path, terminal);
    const program = buildToRun(subject, flags, terminal, { deadlockFound: false, schedules: 0 });
    if (!program) return;

    const { seed, mips, mode, effort, key: keys, saveReplay } = flags;
    const { replay, ...result } = explore(program, { drive: subject.drive, seed, mips, mode, keys, effort });
    const lines = [result.message, ...(result.diagnosis ? linesOf(result.diagnosis) : [])];
    if (replay && saveReplay) {
      writeReplay(saveReplay, replay);
      lines.push(messages.replaySaved(path, saveReplay));
    }
    terminal.answer(result, lines, result.deadlockFound ? Status.Deadlock : Status.Success);
  });
}
