import type { PortBus } from '../ports';

export const KEYBOARD_PORT = 0x60;
const COMMAND_PORT = 0x64;

const enum Status {
  OutputFull = 0x01,
  LastWasCommand = 0x08,
  NotLocked = 0x10,
}

/** The bits of the command byte. */
const enum Setting {
  Interrupt = 0x01,
  /** The status register shows it too. */
  SelfTestPassed = 0x04,
  KeyboardHeldOff = 0x10,
  Translate = 0x40,
  Standard = Interrupt | SelfTestPassed | Translate,
}

const enum Command {
  None = -1,
  ReadCommandByte = 0x20,
  WriteCommandByte = 0x60,
  SelfTest = 0xaa,
  InterfaceTest = 0xab,
  DisableKeyboard = 0xad,
  EnableKeyboard = 0xae,
  WriteOutputPort = 0xd1,
  WriteOutputBuffer = 0xd2,
}

const SELF_TEST_PASSED = 0x55;
const INTERFACE_IS_SOUND = 0;

/** A byte for the processor, with what a real keyboard would not know. */
export interface Transmission {
  byte: number;
  /** The CP866 code that the user's layout gives this key, or 0. */
  character: number;
  /** Pasted characters are not altered by a Ctrl key that the user still holds. */
  pasted: boolean;
}

export function plainByte(byte: number): Transmission {
  return { byte, character: 0, pasted: false };
}

export interface ControllerWiring {
  interrupt(): void;
  sendToKeyboard(byte: number): void;
  unknownCommand(command: number): void;
}

/** The 8042 between the processor and the keyboard. Left out: its mouse, A20 and reset lines, and untranslated codes. */
export class KeyboardController {
  readonly state = {
    latest: plainByte(0),
    unread: false,
    commandByte: Setting.Standard as number,
    /** The command to which the next byte at the data port belongs. */
    unfinished: Command.None as number,
    lastWasCommand: false,
  };

  constructor(
    ports: PortBus,
    private readonly wiring: ControllerWiring,
  ) {
    const { state } = this;
    ports.attach(KEYBOARD_PORT, {
      read: () => {
        state.unread = false;
        return state.latest.byte;
      },
      write: (byte) => this.writeData(byte),
    });
    ports.attach(COMMAND_PORT, { read: () => this.status, write: (command) => this.obey(command) });
  }

  /** Until it is, keys wait in the keyboard. */
  get isReady(): boolean {
    return !this.state.unread && !(this.state.commandByte & Setting.KeyboardHeldOff);
  }

  reset(): void {
    Object.assign(this.state, { commandByte: Setting.Standard, unfinished: Command.None });
  }

  present(transmission: Transmission): void {
    this.state.latest = transmission;
    this.state.unread = true;
    if (this.state.commandByte & Setting.Interrupt) this.wiring.interrupt();
  }

  private get status(): number {
    const { commandByte, unread, lastWasCommand } = this.state;
    const changing = (unread ? Status.OutputFull : 0) | (lastWasCommand ? Status.LastWasCommand : 0);
    return Status.NotLocked | (commandByte & Setting.SelfTestPassed) | changing;
  }

  private obey(command: number): void {
    const { state } = this;
    Object.assign(state, { unfinished: Command.None, lastWasCommand: true });
    switch (command) {
      case Command.ReadCommandByte:
        this.present(plainByte(state.commandByte));
        break;
      case Command.SelfTest:
        this.present(plainByte(SELF_TEST_PASSED));
        break;
      case Command.InterfaceTest:
        this.present(plainByte(INTERFACE_IS_SOUND));
        break;
      case Command.DisableKeyboard:
        state.commandByte |= Setting.KeyboardHeldOff;
        break;
      case Command.EnableKeyboard:
        state.commandByte &= ~Setting.KeyboardHeldOff;
        break;
      case Command.WriteCommandByte:
      case Command.WriteOutputPort:
      case Command.WriteOutputBuffer:
        state.unfinished = command;
        break;
      default:
        this.wiring.unknownCommand(command);
    }
  }

  private writeData(byte: number): void {
    const { state, wiring } = this;
    const { unfinished } = state;
    Object.assign(state, { unfinished: Command.None, lastWasCommand: false });
    if (unfinished === Command.WriteOutputBuffer) this.present(plainByte(byte));
    else if (unfinished === Command.WriteOutputPort) wiring.unknownCommand(unfinished);
    else if (unfinished === Command.WriteCommandByte) {
      state.commandByte = byte;
      if (byte & Setting.Interrupt && state.unread) wiring.interrupt();
    } else {
      // Sending the keyboard anything lifts the hold on it.
      state.commandByte &= ~Setting.KeyboardHeldOff;
      wiring.sendToKeyboard(byte);
    }
  }
}
