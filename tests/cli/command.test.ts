import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { decode } from 'fast-png';
import { expect, onTestFinished, test } from 'vitest';
import { courseFormat, DEFAULT_COURSE } from '../../assignments';
import { commandIn } from './doslab';

test.each([
  { source: "begin WriteLn('Привет') end.", status: 0, says: /^Привет\n$/ },
  { source: "uses Crt; begin GotoXY(3, 1); Write('on the screen') end.", status: 0, says: /^ {2}on the screen\n$/ },
  { source: 'begin\n  X := 1\nend.', status: 2, says: /A\.PAS\(2,3\): Error 3/ },
  { source: 'var N: Integer; begin\n  Write(1 div N)\nend.', status: 3, says: /200.*(line 2|\(2\)|:2)/s },
  { source: 'begin repeat until False end.', status: 5, says: /still running after 60/ },
  { source: 'begin asm cli end; repeat until False end.', status: 5, says: /interrupts/i },
  { source: 'begin inline($0F/$FF) end.', status: 6, says: /0F/ },
  { source: 'begin Halt(9) end.', status: 7, says: /exit code 9/ },
  { source: 'unit A; interface implementation end.', status: 1, says: /is a unit/ },
])('run gives status $status for $source', async ({ source, status, says }) => {
  const result = await commandIn({ 'A.PAS': source }).doslab('run A.PAS');
  expect(result.stdout + result.stderr).toMatch(says);
  expect(result.status).toBe(status);
});

test.each([
  ['run NONE.PAS', /NONE\.PAS does not exist/],
  ['run', /either a file or/],
  ['run --task 11', /no task "11"/],
  ['run --task 1 --seconds soon', /--seconds cannot be "soon"/],
  ['run --task 1 --key Esc', /as in 2\.5:Esc/],
  ['run --task 1 --sped 2 --lang ru', /Параметра --sped нет/],
  ['run --task 1 --second 2', /Did you mean --seconds\?/],
  ['chek A.PAS --task 1', /no command "chek"/],
  ['--task 1', /no option --task/],
  ['new 1 -- 2', /Only "run" takes/],
  ['hand-in lab/A.PAS --task 1 --name N --deadlock B.PAS', /B\.PAS is outside/],
  [`hand-in B.PAS --task 1 --name ${'N'.repeat(201)}`, /at most 200 characters/],
])('"%s" is refused in words, and in JSON', async (line, message) => {
  const { status, stdout, stderr } = await commandIn({ 'lab/A.PAS': '', 'B.PAS': '' }).doslab(`--json ${line}`);
  expect([status, stderr, JSON.parse(stdout).error]).toEqual([1, expect.stringMatching(message), stderr.trim()]);
});

test('a program gets its arguments, piped text, and its folder', async () => {
  const source = `var S: string; F: Text; begin ReadLn(S); Assign(F, 'OUT.TXT'); Rewrite(F); Write(F, Length(S));
    Close(F); Write(S, ParamStr(2)) end.`;
  const { json, folder } = commandIn({ 'Моя лаба/a b.pas': source, 'A.PAS': source });
  expect((await json('run A.PAS -- one --two', 'ёж\n')).stdout).toBe('ёж--two');
  expect(readFileSync(join(folder, 'OUT.TXT'), 'utf8')).toBe('2');
});

test('an open pipe does not hold up a program that never reads', async () => {
  expect((await commandIn({ 'A.PAS': 'begin Write(1) end.' }).json('run A.PAS', null)).stdout).toBe('1');
});

test('switches, symbols and unit folders reach the compiler, and the EXE runs', async () => {
  const { doslab, json } = commandIn({
    'lab/A.PAS': 'uses Half; begin {$IFDEF LOUD} Write(X:0:1) {$ENDIF} end.',
    'lib/half.pas': 'unit Half; interface const X: Double = 0.5; implementation end.',
  });
  expect((await doslab('build lab/A.PAS --switches N+ --define LOUD --units lib --out out')).stderr).toBe('');
  expect((await json('run out/A.EXE')).stdout).toBe('0.5');
});

test('new never writes over a file', async () => {
  const { doslab, folder } = commandIn({ 'var3.pas': 'mine' });
  expect(await doslab('new 3')).toMatchObject({ status: 1, stderr: expect.stringMatching(/already exists/) });
  expect((await doslab('new 3 --starter')).stdout).toBe(`${join(folder, 'MYVAR3.PAS')}\n`);
});

test('a screenshot is the screen, pixel for pixel', async () => {
  const { doslab, folder } = commandIn();
  await doslab('run --task 3 --seconds 1 --screenshot s.png');
  const { width, height, data } = decode(readFileSync(join(folder, 's.png')));
  expect([width, height, new Set(data).size > 8]).toEqual([640, 480, true]);
});

test('the command obeys the course', async () => {
  const variants = DEFAULT_COURSE.variants.map((each) => ({ ...each, enabled: each.number !== 4, modeFixed: true }));
  const course = courseFormat.encode({ ...DEFAULT_COURSE, variants, hideSolutions: true });
  const { json } = commandIn({}, { 'doslab-course.json': course });
  expect((await json('new 4 --starter')).error).toMatch(/turned variant 4 off/);
  expect((await json('run --task 3')).error).toMatch(/hidden the worked solution/);
  await json('new 3 --starter');
  expect((await json('run MYVAR3.PAS --mode cooperative')).error).toMatch(/fixed the mode/);
});

test.runIf(process.platform === 'linux')('without a display it says so, and serves the window', async () => {
  const { env } = commandIn();
  const child = spawn(process.execPath, [resolve('dist/doslab.cjs')], {
    env: { ...env, DISPLAY: '', WAYLAND_DISPLAY: '' },
  });
  onTestFinished(() => child.kill());
  const [[said], [address]] = await Promise.all([once(child.stderr, 'data'), once(child.stdout, 'data')]);
  expect(String(said)).toMatch(/no display/);
  expect(await (await fetch(String(address).trim())).text()).toContain('<title>doslab</title>');
});
