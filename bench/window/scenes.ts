/** What a user does between one start of the app and its end, and what is measured meanwhile. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { MachineStatus } from '../../host';
import { type Figures, median, quantile } from './figures';
import { cpuPercent, megabytes, mostMegabytes } from './usage';
import type { Sight, Visitor } from './visitor';

const KEYS = 60;
const WATCH_MS = 5000;
/** After the last key the cursor blinks for this long. */
const BLINKING_MS = 7000;
/** The editor's first check of the file, and the saving of the layout, are over by then. */
const SETTLE_MS = 2000;
const MEMORY_MS = 20_000;
/** In virtual time. By then the run keeps all the snapshots for going back that it ever will. */
const LONG_RUN_SECONDS = 900;

const PROMPT: Sight = ['.xterm-rows', 'C:\\>'];
const SOURCE: Sight = ['.cm-line', 'uses'];
const PICTURE: Sight = ['.machine canvas', ''];
const TIMELINE: Sight = ['.dock .lanes', ''];
const SPEED = '.machine-head select';
const SKIP: Sight = ['dialog button', 'Skip'];

async function runOpenFile(visitor: Visitor): Promise<void> {
  await visitor.sees(PROMPT, SOURCE);
  await sleep(SETTLE_MS);
  visitor.press('F9', 'control');
  await visitor.sees(PICTURE);
}

async function openTimeline(visitor: Visitor): Promise<void> {
  await visitor.click('.top-bar button', 'Threads');
  await visitor.sees(TIMELINE);
}

async function typeAndRest(visitor: Visitor, place: string, selector: string): Promise<Figures> {
  const times: number[] = [];
  for (let key = 0; key < KEYS; key++) times.push(await visitor.echo(selector));
  await sleep(BLINKING_MS);
  return {
    [`Echo ${place}, ms, median`]: median(times),
    [`Echo ${place}, ms, 95th percentile`]: quantile(times, 0.95),
    [`Idle CPU ${place}, % of a core`]: await cpuPercent(sleep(WATCH_MS)),
  };
}

/** Frames a second that reach the page, and those of them that it draws: after each of these it tells the host. */
async function frameRates(visitor: Visitor, program: string): Promise<Figures> {
  let drawn = 0;
  visitor.page.on('ipc-message', (_event, _channel, { name }) => name === 'machine.drawn' && drawn++);
  const start = performance.now();
  const offered = visitor.inPage(async (milliseconds) => {
    let frames = 0;
    window.doslab?.listen((message) => message.kind === 'event' && message.event === 'machine.screen' && frames++);
    const start = performance.now();
    await new Promise((done) => setTimeout(done, milliseconds));
    return (frames * 1000) / (performance.now() - start);
  }, 2 * WATCH_MS);
  const cpu = await cpuPercent(offered);
  return {
    [`${program}: frames offered a second`]: await offered,
    [`${program}: frames drawn a second`]: (drawn * 1000) / (performance.now() - start),
    [`${program}: CPU, % of a core`]: cpu,
  };
}

async function watchRun(visitor: Visitor, program: string): Promise<Figures> {
  // Reading the memory takes CPU time, so it has seconds of its own.
  const rates = await frameRates(visitor, program);
  return { ...rates, [`${program}: memory at most, MB`]: await mostMegabytes(sleep(MEMORY_MS)) };
}

export const scenes = {
  emptyWindow: async (visitor) => ({
    'An empty Electron window: start, ms': await visitor.sees(['p', 'empty']),
    'An empty Electron window: memory, MB': await megabytes(),
  }),

  firstStart: async (visitor) => ({ 'First start, ms': await visitor.sees(PROMPT, SKIP) }),

  start: async (visitor) => ({ 'Start, ms': await visitor.sees(PROMPT, SOURCE) }),

  async chooseVariant(visitor) {
    await visitor.click(...SKIP);
    await visitor.click('button[aria-label="Variant 3"]');
    await visitor.sees(SOURCE, ['.task-picture img', '']);
    await sleep(SETTLE_MS);
    return {};
  },

  async typing(visitor) {
    await visitor.sees(PROMPT, SOURCE);
    await sleep(SETTLE_MS);
    // The file's first line is a comment.
    visitor.press('Right');
    const inEditor = await typeAndRest(visitor, 'in the editor', '.cm-line');
    visitor.press('F5', 'alt');
    const atPrompt = await typeAndRest(visitor, 'at the prompt', '.xterm-rows');
    return { ...inEditor, ...atPrompt, 'Memory at the prompt, MB': await megabytes() };
  },

  async restless(visitor) {
    await runOpenFile(visitor);
    return frameRates(visitor, 'Lines without a pause');
  },

  async variant(visitor) {
    await runOpenFile(visitor);
    return watchRun(visitor, 'Variant 3');
  },

  async threads(visitor) {
    await runOpenFile(visitor);
    await openTimeline(visitor);
    return watchRun(visitor, 'With the timeline');
  },

  async longRun(visitor) {
    await runOpenFile(visitor);
    await visitor.choose(SPEED, 'Unlimited');
    const reached = visitor.inPage(
      (seconds) =>
        new Promise<void>((done) =>
          window.doslab?.listen((message) => {
            const isStatus = message.kind === 'event' && message.event === 'machine.status';
            if (isStatus && (message.payload as MachineStatus).seconds >= seconds) done();
          }),
        ),
      LONG_RUN_SECONDS,
    );
    const inAHurry = await mostMegabytes(reached);
    await visitor.choose(SPEED, 'Real speed');
    await openTimeline(visitor);
    return { 'At unlimited speed: memory at most, MB': inAHurry, ...(await watchRun(visitor, 'After 15 minutes')) };
  },
} satisfies Record<string, (visitor: Visitor) => Promise<Figures>>;

export type Scene = keyof typeof scenes;
