import { UserError } from '../../../text';
import { attempt } from '../../dos/errors';
import { fold, hasWildcards } from '../../dos/names';
import type { Call, Command } from '../command';
import { splitWords, stageOf, unquote } from '../command-line';
import { help } from '../help.messages';
import { messages } from '../messages';
import { expandWildcards, typableName } from '../paths';
import type { Shell } from '../shell';

const WORD = String.raw`(?:"[^"]*"|[^\s"=])+`;
const CONDITION = new RegExp(
  String.raw`^\s*(NOT\s+)?(?:ERRORLEVEL[\s=]+(\d+)|EXIST\s+(${WORD})|(${WORD})\s*==\s*(${WORD}))\s+(\S.*)$`,
  'is',
);
const LOOP = /^\s*(%\S)\s+IN\s*\(([^)]*)\)\s*DO\s+(\S.*)$/is;

function exists({ dos: { fileSystem } }: Shell, name: string): boolean {
  // "IF EXIST DIR\NUL" is the customary test for a directory.
  const found = attempt(() => {
    if (hasWildcards(name)) return expandWildcards(fileSystem, name).matches[0];
    const { entry, device } = fileSystem.locate(name, 'long');
    return entry ?? device;
  });
  return found !== undefined;
}

function runIf(shell: Shell, { tail }: Call): void {
  const [, not, level, file, left, right, command] = CONDITION.exec(tail) ?? [];
  if (command === undefined) throw new UserError(messages.syntax);
  const holds = level
    ? shell.session.errorLevel >= Number(level)
    : file
      ? exists(shell, unquote(file))
      : left === right;
  if (holds === !not) shell.execute(command);
}

function runFor(shell: Shell, { tail }: Call): void {
  const [, variable, items, command] = LOOP.exec(tail) ?? [];
  if (command === undefined || /\bFOR\s+%/i.test(command)) throw new UserError(messages.syntax);
  const values = splitWords(items.replace(/[,;]/g, ' ')).flatMap((item) => {
    if (!hasWildcards(item)) return item;
    const matches = attempt(() => expandWildcards(shell.dos.fileSystem, unquote(item)).matches) ?? [];
    const directory = unquote(item).replace(/[^\\/:]*$/, '');
    const files = matches.map(({ entry }) => entry).filter(({ kind }) => kind === 'file');
    return files.map((entry) => directory + (entry.name.includes(' ') ? entry.shortName : typableName(entry)));
  });
  shell.pushFrame(values.map((value) => stageOf(command.replaceAll(variable, () => value))));
}

function runGoto(shell: Shell, { words: [word = ''] }: Call): void {
  const { batch } = shell;
  if (!batch) return;
  const label = fold(word.replace(/^:/, ''));
  const line = batch.lines.findIndex((text) => fold(/^\s*:\s*(\S+)/.exec(text)?.[1] ?? ' ') === label);
  shell.dos.spendOnBytes(batch.lines.length * 20);
  shell.leaveLoops();
  batch.next = line < 0 ? batch.lines.length : line + 1;
  if (line < 0 && label !== 'EOF') throw new UserError(messages.noLabel(word));
}

export const BATCH_COMMANDS: Command[] = [
  { names: ['CALL'], help: help.call, run: (shell, { tail }) => shell.execute(tail, 'call') },
  { names: ['IF'], help: help.if, run: runIf },
  { names: ['FOR'], help: help.for, run: runFor },
  { names: ['GOTO'], help: help.goto, run: runGoto },
  { names: ['SHIFT'], help: help.shift, run: (shell) => shell.batch?.parameters.shift() },
  { names: ['REM'], help: help.rem, run() {} },
  {
    names: ['PAUSE'],
    help: help.pause,
    run(shell) {
      shell.output.printLine(messages.pressAnyKey);
      shell.session.waiting = { kind: 'any-key' };
    },
  },
];
