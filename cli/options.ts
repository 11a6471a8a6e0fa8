/** The options that several commands share, and readers for their values. */
import { type Command, Option } from 'commander';
import { parseSwitches } from '../host';
import { MODES, type Mode, type TimedKey } from '../lab';
import type { Switches } from '../pascal';
import { UserError } from '../text';
import { help } from './help.messages';
import { messages } from './messages';
import type { Terminal } from './terminal';

export interface CompilerFlags {
  switches?: Partial<Switches>;
  define?: string[];
  units?: string[];
}

export interface MachineFlags {
  mode?: Mode;
  seed?: number;
  mips?: number;
  key?: TimedKey[];
}

export function withCompilerFlags(command: Command, terminal: Terminal): Command {
  return command
    .addOption(switchesOption(terminal))
    .option('--define <name>', terminal.word(help.define), repeated(String))
    .option('--units <dir>', terminal.word(help.units), repeated(String));
}

export function withMachineFlags(command: Command, terminal: Terminal): Command {
  return command
    .addOption(modeOption(terminal))
    .option('--seed <n>', terminal.word(help.seed), wholeNumber('--seed', 0, 0xffffffff))
    .option('--mips <n>', terminal.word(help.mips), realNumber('--mips', 0.01, 1000))
    .option('--key <time:key>', terminal.word(help.key), repeated(readKey));
}

export function modeOption(terminal: Terminal): Option {
  return new Option('--mode <mode>', terminal.word(help.mode)).argParser(oneOf('--mode', MODES));
}

export function switchesOption(terminal: Terminal): Option {
  return new Option('--switches <list>', terminal.word(help.switches)).argParser(readSwitches);
}

export function oneOf<Choice extends string>(option: string, choices: readonly Choice[]) {
  return (value: string): Choice => {
    const choice = choices.find((candidate) => candidate === value.toLowerCase());
    if (!choice) throw new UserError(messages.badChoice(option, value, choices));
    return choice;
  };
}

export function realNumber(option: string, least: number, most: number, whole = false) {
  return (value: string): number => {
    const number = toNumber(value);
    if (number >= least && number <= most && (!whole || Number.isInteger(number))) return number;
    throw new UserError(messages.badNumber(option, value, least, most, whole));
  };
}

export function wholeNumber(option: string, least: number, most: number) {
  return realNumber(option, least, most, true);
}

export function textUpTo(option: string, most: number) {
  return (value: string): string => {
    if (value.length > most) throw new UserError(messages.tooLong(option, most));
    return value;
  };
}

function repeated<Value>(read: (value: string) => Value) {
  return (value: string, earlier: Value[] = []) => [...earlier, read(value)];
}

/** A decimal comma is as good as a point. */
function toNumber(value: string): number {
  return value.trim() === '' ? Number.NaN : Number(value.replace(',', '.'));
}

function readKey(value: string): TimedKey {
  const [, time = '', key] = /^([^:]*):(.+)$/s.exec(value) ?? [];
  const seconds = toNumber(time);
  if (!Number.isFinite(seconds) || seconds < 0) throw new UserError(messages.badKey(value));
  return { seconds, key };
}

function readSwitches(value: string, earlier?: Partial<Switches>): Partial<Switches> {
  const switches = parseSwitches(value);
  if (!switches) throw new UserError(messages.badSwitches(value));
  return { ...earlier, ...switches };
}
