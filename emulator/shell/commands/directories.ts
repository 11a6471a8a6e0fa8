import { UserError } from '../../../text';
import { attempt, Failure, fail } from '../../dos/errors';
import type { ListedEntry } from '../../dos/file-system';
import { fold, hasWildcards, splitName } from '../../dos/names';
import { VOLUME_LABEL } from '../../dos/searches';
import { dateAndTime } from '../../dos/timestamps';
import { type Call, type Command, concerning } from '../command';
import { help } from '../help.messages';
import { messages } from '../messages';
import { displayPath, expandWildcards, typableName } from '../paths';
import type { Shell } from '../shell';

const WIDE_COLUMNS = 5;
const WIDE_COLUMN_WIDTH = 15;

/** A directory's name may have spaces without quotes, as in Windows. */
function directoryNamed({ words }: Call): string {
  if (words.length === 0) throw new UserError(messages.missingName);
  return words.join(' ');
}

function fullLine(entry: ListedEntry): string {
  const [base, extension] = splitName(entry.shortName);
  const size = entry.kind === 'directory' ? '<DIR>'.padEnd(11) : String(entry.size).padStart(11);
  const [date, time] = dateAndTime(entry.modified);
  const longName = fold(entry.name) === entry.shortName ? '' : `  ${entry.name.normalize()}`;
  return `${base.padEnd(8)} ${extension.padEnd(3)} ${size}  ${date}  ${time.slice(0, 5)}${longName}`;
}

function wideLines(entries: ListedEntry[]): string[] {
  const cells = entries.map(({ kind, shortName }) =>
    (kind === 'directory' ? `[${shortName}]` : shortName).padEnd(WIDE_COLUMN_WIDTH),
  );
  return Array.from({ length: Math.ceil(cells.length / WIDE_COLUMNS) }, (_, row) =>
    cells
      .slice(row * WIDE_COLUMNS, (row + 1) * WIDE_COLUMNS)
      .join('')
      .trimEnd(),
  );
}

function listDirectory(shell: Shell, { words, switches }: Call): void {
  const { fileSystem } = shell.dos;
  const typed = words.join(' ') || '.';
  const { directory, matches } = concerning(typed, () => {
    const found = (pattern: string) => expandWildcards(fileSystem, pattern, switches.includes('/A'));
    const isBareName = !hasWildcards(typed) && !attempt(() => fileSystem.locate(typed, 'long').entry);
    return found(isBareName ? `${typed}.*` : typed);
  });
  const order = ({ kind, name }: ListedEntry) => `${kind} ${fold(name)}`;
  const entries = matches.map(({ entry }) => entry).sort((one, other) => (order(one) < order(other) ? -1 : 1));
  if (entries.length === 0 && words.length > 0 && !attempt(() => fileSystem.locate(typed, 'long').entry)) {
    throw new UserError(messages.failed(typed, Failure.FileNotFound));
  }
  if (switches.includes('/P')) shell.output.startPaging();
  if (switches.includes('/B')) {
    for (const entry of entries) shell.output.printLine(typableName(entry));
    return;
  }
  const files = entries.filter(({ kind }) => kind === 'file');
  const bytes = files.reduce((total, { size }) => total + size, 0);
  shell.output.printLine(messages.directoryHeading(VOLUME_LABEL, displayPath(directory)));
  for (const line of switches.includes('/W') ? wideLines(entries) : entries.map(fullLine)) shell.output.printLine(line);
  shell.output.printLine(messages.directoryTotals(files.length, bytes, entries.length - files.length));
}

export const DIRECTORY_COMMANDS: Command[] = [
  { names: ['DIR'], help: help.dir, switches: ['/W', '/B', '/P', '/A'], run: listDirectory },
  {
    names: ['CD', 'CHDIR'],
    help: help.cd,
    run(shell, { tail }) {
      const { fileSystem } = shell.dos;
      const name = tail.replaceAll('"', '').trim();
      if (/^(C:)?$/i.test(name)) shell.output.printLine(displayPath(fileSystem.state.currentDirectory));
      else concerning(name, () => fileSystem.changeDirectory(fileSystem.locate(name, 'long')));
    },
  },
  {
    names: ['MD', 'MKDIR'],
    help: help.md,
    switches: [],
    run({ dos: { fileSystem } }, call) {
      const name = directoryNamed(call);
      concerning(name, () => {
        const location = fileSystem.locate(name, 'long');
        fileSystem.makeDirectory(location.entry ? fail(Failure.FileExists) : location);
      });
    },
  },
  {
    names: ['RD', 'RMDIR'],
    help: help.rd,
    switches: [],
    run({ dos: { fileSystem } }, call) {
      const name = directoryNamed(call);
      const location = concerning(name, () => fileSystem.locate(name, 'long'));
      const isFull = location.entry?.kind === 'directory' && fileSystem.list(location.path).length > 0;
      if (isFull) throw new UserError(messages.notEmpty(name));
      concerning(name, () => fileSystem.removeDirectory(location));
    },
  },
];
