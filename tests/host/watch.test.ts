import { join } from 'node:path';
import { FSWatcher } from 'chokidar';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchFolder } from '../../host/workspace/watch';
import { scratch } from '../scratch';

test.skipIf(process.platform === 'win32')('a file is told of after the spell in which its changes are dropped', () => {
  const root = scratch({});
  const add = vi.spyOn(FSWatcher.prototype, 'add').mockReturnThis();
  onTestFinished(() => add.mockRestore());
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const told: string[][] = [];
  onTestFinished(watchFolder(root, (paths) => told.push(paths)));

  const [chokidar] = add.mock.contexts as FSWatcher[];
  chokidar.emit('all', 'change', join(root, 'EARLY.PAS'));
  vi.advanceTimersByTime(70);
  chokidar.emit('all', 'change', join(root, 'LATE.PAS'));
  vi.runAllTimers();
  expect(told).toEqual([['EARLY.PAS', 'LATE.PAS'], ['LATE.PAS']]);
});
