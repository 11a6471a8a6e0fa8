import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { Command } from 'commander';
import {
  handInName,
  MAX_GROUP_LENGTH,
  MAX_NAME_LENGTH,
  offeredAssignment,
  packHandIn,
  prepareHandIn,
} from '../../assignments';
import { realPath, requireCourse, writeOutput } from '../../host';
import { UserError } from '../../text';
import { help } from '../help.messages';
import { messages } from '../messages';
import { type CompilerFlags, switchesOption, textUpTo } from '../options';
import { subjectAt } from '../subject';
import type { Terminal } from '../terminal';

interface Flags extends Pick<CompilerFlags, 'switches'> {
  task: string;
  name: string;
  group?: string;
  deadlock?: string;
  out?: string;
}

export function addHandIn(doslab: Command, terminal: Terminal): void {
  doslab
    .command('hand-in <file>')
    .description(terminal.word(help.handIn))
    .requiredOption('--task <task>', terminal.word(help.checkTask))
    .requiredOption('--name <name>', terminal.word(help.name), textUpTo('--name', MAX_NAME_LENGTH))
    .option('--group <group>', terminal.word(help.group), textUpTo('--group', MAX_GROUP_LENGTH))
    .option('--deadlock <file>', terminal.word(help.deadlockFile))
    .option('--out <dir>', terminal.word(help.out))
    .addOption(switchesOption(terminal))
    .action((path: string, { task, name, group = '', deadlock, out = '.', switches }: Flags) => {
      const course = requireCourse(terminal.places);
      const { drive, file } = subjectAt(path, terminal);
      const programs = [{ file, assignment: offeredAssignment(course, task) }];
      if (deadlock) programs.push({ file: pathBeside(path, deadlock), assignment: 'deadlock' });

      const { language } = terminal;
      const date = new Date();
      const handIn = prepareHandIn(drive, {
        name,
        group,
        switches: { ...switches },
        unitPath: [],
        programs,
        language,
        date,
      });
      const [zip, report] = ['zip', 'html'].map((extension) =>
        resolve(out, `${handInName(handIn.manifest)}.${extension}`),
      );
      writeOutput(zip, packHandIn(handIn));
      writeOutput(report, new TextEncoder().encode(handIn.report));
      terminal.answer({ file: zip, report }, [zip, report]);
    });
}

/** Where the deadlock program is on the drive of the other file. */
function pathBeside(file: string, deadlock: string): string {
  const path = relative(dirname(realPath(file)), realPath(deadlock));
  const names = path.split(sep);
  if (names[0] === '..' || isAbsolute(path)) throw new UserError(messages.deadlockElsewhere(deadlock, file));
  return names.join('/');
}
