import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Pool } from '../../host';
import { scratch } from '../scratch';
import { startHost } from './client';

/** The built workers, but made to die or to hang when a call mentions CRASH or HANG. */
function faultyCode() {
  const faulty = (script) => `
    require('node:worker_threads').parentPort.on('message', (call) => {
      if (JSON.stringify(call).includes('CRASH')) throw new Error('on purpose');
      while (JSON.stringify(call).includes('HANG'));
    });
    require(${JSON.stringify(resolve('dist', script))});`;
  return scratch(
    Object.fromEntries(['session-worker.cjs', 'job-worker.cjs'].map((script) => [script, faulty(script)])),
  );
}

async function withDraft() {
  const client = startHost(scratch(), 'en', faultyCode());
  await client.call('drafts.put', { path: 'A.PAS', text: 'unsaved', revision: null });
  await client.call('machine.setMode', { mode: 'cooperative' });
  const worksAgain = async () => {
    await client.type('echo back again\n');
    await client.until(() => client.screenText().includes('back again back again'));
    expect(await client.call('drafts.list')).toMatchObject([{ text: 'unsaved' }]);
  };
  return { ...client, worksAgain };
}

test('a machine whose thread has crashed is replaced, with the work intact', async () => {
  const { type, next, worksAgain } = await withDraft();
  await expect(type('CRASH')).rejects.toThrow(/stopped working \(on purpose\)/);
  expect((await next('app.problem')).en).toMatch(/started again/);
  await worksAgain();
});

test('Stop works even when the thread has hung, and the mode switch stays', async () => {
  const { call, type, worksAgain } = await withDraft();
  const hanging = type('HANG').catch(() => 'given up');
  await call('machine.stop');
  expect(await hanging).toBe('given up');
  await worksAgain();
  expect((await call('machine.attach')).mode).toBe('cooperative');
});

test("a plain pool runs the editor's jobs too", async () => {
  const pool = new Pool(resolve('dist'), 1);
  onTestFinished(() => pool.close());
  expect((await pool.run('helpIndex', null)).length).toBeGreaterThan(0);
});

test('a job that crashes, hangs or is cancelled costs only itself', async () => {
  const pool = new Pool(faultyCode(), 1);
  onTestFinished(() => pool.close());
  const folder = scratch({ 'A.PAS': 'begin end.' });
  const outcomes = await Promise.allSettled([
    pool.run('findEntries', join(folder, 'CRASH')),
    pool.run('findEntries', join(folder, 'HANG'), { timeLimit: 0.5 }),
    pool.run('findEntries', folder, { signal: AbortSignal.abort() }),
    pool.run('findEntries', folder),
  ]);
  expect(outcomes.map(({ reason, value }) => reason?.message ?? value)).toEqual([
    expect.stringMatching(/stopped working/),
    expect.stringMatching(/was given up/),
    'Cancelled.',
    [{ folder: '', file: 'A.PAS' }],
  ]);
});
