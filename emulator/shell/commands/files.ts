import { decodeCp866, decodeText, UserError } from '../../../text';
import { attempt, Failure, fail } from '../../dos/errors';
import type { Location } from '../../dos/file-system';
import { LIMITS } from '../../dos/limits';
import { hasWildcards, splitName, trimName } from '../../dos/names';
import { Access } from '../../dos/open-files';
import { joinPath, nameOf, parentOf } from '../../drive/drive';
import { type Call, type Command, concerning } from '../command';
import { splitWords, unquote } from '../command-line';
import { help } from '../help.messages';
import { messages } from '../messages';
import { expandWildcards, type Match } from '../paths';
import type { Shell } from '../shell';

function matching({ dos }: Shell, pattern: string | undefined): Match[] {
  if (pattern === undefined) throw new UserError(messages.missingName);
  return concerning(pattern, () => {
    const files = expandWildcards(dos.fileSystem, pattern).matches.filter(({ entry }) => entry.kind === 'file');
    return files.length > 0 ? files : fail(Failure.FileNotFound);
  });
}

function read({ dos }: Shell, file: Match): Uint8Array {
  dos.spendOnPath();
  dos.spendOnBytes(file.entry.size);
  return concerning(file.entry.name, () => dos.fileSystem.read(file));
}

/** The screen gets a text in whatever encoding it was saved; a file gets its very bytes. */
function type(shell: Shell, { words }: Call): void {
  if (words.length === 0) throw new UserError(messages.missingName);
  const isDevice = (word: string) => attempt(() => shell.dos.fileSystem.locate(word, 'long').device);
  for (const file of words.filter((word) => !isDevice(word)).flatMap((word) => matching(shell, word))) {
    const bytes = read(shell, file);
    if (shell.output.isScreen) shell.output.print(decodeText(bytes).text);
    else shell.output.write(bytes);
  }
}

/** "*.BAK" takes the rest of the name from the source, and a "?" one character. */
function fillWildcards(pattern: string, source: string): string {
  if (!hasWildcards(pattern)) return pattern;
  const fill = (part: string, from: string) =>
    part.replace(/\*.*|\?/gs, (mark, at: number) => (mark === '?' ? from.charAt(at) : from.slice(at)));
  const [[base, extension], [oldBase, oldExtension]] = [splitName(pattern), splitName(source)];
  return trimName(pattern === '*' ? source : `${fill(base, oldBase)}.${fill(extension, oldExtension)}`);
}

function destinationOf({ dos: { fileSystem } }: Shell, typed: string, sourceName: string): Location {
  const { directory, name } = fileSystem.locateParent(typed);
  const location = fileSystem.locateIn(directory, fillWildcards(name, sourceName), 'long');
  return location.entry?.kind === 'directory' ? fileSystem.locateIn(location.path, sourceName, 'long') : location;
}

function copyInto(shell: Shell, sources: Match[], target: Location): void {
  const { files } = shell.dos;
  // "COPY A+B A" is DOS's way to append; any other copy onto a source would lose it.
  const onItself = sources.some(({ path }, index) => path === target.path && (index > 0 || sources.length === 1));
  if (onItself && !target.device) throw new UserError(messages.copyOntoItself);
  if (sources.reduce((total, { entry }) => total + entry.size, 0) > LIMITS.fileBytes) fail(Failure.DiskFull);
  const contents = sources.map((source) => read(shell, source));
  if (target.device === 'console') {
    for (const bytes of contents) shell.output.print(decodeText(bytes).text);
    return;
  }
  const stream = files.create(target);
  try {
    for (const bytes of contents) if (files.write(stream, bytes) < bytes.length) fail(Failure.DiskFull);
    if (sources.length === 1) files.setModified(stream, sources[0].entry.modified);
  } finally {
    files.close(stream);
  }
}

