import { hex, type Message, type Messages } from '../text';

// biome-ignore format: a table
const ABSENT_DEVICES: [first: number, last: number, name: Message][] = [
  [0x000, 0x01f, { en: 'the DMA controller', ru: 'контроллер DMA' }],
  [0x1f0, 0x1f7, { en: 'the hard disk controller', ru: 'контроллер жёсткого диска' }],
  [0x200, 0x207, { en: 'a joystick', ru: 'джойстик' }],
  [0x220, 0x22f, { en: 'a Sound Blaster', ru: 'Sound Blaster' }],
  [0x2f8, 0x2ff, { en: 'the serial port COM2', ru: 'последовательный порт COM2' }],
  [0x330, 0x331, { en: 'a MIDI interface', ru: 'интерфейс MIDI' }],
  [0x378, 0x37f, { en: 'the parallel port', ru: 'параллельный порт' }],
  [0x388, 0x38b, { en: 'an AdLib sound card', ru: 'звуковая карта AdLib' }],
  [0x3f0, 0x3f7, { en: 'the floppy disk controller', ru: 'контроллер дисковода' }],
  [0x3f8, 0x3ff, { en: 'the serial port COM1', ru: 'последовательный порт COM1' }],
];

/** The notice for anything that a program may ask for and doslab does not have. */
function notEmulated(what: Message): Message {
  return {
    en: `The program uses something that doslab does not emulate: ${what.en}.`,
    ru: `Программа использует то, чего нет в doslab: ${what.ru}.`,
  };
}

export const messages = {
  noDevice: (port: number) =>
    notEmulated(
      ABSENT_DEVICES.find(([first, last]) => port >= first && port <= last)?.[2] ?? {
        en: `a device at port ${hex(port)}h`,
        ru: `устройство на порту ${hex(port)}h`,
      },
    ),
  noFunction: (vector: number, number: number) =>
    notEmulated({
      en: `INT ${hex(vector)}h, function ${hex(number)}h`,
      ru: `INT ${hex(vector)}h, функция ${hex(number)}h`,
    }),
  noVideoMode: (mode: number) => notEmulated({ en: `video mode ${hex(mode)}h`, ru: `видеорежим ${hex(mode)}h` }),
  noSpeakerSamples: notEmulated({
    en: 'sound made by switching the speaker on and off without the timer',
    ru: 'звук, который получают переключением динамика без таймера',
  }),
  noControllerCommand: (command: number) =>
    notEmulated({
      en: `command ${hex(command)}h of the keyboard controller`,
      ru: `команда ${hex(command)}h контроллера клавиатуры`,
    }),
  noSuperVga: notEmulated({ en: 'SVGA (VESA) video modes', ru: 'видеорежимы SVGA (VESA)' }),
  noDiskSectors: notEmulated({ en: 'disk access by sectors', ru: 'доступ к диску по секторам' }),
  noSerialPort: notEmulated({ en: 'a serial port', ru: 'последовательный порт' }),
  noExpandedMemory: notEmulated({ en: 'expanded memory (EMS)', ru: 'дополнительная память (EMS)' }),
  noProtectedMode: notEmulated({ en: 'protected mode (DPMI)', ru: 'защищённый режим (DPMI)' }),
  pasteTooLong: (limit: number) => ({
    en: `Only the first ${limit} characters were pasted. Put longer input in a file.`,
    ru: `Вставлены только первые ${limit} символов. Более длинный ввод поместите в файл.`,
  }),
  restarted: {
    en: 'The program tried to restart the computer.',
    ru: 'Программа попыталась перезагрузить компьютер.',
  },
  strayedIntoRom: {
    en: 'The program jumped into the middle of the BIOS. A wrong pointer or a damaged stack is the usual cause.',
    ru: 'Программа передала управление в середину BIOS. Обычная причина — неверный указатель или испорченный стек.',
  },
} satisfies Messages;
