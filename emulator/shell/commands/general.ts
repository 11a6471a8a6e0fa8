import { UserError } from '../../../text';
import { DOS_VERSION } from '../../dos/functions/system';
import { dateAndTime } from '../../dos/timestamps';
import type { Call, Command } from '../command';
import { help } from '../help.messages';
import { messages } from '../messages';
import { variablesOf } from '../session';
import type { Shell } from '../shell';
import { BATCH_COMMANDS } from './batch';

const MAX_ENVIRONMENT_LENGTH = 8192;
const NAME_WIDTH = 8;

function echo(shell: Shell, { tail }: Call): void {
  const word = tail.trim().toUpperCase();
  if (word === 'ON' || word === 'OFF') shell.session.echo = word === 'ON';
  else shell.output.printLine(word === '' ? messages.echoIs(shell.session.echo) : tail.slice(1));
}

function setVariable({ session }: Shell, name: string, value: string): void {
  const environment = new Map(session.environment);
  if (value === '') environment.delete(name);
  else environment.set(name, value);
  if ([...environment].join().length > MAX_ENVIRONMENT_LENGTH) throw new UserError(messages.environmentFull);
  session.environment = environment;
}

function set(shell: Shell, { tail }: Pick<Call, 'tail'>): void {
  const [, name, value] = /^([^=]*)(?:=(.*))?$/s.exec(tail.trimStart()) ?? [];
  const key = name.trim().toUpperCase();
  if (value === undefined) {
    for (const variable of variablesOf(shell.session)) if (variable.startsWith(key)) shell.output.printLine(variable);
  } else if (key === '') throw new UserError(messages.syntax);
  else setVariable(shell, key, value);
}

/** PATH and PROMPT are short for SET. */
function variableCommand(name: string, text: Command['help']): Command {
  return {
    names: [name],
    help: text,
    run: (shell, { tail }) => set(shell, { tail: tail.trim() ? `${name}=${tail.replace(/^[\s=]+/, '')}` : name }),
  };
}

function showHelp(shell: Shell, { words: [name] }: Call): void {
  if (name !== undefined) {
    shell.explain(name);
    return;
  }
  const { language } = shell.dos;
  shell.output.startPaging();
  for (const { names, help: text } of shell.commands.filter((command) => !SCRIPT_COMMANDS.includes(command))) {
    shell.output.printLine(names[0].padEnd(NAME_WIDTH) + text.summary[language]);
  }
  shell.output.printLine(messages.helpFooter(SCRIPT_COMMANDS.map(({ names }) => names[0])));
}

export const GENERAL_COMMANDS: Command[] = [
  { names: ['CLS'], help: help.cls, run: (shell) => shell.output.isScreen && shell.dos.bios.display.clear() },
  { names: ['ECHO'], help: help.echo, run: echo },
  { names: ['SET'], help: help.set, run: set },
  { names: ['DATE'], help: help.date, run: (shell) => shell.output.printLine(dateAndTime(shell.dos.bios.time.now)[0]) },
  { names: ['TIME'], help: help.time, run: (shell) => shell.output.printLine(dateAndTime(shell.dos.bios.time.now)[1]) },
  { names: ['VER'], help: help.ver, run: (shell) => shell.output.printLine(messages.version(DOS_VERSION)) },
  { names: ['HELP'], help: help.help, run: showHelp },
];

/** Of use mostly in batch files, so HELP only names them. */
export const SCRIPT_COMMANDS: Command[] = [
  ...BATCH_COMMANDS,
  variableCommand('PATH', help.path),
  variableCommand('PROMPT', help.prompt),
  { names: ['EXIT'], help: help.exit, run: (shell) => shell.exit() },
];
