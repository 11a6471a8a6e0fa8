import type { Message, Messages } from '../../text';

export const messages = {
  theory: { en: 'Theory', ru: 'Теория' },
  tryIt: { en: 'Try it', ru: 'Попробуйте' },
  runDemo: (name: string) => ({ en: `Run ${name}`, ru: `Запустить ${name}` }),
  next: (title: Message) => ({ en: `Next: ${title.en}`, ru: `Дальше: ${title.ru}` }),
  tick: { en: 'timer tick', ru: 'тик таймера' },
} satisfies Messages;
