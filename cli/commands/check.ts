import type { Command } from 'commander';
import { type CheckResult, check, checkResultJson, mostTellingReplay, offeredAssignment } from '../../assignments';
import { requireCourse } from '../../host';
import type { Message } from '../../text';
import { help } from '../help.messages';
import { messages } from '../messages';
import { type CompilerFlags, withCompilerFlags } from '../options';
import { Status } from '../status';
import { subjectAt, submissionOf } from '../subject';
import type { Terminal } from '../terminal';
import { writeReplay } from '../write-replay';

interface Flags extends CompilerFlags {
  task: string;
  saveReplay?: string;
}

export function addCheck(doslab: Command, terminal: Terminal): void {
  const command = doslab
    .command('check <file>')
    .description(terminal.word(help.check))
    .requiredOption('--task <task>', terminal.word(help.checkTask))
    .option('--save-replay <file>', terminal.word(help.saveReplay));

  withCompilerFlags(command, terminal).action((path: string, flags: Flags) => {
    const assignment = offeredAssignment(requireCourse(terminal.places), flags.task);
    const result = check(submissionOf(subjectAt(path, terminal), flags), assignment);

    const lines = describe(result, terminal);
    const replay = mostTellingReplay(result);
    if (replay && flags.saveReplay) {
      writeReplay(flags.saveReplay, replay);
      lines.push(messages.replaySaved(path, flags.saveReplay));
    }
    const status = result.verdict === 'pass' ? Status.Success : Status.CheckFailed;
    terminal.answer(checkResultJson(result, terminal.language), lines, status);
  });
}

function describe({ verdict, requirements, warnings }: CheckResult, terminal: Terminal): (Message | string)[] {
  const indented = (text: Message) => terminal.word(text).replace(/^/gm, '  ');
  return [
    ...requirements.flatMap(({ id, status, evidence, hint }) => [
      `${id}: ${terminal.word(messages[status])}`,
      ...(hint ? [evidence, hint] : [evidence]).map(indented),
    ]),
    ...warnings.map(({ message, at }) => messages.warning(at ? `${at.file}(${at.line}): ` : '', message)),
    messages[verdict],
  ];
}
