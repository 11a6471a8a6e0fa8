/** Puts the language, the theme and the zoom on the page. */
import { setPreferences, useApp } from '../app-state';

export const ZOOMS = [0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2];

export function stepZoom(direction: 1 | -1): Promise<void> {
  const { zoom } = useApp.getState().preferences;
  const next = direction > 0 ? ZOOMS.find((step) => step > zoom) : ZOOMS.findLast((step) => step < zoom);
  return setPreferences({ zoom: next ?? zoom });
}

export function followAppearance(): void {
  const systemDark = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    const { language, preferences } = useApp.getState();
    const { theme, zoom } = preferences;
    const root = document.documentElement;
    root.lang = language;
    root.dataset.theme = theme === 'system' ? (systemDark.matches ? 'dark' : 'light') : theme;
    root.style.fontSize = `${zoom * 100}%`;
  };
  apply();
  useApp.subscribe(apply);
  systemDark.addEventListener('change', apply);
}
