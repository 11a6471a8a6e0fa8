/** A wide page, such as the instructor's, hides the dock and the screen. What needs them leaves it first. */
import { showScreen } from '../machine';
import { activeTab, parseTab, showDock, useLayout, usePages } from '../shell';

const isWide = (pages = usePages.getState()) => parseTab(activeTab(pages))?.page.wide === true;

export function useDockShows(): boolean {
  const isHidden = usePages(isWide);
  return useLayout((layout) => layout.dockOpen) && !isHidden;
}

export function revealDock(panel: string): void {
  if (isWide()) showScreen();
  showDock(panel);
}
