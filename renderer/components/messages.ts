import type { Messages } from '../../text';

export const messages = {
  close: { en: 'Close', ru: 'Закрыть' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
  tooLarge: (name: string, megabytes: number) => ({
    en: `${name} is over ${megabytes} MB, more than doslab takes. Check that it is the file you meant.`,
    ru: `Файл ${name} больше ${megabytes} МБ, а такие doslab не принимает. Проверьте, тот ли это файл.`,
  }),
  unexpected: (detail: string) => ({
    en: `doslab hit a fault of its own. Try once more; if it repeats, restart doslab. (${detail})`,
    ru: `В doslab произошёл внутренний сбой. Повторите действие; если не поможет, перезапустите doslab. (${detail})`,
  }),
} satisfies Messages;
