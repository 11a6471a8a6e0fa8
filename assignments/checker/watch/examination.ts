import {
  DEFAULT_MIPS,
  type Drive,
  type ExploreOptions,
  type ExploreResult,
  exploration,
  type GraphicsFrame,
  type Mode,
  type Program,
  Run,
  type RunOptions,
} from '../../../lab';
import { POINTS_PER_ROUND } from '../../catalogue';
import { onlyRelay } from './experiments';
import type { Sketch } from './figures';
import { Sketchbook } from './sketchbook';
import { Trial } from './trial';

/** Threads left to work, with no key pressed. */
export interface Watched {
  trial: Trial;
  /** By handle. */
  sketches: Sketch[];
  picture: GraphicsFrame;
  /** More watching would tell nothing new. */
  isComplete: boolean;
}

/** Threads that were given keys. */
export interface Keyed {
  trial: Trial;
  /** The last key struck. It is not Esc only if the threads did not last until Esc. */
  key: string | undefined;
  struckAt: number;
}

/** A thread that keeps the others waiting for this long does not share the processor. */
export const STARVING_SECONDS = 4;
/** A thread that has drawn nothing for this long has given up. */
export const SILENT_SECONDS = 4;
/** Threads may take this long to end once told to, since each may first finish what it is drawing. */
export const ENDING_SECONDS = 6;

const SEEDS = { work: 1, escape: 2, otherKeys: 3 };
/** It starts the clock a few seconds before a minute ends, which is where careless timing goes wrong. */
export const CLOCK_SEED = 44;

const STEP_SECONDS = 0.25;
const SHORTEST_WATCH_SECONDS = 2;
const LONGEST_WATCH_SECONDS = 8;
/** A drawing thread that is silent, or a thread that is kept waiting, for this long is worth watching further. */
const SUSPECT_SECONDS = 1;
const ENOUGH_FIGURES = 60;
/** Five rounds drawn and erased, and the start of the next. */
const ENOUGH_DOTS = 10.5 * POINTS_PER_ROUND;
/**
 * Waiting costs a slow PC fewer instructions than a fast one, and so costs us less time. This is the speed for long
 * runs; it is about that of a PC/XT.
 */
const SLOW_MIPS = 0.5;
const SLOW_WATCH_SECONDS = 110;
export const FIRST_KEY_SECONDS = 0.7;
const OTHER_KEYS = ['x', 'Enter', 'Up', 'Space', '1'];
/** What a person would try on a thread that waits for a key. Esc would only end the program. */
const STARTING_KEYS = ['Enter', 'Space', '1', '2'];
const KEY_HELD_SECONDS = 0.12;
/** Just short of the time after which a key repeats. */
const ESCAPE_HELD_SECONDS = 0.45;
const AFTER_OTHER_KEYS_SECONDS = 1;
/** Shares of what `doslab explore` searches. Whatever deadlock a student has found with it must be found here too. */
const SEARCH_EFFORTS = { quick: 0.3, full: 1 };

/** The runs that a program is put through. They know nothing of variants, and are the same on every computer. */
export class Examination {
  constructor(
    private readonly program: Program,
    private readonly drive: Drive,
    private readonly mode?: Mode,
  ) {}

  /** The same program with its mode overridden. */
  inMode(mode: Mode): Examination {
    return new Examination(this.program, this.drive, mode);
  }

  watch(): Watched {
    return this.watchAt(DEFAULT_MIPS, LONGEST_WATCH_SECONDS);
  }

  /** For a program that pauses so much that `watch` sees too little of it. */
  watchLonger(): Watched {
    return this.watchAt(SLOW_MIPS, SLOW_WATCH_SECONDS);
  }

  /** Strikes Esc, after some other keys if asked, and gives the threads until `deadline` at the latest to end. */
  escape(afterOtherKeys: boolean, deadline: number): Keyed {
    const trial = this.trial(afterOtherKeys ? SEEDS.otherKeys : SEEDS.escape, DEFAULT_MIPS).start();
    const keyed: Keyed = { trial, key: undefined, struckAt: 0 };
    const strike = (key: string) => {
      if (trial.fate !== 'running') return;
      Object.assign(keyed, { key, struckAt: trial.seconds });
      trial.strike(key, key === 'Esc' ? ESCAPE_HELD_SECONDS : KEY_HELD_SECONDS);
    };
    trial.runTo(FIRST_KEY_SECONDS);
    if (afterOtherKeys) {
      OTHER_KEYS.forEach(strike);
      // One of them may be a pause key, which lets the threads go again when it is struck a second time.
      if (trial.stops.size > 0) OTHER_KEYS.forEach(strike);
      trial.runTo(trial.seconds + AFTER_OTHER_KEYS_SECONDS);
    }
    strike('Esc');
    trial.runTo(Math.min(trial.seconds + ENDING_SECONDS, deadline));
    trial.finish();
    return keyed;
  }

