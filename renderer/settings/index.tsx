import './settings.css';
import { Settings, SunMoon, ZoomIn, ZoomOut } from 'lucide-react';
import { setPreferences, useApp } from '../app-state';
import { IconButton } from '../components';
import { buttonFor, type Command, type Feature } from '../shell';
import { followAppearance, stepZoom } from './appearance';
import { followDesktopMenu } from './desktop-menu';
import { messages } from './messages';
import { showSettings } from './settings-dialog';

export { LANGUAGE_CHOICES, LanguageChoice } from './settings-dialog';

// biome-ignore format: a table
const commands: Command[] = [
  { id: 'view.zoomIn', title: messages.zoomIn, icon: ZoomIn, menu: ['view', 3], keys: ['Ctrl+=', 'Ctrl+Shift+='],
    overProgram: true, run: () => stepZoom(1) },
  { id: 'view.zoomOut', title: messages.zoomOut, icon: ZoomOut, menu: ['view', 3], keys: ['Ctrl+-'],
    overProgram: true, run: () => stepZoom(-1) },
  { id: 'view.zoomReset', title: messages.zoomReset, menu: ['view', 3], keys: ['Ctrl+0'],
    overProgram: true, run: () => setPreferences({ zoom: 1 }) },
  { id: 'view.theme', title: messages.otherTheme, icon: SunMoon, menu: ['view', 4],
    run: () => setPreferences({ theme: document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark' }) },
  { id: 'view.language', title: messages.otherLanguage, menu: ['view', 4],
    run: () => setPreferences({ language: useApp.getState().language === 'ru' ? 'en' : 'ru' }) },
  { id: 'app.settings', title: messages.settings, icon: Settings, menu: ['file', 5], keys: ['Ctrl+,'], run: showSettings },
];

export const settings: Feature = {
  commands,
  slots: { toolbarEnd: () => <IconButton icon={Settings} {...buttonFor('app.settings')} /> },
  start() {
    followAppearance();
    followDesktopMenu();
  },
};