function copy(shell: Shell, { tail }: Call): void {
  const { fileSystem, files } = shell.dos;
  const words = splitWords(tail.replace(/("[^"]*")|\/[a-z-]+/gi, '$1').replace(/("[^"]*")|\s*(\+)\s*/g, '$1$2'));
  if (words.length === 0) throw new UserError(messages.missingName);
  if (words.length > 2) throw new UserError(messages.tooManyNames);
  const patterns = (words[0].match(/(?:"[^"]*"?|[^+"])+/g) ?? []).map(unquote);
  const typedTarget = words.length > 1 ? unquote(words[1]) : patterns.length > 1 ? patterns[0] : '.';
  const device = attempt(() => fileSystem.locate(unquote(words[0]), 'long').device);
  if (device) {
    const stream = concerning(typedTarget, () => files.create(fileSystem.locate(typedTarget, 'long')));
    if (device === 'console') shell.session.waiting = { kind: 'typing', stream };
    else files.close(stream);
    return;
  }
  const sources = patterns.flatMap((pattern) => matching(shell, pattern));
  // Sources that come to the same target are joined.
  const byTarget = new Map<string, { target: Location; group: Match[] }>();
  for (const source of sources) {
    const target = concerning(typedTarget, () =>
      destinationOf(shell, typedTarget, (patterns.length > 1 ? sources[0] : source).entry.name),
    );
    byTarget.set(target.path, { target, group: [...(byTarget.get(target.path)?.group ?? []), source] });
  }
  for (const { target, group } of byTarget.values()) concerning(typedTarget, () => copyInto(shell, group, target));
  shell.output.printLine(messages.copied(byTarget.size));
}

function rename(shell: Shell, { words }: Call): void {
  const { fileSystem, files } = shell.dos;
  if (words.length !== 2) throw new UserError(words.length < 2 ? messages.missingName : messages.tooManyNames);
  const [oldName, pattern] = words;
  const sources: Location[] = hasWildcards(oldName)
    ? matching(shell, oldName)
    : [concerning(oldName, () => fileSystem.locate(oldName, 'long'))];
  for (const source of sources) {
    if (!source.entry) throw new UserError(messages.failed(oldName, Failure.FileNotFound));
    const name = fillWildcards(pattern, nameOf(source.path));
    shell.dos.spendOnPath();
    concerning(name, () => {
      const target = fileSystem.locateIn(parentOf(source.path), name, 'long');
      const respelt = joinPath(parentOf(source.path), trimName(name));
      if (target.path !== source.path) files.rename(source, target.entry ? fail(Failure.FileExists) : target);
      else if (respelt !== source.path) files.rename(source, { path: respelt });
    });
  }
}

function remove(shell: Shell, { words, switches, tail }: Call): void {
  const { fileSystem, files } = shell.dos;
  if (words.length === 0) throw new UserError(messages.missingName);
  const doomed = new Map(words.flatMap((word) => matching(shell, word)).map((file) => [file.path, file]));
  if (!switches.includes('/Q') && words.some((word) => expandWildcards(fileSystem, word).isEverything)) {
    shell.ask(messages.deleteAll(doomed.size), `DEL /Q ${tail}`);
    return;
  }
  for (const file of doomed.values()) {
    shell.dos.spendOnPath();
    concerning(file.entry.name, () => files.remove(file));
  }
}

function more(shell: Shell, call: Call): void {
  const { files } = shell.dos;
  const input = files.stream(shell.streams.input);
  shell.output.startPaging();
  if (call.words.length > 0 || input.target === 'console' || input.access === Access.Write) type(shell, call);
  else shell.output.print(decodeCp866(files.read(shell.streams.input, LIMITS.fileBytes) ?? []));
}

export const FILE_COMMANDS: Command[] = [
  { names: ['TYPE'], help: help.type, switches: [], run: type },
  { names: ['MORE'], help: help.more, switches: [], run: more },
  { names: ['COPY'], help: help.copy, switches: ['/Y', '/B', '/A', '/V'], run: copy },
  { names: ['REN', 'RENAME'], help: help.ren, switches: [], run: rename },
  { names: ['DEL', 'ERASE'], help: help.del, switches: ['/Q'], run: remove },
];