  /** Waits so long for the threads to end by themselves. The `benched` ones never get a turn. */
  waitForEnd(seconds: number, speed: 'slow' | 'normal', benched: number[] = []): Trial {
    const trial = this.trial(CLOCK_SEED, speed === 'slow' ? SLOW_MIPS : DEFAULT_MIPS).start();
    trial.bench(benched);
    trial.runTo(seconds);
    trial.finish();
    return trial;
  }

  /** Whether these threads, which begin the stopping at such a time, only do as another thread tells them. */
  onlyRelayTime(threads: number[], seconds: number): boolean {
    return onlyRelay(threads, { seconds }, () => this.trial(CLOCK_SEED, SLOW_MIPS).start());
  }

  /** The same for a thread that begins it after Esc. */
  onlyRelaysEscape(thread: number): boolean {
    const cue = { seconds: FIRST_KEY_SECONDS, give: (trial: Trial) => trial.strike('Esc', ESCAPE_HELD_SECONDS) };
    return onlyRelay([thread], cue, () => this.trial(SEEDS.escape, DEFAULT_MIPS).start());
  }

  searchForDeadlock(
    effort: 'quick' | 'full',
    onProgress: (done: number) => void,
    options: Pick<ExploreOptions, 'keys' | 'accepts'> = {},
  ): ExploreResult {
    const steps = exploration(this.program, { ...options, drive: this.drive, effort: SEARCH_EFFORTS[effort] });
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      onProgress(step.value.done);
    }
  }

  /** Keys for a search, if some thread looks at the keyboard. */
  keysForThreads(): RunOptions['keys'] {
    const trial = this.trial(SEEDS.work, DEFAULT_MIPS).start();
    const { seconds: start } = trial.run;
    trial.runTo(FIRST_KEY_SECONDS);
    if (trial.keyWatchers.size === 0) return undefined;
    return STARTING_KEYS.map((key, index) => ({ key, seconds: start + (index + 1) * KEY_HELD_SECONDS }));
  }

  /** The screen soon after the start. */
  picture(): GraphicsFrame {
    const run = Run.start(this.program, { drive: this.drive, seconds: SHORTEST_WATCH_SECONDS });
    run.finish();
    return run.machine.picture();
  }

  private trial(seed: number, mips: number): Trial {
    return new Trial(this.program, { drive: this.drive, mode: this.mode, seed, mips });
  }

  private watchAt(mips: number, seconds: number): Watched {
    const trial = this.trial(SEEDS.work, mips);
    const sketchbook = new Sketchbook(trial);
    const sketches = () => trial.handles.map((handle) => sketchbook.sketchOf(handle));
    const isComplete = () =>
      trial.fate !== 'running' || !sketches().some((sketch) => isUndecided(sketch, trial.seconds));
    trial.start().runTo(SHORTEST_WATCH_SECONDS);
    while (trial.fate === 'running' && trial.seconds < seconds && (!isComplete() || mayBeStarving(trial))) {
      trial.runTo(trial.seconds + STEP_SECONDS);
    }
    return { trial, sketches: sketches(), picture: trial.run.machine.picture(), isComplete: isComplete() };
  }
}

function isUndecided({ dots, lines, ellipses, lastDrawn }: Sketch, now: number): boolean {
  const figures = Math.max(lines.all.length, ellipses.all.length);
  if (figures + dots.all.length === 0 || now - lastDrawn >= SILENT_SECONDS) return false;
  const isEnough = dots.all.length < figures ? figures >= ENOUGH_FIGURES : dots.all.length >= ENOUGH_DOTS;
  return !isEnough || now - lastDrawn > SUSPECT_SECONDS;
}

function mayBeStarving({ run }: Trial): boolean {
  const longest = Math.max(...run.result().threads.map(({ longestWaitSeconds }) => longestWaitSeconds));
  return longest > SUSPECT_SECONDS && longest < STARVING_SECONDS;
}
