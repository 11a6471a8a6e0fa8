import type { Messages } from '../../text';

export const messages = {
  keys: { en: 'Keys', ru: 'Клавиши' },
  keysHint: {
    en: 'They work in any keyboard layout. A running DOS program gets every key except the first one listed for Run, Pause, Stop, the screen, zoom and Next pane.',
    ru: 'Работают в любой раскладке. Запущенная программа DOS получает все клавиши, кроме первой из указанных для запуска, паузы, остановки, экрана, масштаба и смены панели.',
  },
  otherKeys: { en: 'Other', ru: 'Прочее' },
  about: { en: 'About doslab', ru: 'О программе' },
  what: {
    en: 'A virtual DOS lab for seeing how multitasking works: an emulated PC, a compiler for the Turbo Pascal 7 language, and a scheduler to read.',
    ru: 'Виртуальная лаборатория DOS, в которой видно, как устроена многозадачность: эмулятор ПК, компилятор языка Turbo Pascal 7 и планировщик, который можно прочитать.',
  },
  licence: {
    en: 'Free software under the MIT licence. It never uses the network.',
    ru: 'Свободная программа под лицензией MIT. Сетью не пользуется.',
  },
  licences: { en: 'Licences of the parts', ru: 'Лицензии компонентов' },
} satisfies Messages;
