import { decodeCp866, encodeCp866 } from '../../../text';
import type { Functions } from '../../bios/rom';
import { Control } from '../../bios/video/display';
import { Flag } from '../../cpu';
import { linear } from '../../memory';
import type { Dos } from '../dos';
import { attempt } from '../errors';
import { STANDARD_INPUT, STANDARD_OUTPUT } from '../handles';
import { Standard } from '../open-files';
import { readUntil } from '../psp';

const DOLLAR = 0x24;
const ASKS_FOR_INPUT = 0xff;
const INPUT_FUNCTIONS = [0x01, 0x06, 0x07, 0x08, 0x0a];

/** Functions 01h to 0Ch: characters on standard input and output, wherever those lead. They report no errors. */
export function consoleFunctions(dos: Dos): Functions {
  const { terminal, files, handles, rom } = dos;
  const { cpu, memory } = dos.board;
  const input = () => attempt(() => handles.streamOf(STANDARD_INPUT)) ?? Standard.Unseen;
  const isKeyboard = () => files.stream(input()).target === 'console';
  const hasInput = () => files.hasInput(input());
  const nextByte = () =>
    isKeyboard() ? terminal.readKey() : (attempt(() => files.read(input(), 1))?.[0] ?? Control.EndOfFile);
  const print = (bytes: Uint8Array) => bytes.length > 0 && attempt(() => handles.write(STANDARD_OUTPUT, bytes));

  const readCharacter = ({ echo = false, breakable = true }) => {
    if (breakable) terminal.checkForBreak();
    const byte = nextByte();
    if (byte === undefined) return rom.wait();
    cpu.al = byte;
    if (echo) print(Uint8Array.of(byte));
  };
  const lineFromFile = (maxLength: number) => {
    const bytes: number[] = [];
    for (;;) {
      const byte = nextByte();
      if (byte === undefined || byte === Control.Return || byte === Control.EndOfFile) break;
      if (byte !== Control.LineFeed && bytes.length < maxLength) bytes.push(byte);
    }
    print(Uint8Array.from(bytes));
    return decodeCp866(bytes);
  };
  const readLine = () => {
    const buffer = linear(cpu.ds, cpu.dx);
    const maxLength = memory.read8(buffer) - 1;
    if (maxLength < 0) return;
    const line = isKeyboard() ? terminal.readLine(maxLength) : lineFromFile(maxLength);
    if (line === undefined) return rom.wait();
    memory.writeBytes(buffer + 1, [line.length, ...encodeCp866(line), Control.Return]);
    terminal.print('\r');
  };

  const functions: Functions = {
    0x01: () => readCharacter({ echo: true }),
    0x02: () => {
      terminal.checkForBreak();
      print(Uint8Array.of(cpu.dl));
      cpu.al = cpu.dl;
    },
    0x05: () => files.print([cpu.dl]),
    0x06: () => {
      if (cpu.dl !== ASKS_FOR_INPUT) {
        print(Uint8Array.of(cpu.dl));
        cpu.al = cpu.dl;
        return;
      }
      const byte = hasInput() ? nextByte() : undefined;
      cpu.al = byte ?? 0;
      rom.returnFlag(Flag.Zero, byte === undefined);
    },
    0x07: () => readCharacter({ breakable: false }),
    0x08: () => readCharacter({}),
    0x09: () => {
      terminal.checkForBreak();
      const text = readUntil(memory, linear(cpu.ds, cpu.dx), DOLLAR, 0x10000);
      print(text);
      cpu.spend(text.length);
      cpu.al = DOLLAR;
    },
    0x0a: readLine,
    0x0b: () => {
      terminal.checkForBreak();
      cpu.al = hasInput() ? 0xff : 0;
      cpu.declarePoll();
    },
    0x0c: () => {
      if (isKeyboard()) dos.bios.keyboard.clear();
      if (!INPUT_FUNCTIONS.includes(cpu.al)) return;
      // If the function waits, the call is made again, and must not throw the new keys away too.
      cpu.ah = cpu.al;
      functions[cpu.ah]();
    },
  };
  return functions;
}
