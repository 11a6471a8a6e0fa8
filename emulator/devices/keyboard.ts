import { cp866Code } from '../../text';
import type { Alarm, Clock } from '../clock';
import type { KeyInput } from '../input/events';
import { keysForCharacter } from '../input/keystrokes';
import { KEYS_BY_CODE } from '../input/layout';
import { type KeyboardController, plainByte, type Transmission } from './keyboard-controller';

export const EXTENDED_PREFIX = 0xe0;
export const RELEASED = 0x80;
/** Stands for a key that types a character but has no place on a PC's keyboard. */
export const NO_SCAN_CODE = 0x7f;
export const MAX_PASTED_CHARACTERS = 16_384;

const ACKNOWLEDGE = 0xfa;
/** Scan code set 2, as the controller translates its number. */
const SCAN_CODE_SET = 0x41;
const MAX_QUEUED_BYTES = 4096;
const SECONDS_PER_BYTE = 0.001;
/** A press and its release may come at once from a script. A program that polls the port needs time to see the press. */
const SHORTEST_PRESS_SECONDS = 0.08;
const KEYS_THAT_CANCEL_PASTING = ['Escape', 'Pause'];

const enum Command {
  None = -1,
  /** The lowest of them. */
  SetLights = 0xed,
  Echo = 0xee,
  ScanCodeSet = 0xf0,
  Identify = 0xf2,
  SetRepeat = 0xf3,
  StartScanning = 0xf4,
  StopScanning = 0xf5,
  /** As an answer, it means that a byte was not understood. */
  Resend = 0xfe,
  Reset = 0xff,
}

const TAKE_AN_ARGUMENT = [Command.SetLights, Command.ScanCodeSet, Command.SetRepeat];

/** Any other command is just acknowledged. */
const REPLIES: Record<number, number[] | undefined> = {
  [Command.Echo]: [Command.Echo],
  [Command.Identify]: [ACKNOWLEDGE, 0xab, 0x41],
  [Command.Reset]: [ACKNOWLEDGE, 0xaa],
};

export interface KeyboardWiring {
  /** The last byte's interrupt handler has not finished. */
  isBeingServed(): boolean;
  /** The program has read every key so far. */
  wantsMoreText(): boolean;
}

/** A 101-key keyboard, whose codes reach the processor as set 1. Left out: its lights, its own repeat, other sets. */
export class Keyboard {
  readonly state = {
    /** Bytes on their way, and pasted text that has yet to become bytes. */
    queue: [] as (Transmission | string)[],
    /** A press has been sent, and its release is being kept back for a moment. */
    held: false,
    scanning: true,
    /** The command whose argument comes next. */
    unfinished: Command.None as number,
  };
  private readonly alarm: Alarm;

  constructor(
    clock: Clock,
    private readonly controller: KeyboardController,
    private readonly wiring: KeyboardWiring,
  ) {
    this.alarm = clock.alarm(() => this.transmit());
  }

  get busy(): boolean {
    return this.state.queue.length > 0 || this.controller.state.unread;
  }

  key(input: KeyInput): void {
    const { state } = this;
    if (input.pressed && KEYS_THAT_CANCEL_PASTING.includes(input.code)) this.cancelPasting();
    if (state.scanning && state.queue.length < MAX_QUEUED_BYTES) state.queue.push(...transmissionsOf(input, false));
    this.wake();
  }

  paste(text: string): void {
    const { queue } = this.state;
    if (text === '' || queue.length >= MAX_QUEUED_BYTES) return;
    queue.push(text.slice(0, MAX_PASTED_CHARACTERS).replaceAll('\r\n', '\r'));
    this.wake();
  }

  cancelPasting(): void {
    this.state.queue = this.state.queue.filter((item) => typeof item !== 'string');
  }

  reset(): void {
    Object.assign(this.state, { scanning: true, unfinished: Command.None });
  }

  /** A byte from the processor. A command is obeyed even where an argument was due. */
  receive(byte: number): void {
    const { state } = this;
    const { unfinished } = state;
    state.unfinished = TAKE_AN_ARGUMENT.includes(byte) ? byte : Command.None;
    if (byte === Command.StopScanning) state.scanning = false;
    else if (byte === Command.StartScanning || byte === Command.Reset) state.scanning = true;

    if (byte === Command.Resend) this.reply([this.controller.state.latest.byte]);
    else if (byte >= Command.SetLights) this.reply(REPLIES[byte] ?? [ACKNOWLEDGE]);
    else if (unfinished === Command.None) this.reply([Command.Resend]);
    else this.reply(unfinished === Command.ScanCodeSet && byte === 0 ? [ACKNOWLEDGE, SCAN_CODE_SET] : [ACKNOWLEDGE]);
  }

  private reply(bytes: number[]): void {
    const { queue } = this.state;
    if (queue.length < MAX_QUEUED_BYTES) queue.unshift(...bytes.map(plainByte));
    this.wake();
  }

  private wake(): void {
    if (this.alarm.due === Infinity) this.alarm.setAfter(0);
    else if (this.state.held) this.alarm.setAfter(SECONDS_PER_BYTE);
    this.state.held = false;
  }

  private transmit(): void {
    const { state, wiring } = this;
    const { queue } = state;
    state.held = false;
    if (queue.length === 0) return;
    this.alarm.setAfter(SECONDS_PER_BYTE);
    // A handler that reads the port and then chains to the BIOS expects both to see the same byte.
    if (!this.controller.isReady || wiring.isBeingServed()) return;
    if (typeof queue[0] === 'string' && wiring.wantsMoreText()) queue.splice(0, 1, ...typeFirstCharacter(queue[0]));
    const next = queue[0];
    if (typeof next === 'string') return;
    queue.shift();
    this.controller.present(next);
    state.held = next.byte < RELEASED && !next.pasted && queue.length > 0 && queue.every(isRelease);
    if (state.held) this.alarm.setAfter(SHORTEST_PRESS_SECONDS);
  }
}

function isRelease(item: Transmission | string): boolean {
  return typeof item !== 'string' && item.byte >= RELEASED;
}

function typeFirstCharacter(text: string): (Transmission | string)[] {
  const [character] = text;
  const rest = text.slice(character.length);
  return [...keysForCharacter(character).flatMap((input) => transmissionsOf(input, true)), ...(rest ? [rest] : [])];
}

function transmissionsOf({ code, pressed, character: typed }: KeyInput, pasted: boolean): Transmission[] {
  const key = KEYS_BY_CODE.get(code);
  const character = (pressed && typed && cp866Code(typed)) || 0;
  if (!key && !character) return [];
  const byte = (key?.scanCode ?? NO_SCAN_CODE) | (pressed ? 0 : RELEASED);
  return [...(key?.extended ? [{ byte: EXTENDED_PREFIX, character: 0, pasted }] : []), { byte, character, pasted }];
}
