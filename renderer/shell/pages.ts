import { create } from 'zustand';
import type { Text } from '../language';
import { contributed, type Page } from './feature';

/** The name of a tab: its page's id, a colon, and the argument. */
export type TabId = string;

interface OpenPages {
  tabs: TabId[];
  /** The tabs that have been shown, latest first. The first is the one that shows. */
  recent: TabId[];
}

export const usePages = create<OpenPages>(() => ({ tabs: [], recent: [] }));

/** The tabs with unsaved changes, and what their dot says. */
export const useTabMarks = create<Record<TabId, Text | undefined>>(() => ({}));

export const tabId = (page: string, argument = ''): TabId => `${page}:${argument}`;

export function parseTab(tab: TabId | undefined): { page: Page; argument: string } | undefined {
  const page = contributed('pages').find(({ id }) => tab?.startsWith(tabId(id)));
  return page && tab ? { page, argument: tab.slice(tabId(page.id).length) } : undefined;
}

export const activeTab = ({ recent, tabs } = usePages.getState()): TabId | undefined => recent[0] ?? tabs[0];

export function selectTab(tab: TabId): void {
  usePages.setState(({ tabs, recent }) => ({
    tabs: tabs.includes(tab) ? tabs : [...tabs, tab],
    recent: [tab, ...recent.filter((other) => other !== tab)],
  }));
}

export function openPage(page: string, argument?: string): void {
  selectTab(tabId(page, argument));
}

/** Puts another tab in this one's place, or none, without asking. */
export function replaceTab(tab: TabId, replacement?: TabId): void {
  const replace = (list: TabId[]) => [
    ...new Set(list.flatMap((other) => (other === tab ? (replacement ?? []) : other))),
  ];
  usePages.setState(({ tabs, recent }) => ({ tabs: replace(tabs), recent: replace(recent) }));
  markTab(tab, undefined);
}

export async function closeTab(tab: TabId | undefined): Promise<void> {
  const open = parseTab(tab);
  if (tab && open && (await open.page.beforeClose?.(open.argument)) !== false) replaceTab(tab);
}

export function selectNeighbour(step: 1 | -1): void {
  const { tabs } = usePages.getState();
  const neighbour = tabs.at((tabs.indexOf(activeTab() ?? '') + step) % tabs.length);
  if (neighbour) selectTab(neighbour);
}

export function markTab(tab: TabId, mark: Text | undefined): void {
  if (useTabMarks.getState()[tab] !== mark) useTabMarks.setState({ [tab]: mark });
}

/** Closes the remembered tabs that should not come back, and those of pages that no longer exist. */
export function dropTransientTabs(): void {
  const { tabs, recent } = usePages.getState();
  for (const tab of [...tabs, ...recent]) {
    const open = typeof tab === 'string' && parseTab(tab);
    if (!open || open.page.transient) replaceTab(tab);
  }
}

/** A wide page hides the screen and the dock. */
export function showsWidePage(pages = usePages.getState()): boolean {
  return parseTab(activeTab(pages))?.page.wide === true;
}
