import * as z from 'zod';
import { nameOf } from '../../emulator';
import { type Message, parseJson, UserError } from '../../text';
import { fingerprint, type Program } from '../program/build';
import { MODES } from '../result';
import { timedInputSchema } from './input-schema';
import { messages } from './messages';

export const REPLAY_VERSION = 1;
export const MAX_REPLAY_INPUTS = 300_000;
export const MAX_REPLAY_MEGABYTES = 32;
const MAX_REPLAY_LENGTH = MAX_REPLAY_MEGABYTES << 20;
const FORMAT = 'doslab-replay';

const heading = z.object({ format: z.literal(FORMAT), version: z.int().min(1), inputs: z.unknown().optional() });

const schema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(REPLAY_VERSION),
  program: z.object({ name: z.string(), image: z.string(), sources: z.record(z.string(), z.string()) }),
  settings: z.object({
    seed: z.int(),
    mips: z.number().min(0.001).max(10_000),
    mode: z.enum(MODES).optional(),
    date: z.int().min(0).max(Date.UTC(2100, 0)).optional(),
    arguments: z.string().max(1024).optional(),
    /** The CP866 bytes, decoded. */
    stdin: z.string().optional(),
    redirectStdout: z.boolean().optional(),
  }),
  instructions: z.int().min(0),
  inputs: z
    .array(timedInputSchema)
    .refine((inputs) => inputs.every((each, index) => each.at >= (inputs[index - 1]?.at ?? 0))),
});

/** With the program and its files, this fixes a run completely. */
export type Replay = z.infer<typeof schema>;
export type RunSettings = Replay['settings'];

export function newReplay(program: Program, run: Pick<Replay, 'settings' | 'instructions' | 'inputs'>): Replay {
  return { format: FORMAT, version: REPLAY_VERSION, program: identify(program), ...run };
}

/** JSON with one input on a line. Throws `UserError` for a replay that could not be opened again. */
export function encodeReplay({ inputs, ...rest }: Replay): string {
  if (inputs.length > MAX_REPLAY_INPUTS) throw tooLong();
  const lines = inputs.map((each) => `\n    ${JSON.stringify(each)}`);
  const text = `${JSON.stringify(rest, undefined, 2).slice(0, -2)},\n  "inputs": [${lines.join(',')}\n  ]\n}\n`;
  if (text.length > MAX_REPLAY_LENGTH) throw tooLong();
  return text;
}

/** Throws `UserError` for anything but a whole replay of a known version. */
export function decodeReplay(text: string): Replay {
  if (text.length > MAX_REPLAY_LENGTH) throw tooLong();
  const json = parseJson(text.replace(/^\uFEFF/, ''));
  const { version = REPLAY_VERSION, inputs } = heading.safeParse(json).data ?? {};
  if (version > REPLAY_VERSION) throw new UserError(messages.newerReplay(version));
  if (Array.isArray(inputs) && inputs.length > MAX_REPLAY_INPUTS) throw tooLong();
  const replay = schema.safeParse(json).data;
  if (!replay) throw new UserError(messages.notAReplay);
  return replay;
}

/** Why this program may not follow the replay. A change that leaves the EXE as it was does not count. */
export function replayMismatch(replay: Replay, program: Program): Message | undefined {
  const [then, now] = [replay.program, identify(program)];
  if (then.image === now.image) return undefined;
  const changed = Object.keys(now.sources).filter((name) => then.sources[name] !== now.sources[name]);
  return changed.length > 0 ? messages.sourceChanged(changed) : messages.programChanged;
}

/** By names without folders, since a replay travels between computers. */
function identify({ file, image, sources }: Program): Replay['program'] {
  const named = Object.entries(sources).map(([path, hash]) => [nameOf(path).toUpperCase(), hash]);
  return { name: nameOf(file), image: fingerprint(image), sources: Object.fromEntries(named) };
}

function tooLong(): UserError {
  return new UserError(messages.replayTooLong(MAX_REPLAY_INPUTS, MAX_REPLAY_MEGABYTES));
}
