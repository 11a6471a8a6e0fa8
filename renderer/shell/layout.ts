import { create } from 'zustand';

/** Which panes show, and their sizes as shares of the room they are in. */
export const DEFAULT_LAYOUT = {
  sidebarOpen: true,
  sidebarPanel: 'assignments',
  sidebarShare: 0.197,
  machineOpen: true,
  machineShare: 0.538,
  dockOpen: false,
  dockPanel: '',
  dockShare: 0.36,
};

export const useLayout = create(() => DEFAULT_LAYOUT);

/** Even sizes keep what is centred in a pane on whole pixels. */
export const paneSize = (share: number) => ({ flexBasis: `round(${share * 100}%, 2px)` });

export function showSidebar(sidebarPanel: string): void {
  useLayout.setState({ sidebarOpen: true, sidebarPanel });
}

export function showDock(dockPanel: string): void {
  useLayout.setState({ dockOpen: true, dockPanel });
}

export function togglePane(pane: 'sidebarOpen' | 'machineOpen' | 'dockOpen'): void {
  useLayout.setState((layout) => ({ [pane]: !layout[pane] }));
}

/** Gives the keyboard to a pane: to the control marked `data-pane-focus`, or else to its selected tab. */
export function focusPane(pane: Element | null | undefined): void {
  const find = (selector: string) => pane?.querySelector<HTMLElement>(selector);
  (find('[data-pane-focus]') ?? find('[aria-selected=true]') ?? find('button:enabled'))?.focus({ preventScroll: true });
}

export function focusNextPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll('.pane, .top-bar, .toasts')].filter((pane) => pane.clientHeight > 0);
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  focusPane(panes.at((current + step) % panes.length));
}
