/** Inputs that can be made in any size, up to just below a stated limit. */
import { zipSync } from 'fflate';
import { encodeReplay, type Replay, Run } from '../lab';
import { driveWith, programOn } from './subjects';

export interface Load {
  title: string;
  largest: number;
  /** The folder in which the command runs. Size 0 must work too. */
  files(size: number): Record<string, string | Uint8Array>;
  /** By default it runs MAIN.PAS. It must end with status 0. */
  command?: string;
}

const KILOBYTE = 1024;
/** One nest or chain costs too little to measure, so a program has so many. */
const COPIES = 100;
/** A module's code must fit in a segment, so a large program is many units. */
const UNIT_KILOBYTES = 39;
const INSTRUCTIONS_BETWEEN_KEYS = 4000;
const FINDING = `uses Dos; var Found: SearchRec;
begin FindFirst('*.*', AnyFile, Found); while DosError = 0 do FindNext(Found) end.`;

const numbers = (count: number) => Array.from({ length: count }, (_, number) => number);
const lines = (count: number, line: (number: number) => string) => numbers(count).map(line).join('\n');
const filesOf = (count: number, file: (number: number) => [string, string]) =>
  Object.fromEntries(numbers(count).map(file));
const main = (text: string) => ({ 'MAIN.PAS': text });

/** Each piece is padded to one length, so that the pieces come to the size exactly. */
function sourceOf(kilobytes: number, pieceLength: number, piece: (number: number) => string): string {
  return lines((kilobytes * KILOBYTE) / pieceLength, (number) => piece(number).padEnd(pieceLength - 1));
}

function unitsOfRoutines(kilobytes: number): Record<string, string> {
  const count = kilobytes / UNIT_KILOBYTES;
  const routine = (number: number) => `procedure Routine${number}(Limit: Integer);
var Step: Integer;
begin
  for Step := 1 to Limit do
    if Odd(Step) then Total := Total + Step else Total := Total - ${number}
end;`;
  const routines = sourceOf(UNIT_KILOBYTES, 256, routine);
  const unit = (number: number) => `unit U${number}; interface implementation var Total: Integer;\n${routines}\nend.`;
  return {
    ...main(`uses\n${lines(count, (number) => `U${number},`)} Dos; begin end.`),
    ...filesOf(count, (number) => [`U${number}.PAS`, unit(number)]),
  };
}

function nests(depth: number, open: string, middle: string, close: string): string {
  return `${`${open}\n`.repeat(depth)}${middle}\n${`${close}\n`.repeat(depth)}`;
}

function includeChains(depth: number): Record<string, string> {
  const include = (level: number) => (level < depth ? `{$I I${level}.INC}` : '');
  return {
    ...main(`${lines(10 * COPIES, () => include(0))}\nbegin end.`),
    ...filesOf(depth, (level) => [`I${level}.INC`, include(level + 1)]),
  };
}

function unitChain(length: number): Record<string, string> {
  const uses = (number: number) => (number < length ? `uses U${number};` : '');
  const constants = lines(COPIES, (number) => `const C${number} = ${number};`);
  return {
    ...main(`${uses(0)} begin end.`),
    ...filesOf(length, (number) => [
      `U${number}.PAS`,
      `unit U${number}; interface ${uses(number + 1)}\n${constants}\nimplementation end.`,
    ]),
  };
}

function writingFiles(count: number, kilobytes: number): Record<string, string> {
  return main(`var F: File; Number, Blocks: Word; Name: string; Block: array[1..${KILOBYTE}] of Byte;
begin
  for Number := 1 to ${count} do
  begin
    Str(Number, Name); Assign(F, Name + '.DAT'); Rewrite(F, ${KILOBYTE});
    for Blocks := 1 to ${kilobytes} do BlockWrite(F, Block, 1);
    Close(F)
  end
end.`);
}

/** The program ends only when it has read every key of the replay. */
function replayOfKeys(count: number): Record<string, string> {
  const source = `uses Crt; var Key: LongInt; begin for Key := 1 to ${count / 2} do ReadKey end.`;
  const drive = driveWith(source);
  const inputs: Replay['inputs'] = numbers(count).map((number) => ({
    at: (number + 1) * INSTRUCTIONS_BETWEEN_KEYS,
    kind: 'key',
    code: 'KeyA',
    pressed: number % 2 === 0,
  }));
  const replay = { ...Run.start(programOn(drive), { drive }).replay(), inputs };
  return { ...main(source), 'keys.replay': encodeReplay(replay) };
}

function zipOfFiles(count: number): Record<string, Uint8Array> {
  const files = { ...main('begin end.'), ...filesOf(count, (number) => [`${number}.TXT`, 'data']) };
  const encoded = Object.entries(files).map(([name, text]) => [name, new TextEncoder().encode(text)]);
  return { 'work.zip': zipSync(Object.fromEntries(encoded)) };
}

export const LOADS: Load[] = [
  { title: 'Source: routines in units, KB', largest: 3900, files: unitsOfRoutines },
  {
    title: 'Source: constants in one file, KB',
    largest: 3900,
    files: (size) => main(`${sourceOf(size, 32, (number) => `const Name${number} = ${number};`)}\nbegin end.`),
  },
  {
    title: 'Nesting: statements',
    largest: 390,
    files: (depth) => main(`begin\n${lines(COPIES, () => `${nests(depth, 'begin', '', 'end')};`)}\nend.`),
  },
  {
    title: 'Nesting: brackets',
    largest: 390,
    files: (depth) => main(`var X: Word; begin\n${lines(COPIES, () => `X := ${nests(depth, '(', 'X', ')')};`)}\nend.`),
  },
  {
    title: 'Nesting: routines',
    largest: 390,
    files: (depth) => main(`${lines(10, (copy) => nests(depth, `procedure P${copy};`, '', 'begin end;'))}\nbegin end.`),
  },
  { title: 'Includes: inside one another', largest: 10, files: includeChains },
  {
    title: 'Includes: files',
    largest: 2000,
    files: (count) => ({
      ...main(`${lines(count, (number) => `{$I I${number}.INC}`)}\nbegin end.`),
      ...filesOf(count, (number) => [`I${number}.INC`, `const Name${number} = ${number};`]),
    }),
  },
  { title: 'Units that each use the next', largest: 90, files: unitChain },
  {
    title: 'Output, KB',
    largest: 8000,
    files: (size) => main(`var Line: LongInt; begin for Line := 1 to ${size * 16} do WriteLn(Line:62) end.`),
  },
  { title: 'Files written', largest: 1000, files: (count) => writingFiles(count, 1) },
  {
    title: 'Files overwritten, and kept in the history',
    largest: 1000,
    files: (count) => ({ ...writingFiles(count, 1), ...filesOf(count, (number) => [`${number + 1}.DAT`, 'old']) }),
  },
  {
    title: 'Files found by FindNext',
    largest: 1000,
    files: (count) => ({ ...main(FINDING), ...filesOf(count, (number) => [`${number}.DAT`, '']) }),
  },
  { title: 'Bytes written to two files, KB', largest: 32_000, files: (size) => writingFiles(2, size / 2) },
  {
    title: 'Inputs of a replay',
    largest: 300_000,
    files: replayOfKeys,
    command: 'run MAIN.PAS --replay keys.replay --seconds 100000',
  },
  { title: 'Files in a graded zip', largest: 1990, files: zipOfFiles, command: 'grade .' },
];
