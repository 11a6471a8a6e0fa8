import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  DEFAULT_COURSE,
  defenceQuestions,
  entriesInZip,
  findEntries,
  gradeEntry,
  handInName,
  packHandIn,
  prepareHandIn,
  similarPairs,
  template,
  VARIANTS,
} from '../../assignments';
import { isWorkedSolution } from '../../assignments/grading/similarity';
import { openArchive } from '../../assignments/hand-in/archive';
import { MemoryDrive } from '../../lab';
import { encodeCp866 } from '../../text';

const driveWith = (files) =>
  MemoryDrive.of(
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [path, typeof content === 'string' ? strToU8(content) : content]),
    ),
  );
const sample = (name) => readFileSync(`tests/cases/checker/${name}/MAIN.PAS`, 'utf8');

function gradeZip(zip) {
  const drive = driveWith({ 'work.zip': zip });
  return entriesInZip(drive, findEntries(drive)[0]).map((entry) => gradeEntry(drive, entry, DEFAULT_COURSE));
}

describe('a hand-in', () => {
  test('carries the programs, their units and options, and a report in which names stay text', () => {
    const drive = driveWith({
      'MINE.PAS': template(VARIANTS[0]).text.replace('uses Dos,', 'uses Half, Dos,'),
      'lib/HALF.PAS': 'unit Half; interface var X: Double; implementation begin X := 0.5 end.',
      'LOCK.PAS': template('deadlock').text,
      'NOTES.TXT': 'not needed',
    });
    const programs = [
      { file: 'MINE.PAS', assignment: VARIANTS[0] },
      { file: 'LOCK.PAS', assignment: 'deadlock' },
    ];
    const order = { name: '<b>Ёж</b>', group: '=1', switches: { N: true }, unitPath: ['lib'], programs };
    const handIn = prepareHandIn(drive, { ...order, language: 'ru', date: new Date(2026, 8, 1) });
    const zip = packHandIn(handIn);

    expect(handInName(handIn.manifest)).toBe('1_b_Ёж_b_1');
    expect(Object.keys(unzipSync(zip)).sort()).toEqual([
      'LOCK.PAS',
      'MINE.PAS',
      'doslab-hand-in.json',
      'lib/HALF.PAS',
      'report.html',
    ]);
    for (const part of [
      '&#60;b&#62;Ёж',
      'data:image/png',
      'Временная диаграмма',
      'Граф ожидания',
      'Листинг lib/HALF.PAS',
    ]) {
      expect(handIn.report).toContain(part);
    }
    expect(gradeZip(zip)).toMatchObject([
      { student: '<b>Ёж</b>', task: 1, taskSource: 'hand-in', verdict: 'pass', workedSolution: true },
      { task: 'deadlock', verdict: 'pass' },
    ]);
  });

  const manifest = { name: 'Ann', group: '', programs: [{ task: 1, file: 'A.PAS' }], switches: {}, unitPath: [] };
  const pack = () => packHandIn({ manifest, files: new Map([['A.PAS', strToU8('begin end.')]]), report: '' });

  test('is made on a PC whose clock says 1970', () => {
    vi.setSystemTime(0);
    onTestFinished(() => vi.useRealTimers());
    expect(Object.keys(unzipSync(pack()))).toContain('A.PAS');
  });

  test("that was unpacked in the class's own folder hides none of the others", () => {
    const entries = findEntries(driveWith({ ...unzipSync(pack()), 'bob.zip': pack(), 'eve/B.PAS': 'begin end.' }));
    expect(entries.map(({ file, declared }) => declared?.name ?? file)).toEqual(['Ann', 'bob.zip', 'B.PAS']);
  });

  test('of version 1 opens', () => {
    const zip = readFileSync('tests/fixtures/formats/hand-in-1.zip');
    expect(gradeZip(zip)).toMatchObject([{ student: 'Студент Первый', group: 'ИВТ-21', task: 1, verdict: 'pass' }]);
  });
});

describe('a zip', () => {
  test.each(['../A.PAS', 'a/../../A.PAS', '/A.PAS', '..\\A.PAS', 'C:\\A.PAS'])('with %s is refused', (name) => {
    expect(() => openArchive(zipSync({ [name]: strToU8('begin end.') }))).toThrow(/leads outside/);
  });

  test('that unpacks to too much is refused unread', () => {
    expect(() => openArchive(zipSync({ 'A.PAS': new Uint8Array(17 << 20) }, { level: 1 }))).toThrow(
      /more than 2000 files or 16 MB/,
    );
  });

  test('that understates a size gets no more room than it asked for', () => {
    const zip = Buffer.from(zipSync({ 'A.PAS': new Uint8Array(1 << 20) }));
    zip.writeUInt32LE(10, zip.lastIndexOf('PK\x01\x02') + 24);
    expect(openArchive(zip).read('A.PAS')).toHaveLength(10);
  });

  test('whose file does not come to its size, as with a password, is refused', () => {
    const zip = Buffer.from(zipSync({ 'A.PAS': new Uint8Array(22) }, { level: 0 }));
    zip.writeUInt32LE(10, zip.lastIndexOf('PK\x01\x02') + 24);
    expect(() => openArchive(zip)).toThrow(/has a password/);
  });

  test('keeps a name that is marked as UTF-8', () => {
    expect(openArchive(zipSync({ 'Zoé.pas': strToU8('') })).list('')).toMatchObject([{ name: 'Zoé.pas' }]);
  });

  test('from Russian Windows has its names read as CP866', () => {
    const zip = Buffer.from(zipSync({ 'xxxx/A.PAS': strToU8('begin end.') }));
    for (let at = zip.indexOf('xxxx'); at >= 0; at = zip.indexOf('xxxx')) zip.set(encodeCp866('Лаба'), at);
    expect(openArchive(zip).list('')).toMatchObject([{ name: 'Лаба' }]);
  });
});

