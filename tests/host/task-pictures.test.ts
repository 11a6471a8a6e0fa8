import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { scratch } from '../scratch';
import { placesIn, startHost } from './client';

test('a picture is made once, and the next start needs no thread for it', async () => {
  const { call, root } = startHost();
  const picture = await call('tasks.picture', { id: '3' });
  expect(decode(picture)).toMatchObject({ width: 640, height: 480 });
  expect(readdirSync(join(placesIn(root).profile, 'pictures'))).toHaveLength(1);

  const withoutWorkers = startHost(root, 'en-GB', scratch());
  expect(Buffer.compare(await withoutWorkers.call('tasks.picture', { id: '3' }), picture)).toBe(0);
});

test('a picture that cannot be kept is still shown', async () => {
  const { call, root } = startHost();
  await call('app.setPreferences', { sound: false });
  writeFileSync(join(placesIn(root).profile, 'pictures'), 'a file in the place of the folder');
  expect(decode(await call('tasks.picture', { id: '3' })).width).toBe(640);
});
