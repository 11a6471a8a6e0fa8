import { expect, onTestFinished, test, vi } from 'vitest';
import { ScreenFeed } from '../../host/session/screen-feed';
import { withChanges } from '../../renderer/machine/pixels';
import { Guest } from '../emulator/guest';

/** A machine in a graphics mode, and a window that puts together what the feed sends it. */
function watched(mode: number) {
  const guest = new Guest();
  guest.interrupt(0x10, { ax: mode });
  const window = { picture: undefined, kinds: [] };
  const feed = new ScreenFeed((_event, payload) => {
    const frame = structuredClone(payload);
    window.kinds.push(frame.kind);
    window.picture = frame.kind === 'changes' ? withChanges(window.picture, frame) : frame;
  });
  const plot = (x: number, y: number, colour: number) => guest.interrupt(0x10, { ax: 0x0c00 | colour, cx: x, dx: y });
  const offer = () => feed.offer(guest.machine);
  const expectSamePicture = () => {
    expect(Buffer.compare(window.picture.pixels, guest.picture.pixels)).toBe(0);
    expect(window.picture.palette).toEqual(guest.picture.palette);
  };
  offer();
  return { guest, feed, window, plot, offer, expectSamePicture };
}

test.each([0x04, 0x12, 0x13])('in mode %i the changes add up to the picture', (mode) => {
  const { feed, window, plot, offer, expectSamePicture } = watched(mode);
  const { width, height } = window.picture;
  for (const [x, y, colour] of [
    [0, 0, 1],
    [width - 1, height - 1, 2],
    [1, 0, 3],
    [0, 0, 0],
  ]) {
    plot(x, y, colour);
    feed.drawn(1);
    offer();
    expectSamePicture();
  }
  expect(window.kinds).toEqual(['graphics', 'changes', 'changes', 'changes', 'changes']);
});

test('a new palette is a change, and a pixel drawn in the colour that it has is none', () => {
  const { guest, window, plot, offer, expectSamePicture } = watched(0x13);
  plot(5, 5, 0);
  offer();
  guest.interrupt(0x10, { ax: 0x1010, bx: 0, cx: 0x3f00, dx: 0 });
  offer();
  expectSamePicture();
  expect(window.kinds).toEqual(['graphics', 'changes']);
});

test('a picture that is mostly new, or of another size, is sent whole', () => {
  const { guest, window, offer, expectSamePicture } = watched(0x13);
  guest.interrupt(0x10, { ax: 0x0600, bx: 0x0700, cx: 0, dx: 0xffff });
  offer();
  expectSamePicture();
  guest.interrupt(0x10, { ax: 0x12 });
  offer();
  expectSamePicture();
  expect(window.kinds).toEqual(['graphics', 'graphics', 'graphics']);
});

test('offered sparingly, a picture waits as long as the one before it was large', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  const { guest, feed, window, plot, expectSamePicture } = watched(0x12);
  const sentAfter = (ms: number) => {
    plot(ms, window.kinds.length, 7);
    vi.advanceTimersByTime(ms);
    feed.offerSparingly(guest.machine);
    return window.kinds.length;
  };
  expect([50, 60, 1].map(sentAfter)).toEqual([1, 2, 3]);
  expectSamePicture();
});
