/** The search for a deadlock, as the window sees it. */

import { create } from 'zustand';
import type { SearchOutcome } from '../../host';
import type { ExploreProgress } from '../../lab';
import { toast } from '../components';
import { saveAll } from '../editor';
import { call, on } from '../host';
import { currentProgram } from '../machine';
import { revealDock } from './dock';
import { messages } from './messages';

type Search =
  | { kind: 'idle' }
  | { kind: 'searching'; progress: ExploreProgress }
  | { kind: 'done'; path: string; outcome: SearchOutcome };

export const useSearch = create<Search>(() => ({ kind: 'idle' }));
const setSearch = (search: Search) => useSearch.setState(search, true);

export const isSearching = () => useSearch.getState().kind === 'searching';

/** A new run has a deadlock of its own to show, or none. */
export function forgetSearch(): void {
  if (!isSearching()) setSearch({ kind: 'idle' });
}

export async function findDeadlock(): Promise<void> {
  const path = currentProgram();
  if (!path) return toast('info', messages.noProgram);
  if (!(await saveAll())) return;
  revealDock('deadlock');
  setSearch({ kind: 'searching', progress: { schedules: 0, done: 0 } });
  const stopListening = on('search.progress', (progress) => setSearch({ kind: 'searching', progress }));
  try {
    setSearch({ kind: 'done', path, outcome: await call('search.start', { path }) });
  } finally {
    stopListening();
    if (isSearching()) setSearch({ kind: 'idle' });
  }
}