describe('the task of a loose file', () => {
  const roster = [{ name: 'Щукина Юлия', group: 'ИВТ-21', variant: 3 }];
  test.each([
    [
      'Щукина/MAIN.PAS',
      'v3-shared-stop-flag',
      { student: 'Щукина Юлия', task: 3, taskSource: 'roster', verdict: 'pass' },
    ],
    [
      'shchukina.pas',
      'v1-points-in-arrays',
      { task: 3, verdict: 'fail', notes: [{ en: 'It behaves like variant 1.' }] },
    ],
    ['Щукина/LOCK.PAS', 'deadlock-forced-by-yield', { task: 'deadlock', taskSource: 'behaviour', verdict: 'pass' }],
    ['other_v9.pas', 'v1-points-in-arrays', { student: 'other_v9', task: 1, taskSource: 'behaviour', verdict: 'pass' }],
    ['other/VAR5.PAS', 'v5-missing-semicolon', { student: 'other', task: 5, taskSource: 'file-name', verdict: 'fail' }],
    ['other.pas', 'v5-missing-semicolon', { task: 0, taskSource: 'unknown', verdict: 'fail' }],
  ])('%s holding %s', (path, name, row) => {
    const drive = driveWith({ [path]: encodeCp866(sample(name)) });
    expect(gradeEntry(drive, findEntries(drive)[0], { ...DEFAULT_COURSE, roster })).toMatchObject(row);
  });
});

describe('similar programs', () => {
  const disguise = (source) =>
    source
      .replace(/\b(Thread(?=\d|[A-F]\b)|chas|bylo|stalo)/g, 'My$1')
      .replaceAll('8000', '4096')
      .replaceAll(';\n', '; (* моё *)\n\n');
  const pairsAmong = (...sources) =>
    similarPairs(
      sources.map((source, at) => ({ student: `${at}`, source })),
      VARIANTS,
    );

  test('a disguised copy is pointed out, and honest work on the same variant is not', () => {
    const original = sample('v5-gettime-and-linerel');
    expect(pairsAmong(original, sample('v5-int1c-counter'), disguise(original))).toMatchObject([
      { sides: [{ program: 0, lines: expect.arrayContaining([14]) }, { program: 2 }], share: 1 },
    ]);
  });

  test('what the templates gave is not counted', () => {
    const starter = template(VARIANTS[4], { starter: true }).text;
    expect(pairsAmong(starter, starter, template(VARIANTS[4]).text, template(VARIANTS[4]).text)).toEqual([]);
  });

  test('the worked solution is known through a disguise, and nothing else is taken for it', () => {
    const sources = [
      disguise(template(VARIANTS[4], { language: 'ru' }).text),
      template(VARIANTS[4], { starter: true }).text,
      sample('v5-gettime-and-linerel'),
    ];
    expect(sources.map((source) => isWorkedSolution(source, VARIANTS[4]))).toEqual([true, false, false]);
  });
});

describe('defence questions', () => {
  const ask = (source, seed = 1) =>
    defenceQuestions({ drive: driveWith({ 'A.PAS': source }), file: 'A.PAS' }, seed).questions;
  const answerTo = (questions, pattern) => {
    const { text, choices, answer } = questions.find(({ text }) => pattern.test(text.en));
    return [text.en, choices[answer].en ?? choices[answer]];
  };
  const spinners = (useTimer) => `uses H314Task; {$F+,S-}
    procedure Ant; begin repeat until False end;
    procedure Bee; begin repeat until False end;
    procedure Cat; begin repeat until False end;
    begin RegisterThread(@Ant, 999); RegisterThread(@Bee, 999); RegisterThread(@Cat, 999); StopThread(2);
      ExecuteRegisteredThreads(${useTimer}) end.`;

  test.each([1, 2, 3])('after a tick the stopped thread is passed over (seed %i)', (seed) => {
    const questions = ask(spinners(true), seed);
    expect(answerTo(questions, /runs first/)[1]).toBe('1. Bee');
    const [text, answer] = answerTo(questions, /timer strikes/);
    expect(text).toMatch(answer === '0. Ant' ? /Bee is on line 3/ : /Ant is on line 2/);
    expect(answerTo(questions, /gets it back/).join()).toMatch(/^Ant.*Line 2$|^Bee.*Line 3$/);
  });

  test('in cooperative mode the same thread goes on', () => {
    expect(answerTo(ask(spinners(false)), /timer strikes/)).toEqual([expect.stringContaining('Bee'), '1. Bee']);
  });

  test('the holder of a section is the other thread of the deadlock', () => {
    expect(answerTo(ask(template('deadlock').text), /has to wait/).join()).toMatch(
      /Left asks.*Right$|Right asks.*Left$/,
    );
  });

  test('a program without threads gives none', () => {
    expect(ask('begin end.')).toEqual([]);
  });
});
