import { expect, test, vi } from 'vitest';
import { loadAppState, setPreferences, useApp } from '../../renderer/app-state';
import { stepZoom } from '../../renderer/settings/appearance';

/** A host that answers changes only when the test lets it. */
const host = vi.hoisted(() => ({
  state: { preferences: { zoom: 1, sound: true }, student: { id: '1' }, problems: [] },
  listeners: {},
  waiting: [],
}));

vi.mock('../../renderer/components', () => ({}));
vi.mock('../../renderer/language', () => ({ useLanguage: { setState() {} } }));
vi.mock('../../renderer/host', () => ({
  on: (event, listener) => (host.listeners[event] = listener),
  async call(name, change) {
    if (name !== 'app.setPreferences') return name === 'app.state' ? host.state : [];
    await new Promise((turn) => host.waiting.push(turn));
    host.state = { ...host.state, preferences: { ...host.state.preferences, ...change } };
    host.listeners['app.changed'](host.state);
  },
}));

test('the news of one change does not undo the next, which is still on its way', async () => {
  await loadAppState();
  const changes = [setPreferences({ zoom: 1.1 }), setPreferences({ zoom: 1.2, sound: false })];
  for (const change of changes) {
    host.waiting.shift()();
    await change;
    expect(useApp.getState().preferences).toEqual({ zoom: 1.2, sound: false });
  }
  host.listeners['app.changed']({ ...host.state, preferences: { zoom: 2, sound: true } });
  expect(useApp.getState().preferences.zoom).toBe(2);
});

test('every step of a quick zoom counts, though the news of the first comes in between', async () => {
  host.state.preferences.zoom = 1;
  await loadAppState();
  const [first, second] = [stepZoom(1), stepZoom(1)];
  host.waiting.shift()();
  await first;
  const third = stepZoom(1);
  for (const answer of host.waiting.splice(0)) answer();
  await Promise.all([second, third]);
  expect(useApp.getState().preferences.zoom).toBe(1.5);
});
