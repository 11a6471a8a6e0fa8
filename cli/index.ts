/** The doslab command. `docs/command.md` is its manual. */
import { Command, CommanderError } from 'commander';
import { explain, findPlaces, isExpected } from '../host';
import { version } from '../package.json';
import { LANGUAGES, languageOf, type Message, UserError } from '../text';
import { addBuild } from './commands/build';
import { addCheck } from './commands/check';
import { addExplore } from './commands/explore';
import { addGrade } from './commands/grade';
import { addHandIn } from './commands/hand-in';
import { addNew } from './commands/new';
import { openApp } from './commands/open';
import { addRun } from './commands/run';
import { addServe } from './commands/serve';
import { help } from './help.messages';
import { messages } from './messages';
import { oneOf } from './options';
import { Status } from './status';
import { Terminal } from './terminal';
import { usageFault } from './usage-fault';

/** Carries out a command line, and gives the exit status. `code` is the folder of the built program. */
export async function runCommand(commandLine: string[], code: string): Promise<Status> {
  const dashes = commandLine.includes('--') ? commandLine.indexOf('--') : commandLine.length;
  const words = commandLine.slice(0, dashes);
  // These two are wanted before parsing, which may itself have something to say.
  const asked = /(?:^|\n)--lang[\n=](.*)/.exec(words.join('\n'))?.[1];
  const terminal = new Terminal(findPlaces(code), languageOf(asked ?? systemLocale()), words.includes('--json'));
  try {
    await commands(terminal, commandLine.slice(dashes + 1)).parseAsync(words, { from: 'user' });
  } catch (thrown) {
    if (thrown instanceof CommanderError && thrown.exitCode === 0) return Status.Success;
    const error = thrown instanceof CommanderError ? new UserError(messages.badUsage(usageFault(thrown))) : thrown;
    const text = terminal.word(explain(error));
    terminal.tell(text);
    terminal.answer({ error: text }, [], isExpected(error) ? Status.BadInput : Status.InternalFault);
  }
  return terminal.status;
}

function commands(terminal: Terminal, programArguments: string[]): Command {
  const styleTitle = (title: string) => (title in help ? terminal.word(help[title as keyof typeof help]) : title);
  const doslab = new Command('doslab')
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .configureHelp({ styleTitle, showGlobalOptions: true })
    .description(terminal.word(help.doslab))
    .helpOption('-h, --help', terminal.word(help.help))
    .helpCommand('help [command]', terminal.word(help.help))
    .version(version, '-V, --version', terminal.word(help.version))
    .option('--json', terminal.word(help.json))
    .option('--lang <language>', terminal.word(help.language), oneOf('--lang', LANGUAGES))
    .argument('[file.pas...]')
    .usage('[command | file.pas]')
    .allowUnknownOption()
    .hook('preAction', (_, command) => {
      if (programArguments.length > 0 && command.name() !== 'run') throw new UserError(messages.onlyRunTakesArguments);
    })
    .action((words: string[]) => openApp(terminal, fileToOpen(words)));
  addNew(doslab, terminal);
  addBuild(doslab, terminal);
  addRun(doslab, terminal, programArguments);
  addCheck(doslab, terminal);
  addExplore(doslab, terminal);
  addHandIn(doslab, terminal);
  addGrade(doslab, terminal);
  addServe(doslab, terminal);
  return doslab;
}

/** The words that name no command. A mistyped command is the fault, and not the options that follow it. */
function fileToOpen(words: string[]): string | undefined {
  const [file, extra] = words;
  const option = words.find((word) => word.startsWith('-'));
  const refusal = (fault: Message) => new UserError(messages.badUsage(fault));
  if (file !== option && !/\.pas$/i.test(file)) throw refusal(messages.unknownCommand(file));
  if (option) throw refusal(messages.unknownOption(option));
  if (extra !== undefined) throw refusal(messages.excessArguments);
  return file;
}

function systemLocale(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
}
