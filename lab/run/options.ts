import { DEFAULT_MIPS, type Drive, type KeyInput, keysForName, type MachineOptions } from '../../emulator';
import { decodeCp866, UserError } from '../../text';
import type { Mode } from '../result';
import type { TimedInput } from './input-log';
import { messages } from './messages';
import type { Replay, RunSettings } from './replay';

export const DEFAULT_SEED = 1;
export const DEFAULT_SECONDS = 60;

export interface TimedKey {
  seconds: number;
  /** A character, or a key's name such as Esc. */
  key: string;
}

export interface WatchOptions {
  /** Overrides the argument of ExecuteRegisteredThreads. */
  mode?: Mode;
  /** The limit in virtual seconds; Infinity for none. By default 60, or the length of the replay. */
  seconds?: number;
  /** Keep a timeline, for the views and `traceOf`. */
  timeline?: boolean;
  /** Keep snapshots, for going back in time. */
  history?: boolean;
  /** The host's clock in milliseconds. With it, a fast run takes fewer snapshots, and `prepareStepBack` makes up for them. */
  hostMs?: () => number;
}

export interface RunOptions extends WatchOptions {
  /** The run works on an overlay of it: nothing is written until `commitFiles`. */
  drive: Drive;
  seed?: number;
  mips?: number;
  arguments?: string;
  stdin?: Uint8Array;
  /** As `> FILE` would. `finish` then shows the output on the screen, unless the program has put something there. */
  redirectStdout?: boolean;
  keys?: TimedKey[];
  /** Its settings and input take the place of those above. */
  replay?: Replay;
  machine?: Pick<MachineOptions, 'date' | 'language' | 'commands'>;
}

export function settingsOf(options: RunOptions): RunSettings {
  const { seed = DEFAULT_SEED, mips = DEFAULT_MIPS, mode, stdin, redirectStdout, machine } = options;
  const given = { seed, mips, mode, redirectStdout, date: machine?.date, arguments: options.arguments };
  return options.replay?.settings ?? { ...given, stdin: stdin && decodeCp866(stdin) };
}

export function plannedInputs({ replay, keys = [] }: RunOptions, instructionsPerSecond: number): TimedInput[] {
  if (replay) return [...replay.inputs];
  return keys
    .toSorted((a, b) => a.seconds - b.seconds)
    .flatMap(({ seconds, key }) =>
      keystrokes(key).map((event) => ({ at: Math.round(seconds * instructionsPerSecond), ...event })),
    );
}

export function keystrokes(key: string): KeyInput[] {
  const events = keysForName(key);
  if (!events) throw new UserError(messages.unknownKey(key));
  return events;
}
