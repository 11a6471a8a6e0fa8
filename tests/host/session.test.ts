import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { startHost } from './client';

async function atPrompt(files = {}) {
  const client = startHost();
  for (const [path, text] of Object.entries(files)) writeFileSync(join(client.folder, path), text);
  await client.call('machine.attach');
  await client.until(() => client.screenText().includes('C:\\>'));
  const phase = () => client.heard('machine.status').at(-1)?.phase;
  const shows = (text) => client.until(() => client.screenText().includes(text));
  const press = async (code) => {
    for (const pressed of [true, false]) await client.call('machine.input', { input: { kind: 'key', code, pressed } });
  };
  return { ...client, phase, shows, press };
}

test('a variant draws until Esc, in the mode of the switch, and the prompt comes back', async () => {
  const { call, heard, next, until, press, forget, shows } = await atPrompt();
  await call('machine.setMode', { mode: 'cooperative' });
  await call('machine.run', { path: await call('tasks.open', { id: '3', starter: false }) });
  await until(() => heard('machine.screen').filter(({ kind }) => kind === 'changes').length > 3);
  forget();
  await press('Escape');
  const { outcome, threads } = await next('machine.ended');
  expect([outcome, threads.map(({ preempted }) => preempted)]).toEqual(['exited', [0, 0, 0]]);
  await shows('C:\\>');
});

test('a deadlock pauses the run and says who waits for whom', async () => {
  const { call, next, phase, until } = await atPrompt();
  await call('machine.setSpeed', { speed: 'unlimited' });
  await call('machine.run', { path: await call('tasks.open', { id: 'deadlock', starter: false }) });
  expect((await next('machine.ended')).deadlock.waits.map(({ section }) => section).sort()).toEqual([1, 2]);
  await until(() => phase() === 'paused');
});

test('a run that was paused at unlimited speed stands still while its history is filled in, and steps back', async () => {
  const { call, heard, until } = await atPrompt();
  await call('machine.setSpeed', { speed: 'unlimited' });
  await call('machine.run', { path: await call('tasks.open', { id: '1', starter: false }) });
  await until(() => heard('machine.status').at(-1)?.seconds > 20);
  await call('machine.pause', { paused: true });
  const paused = await call('inspect.overview');
  await setTimeout(200);
  expect(await call('inspect.overview')).toEqual(paused);
  await call('debug.stepBack', { step: 'instruction' });
  expect((await call('inspect.overview')).now).toBeLessThan(paused.now);
  expect([heard('machine.ended'), heard('app.problem')]).toEqual([[], []]);
});

test('what a program asked of the window is not done again when its past is re-run', async () => {
  const source = `{$M 4000,0,0} uses Crt, Dos;
    begin Exec(GetEnv('COMSPEC'), '/C EDIT NOTES'); Exec(GetEnv('COMSPEC'), '/C TPC BAD'); Delay(1000) end.`;
  const { call, heard, next, phase, until } = await atPrompt({ 'A.PAS': source, 'BAD.PAS': 'begin end' });
  await call('machine.setSpeed', { speed: 'unlimited' });
  await call('machine.run', { path: 'A.PAS' });
  await next('machine.ended');
  await until(() => phase() === 'prompt');
  await call('debug.stepBack', { step: 'line' });
  expect([heard('machine.edit'), heard('machine.compileError').length]).toEqual([['NOTES.PAS'], 1]);
});

test.each([
  ['an endless loop with interrupts off', 'begin asm cli end; repeat until False end.'],
  ['a halted processor', 'begin asm cli; hlt end end.'],
  ['a wiped vector table', 'begin asm cli end; FillChar(Ptr(0, 0)^, 1280, 0); repeat until False end.'],
])('Stop ends %s, and the prompt works', async (_, source) => {
  const { call, type, shows, phase, until, heard } = await atPrompt({ 'A.PAS': source });
  await call('machine.run', { path: 'A.PAS' });
  await until(() => heard('machine.status').some(({ seconds }) => seconds > 0) || phase() === 'prompt');
  await call('machine.stop');
  await type('echo alive > OUT.TXT\ntype OUT.TXT\n');
  await shows('OUT.TXT alive');
  expect([phase(), heard('app.problem')]).toEqual(['prompt', []]);
});

test('at the prompt, TPC builds an EXE that runs by name with arguments, and EDIT opens a file', async () => {
  const { type, shows, next, folder } = await atPrompt({ 'Hello.pas': "begin WriteLn('Hi, ', ParamStr(1), '!') end." });
  await type('tpc hello\n');
  await shows('Hello.EXE');
  expect(existsSync(join(folder, 'Hello.EXE'))).toBe(true);
  await type('hello.exe Мир\n');
  await shows('Hi, Мир!');
  await type('edit new\n');
  expect((await next('machine.edit')).toUpperCase()).toBe('NEW.PAS');
});

test('the threads of a program started at the prompt are watched', async () => {
  const { call, type, next } = await atPrompt();
  await call('tasks.open', { id: 'deadlock', starter: false });
  await call('machine.setSpeed', { speed: 'unlimited' });
  await type('deadlock\n');
  expect((await next('machine.ended')).outcome).toBe('deadlock');
});

test('a program that overwrites its own source leaves it in the history', async () => {
  const source = "var F: Text; begin Assign(F, 'A.PAS'); Rewrite(F); Write(F, 'gone'); Close(F) end.";
  const { call, until, folder } = await atPrompt({ 'A.PAS': source });
  await call('machine.run', { path: 'A.PAS' });
  await until(() => readFileSync(join(folder, 'A.PAS'), 'utf8') === 'gone');
  const [{ id }] = await call('history.list', { path: 'A.PAS' });
  expect(await call('history.read', { id })).toBe(source);
});

test('the editor is served from unsaved text, in other files too', async () => {
  const { call } = await atPrompt({ 'U.PAS': 'unit U; interface implementation end.' });
  const main = { path: 'A.PAS', text: 'uses U;\nbegin Fresh := 1 end.' };
  expect((await call('editor.diagnose', main)).error).toMatchObject({ code: 3, line: 2 });
  await call('drafts.put', {
    path: 'U.PAS',
    text: 'unit U; interface var Fresh: Byte; implementation end.',
    revision: null,
  });
  expect((await call('editor.diagnose', main)).error).toBeUndefined();
});
