/** A wide page, such as the instructor's, hides the dock and the screen. What needs them leaves it first. */
import { showScreen } from '../machine';
import { showDock, showsWidePage, useLayout, usePages } from '../shell';

export function useDockShows(): boolean {
  const isHidden = usePages(showsWidePage);
  return useLayout((layout) => layout.dockOpen) && !isHidden;
}

export function revealDock(panel: string): void {
  if (showsWidePage()) showScreen();
  showDock(panel);
}
