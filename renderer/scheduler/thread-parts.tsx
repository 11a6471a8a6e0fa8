/** How the scheduler's views show a thread. */
import { ChartNoAxesGantt } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import type { Overview, ThreadView } from '../../lab';
import { Badge, Empty } from '../components';
import { type Text, useText } from '../language';
import { ACTIVITY_NAMES, messages } from './messages';
import { useOverview } from './run-state';

/** The handle that stands for the main program. */
export const MAIN = -1;
const THREAD_COLOURS = 10;

/** Sets `--thread` for an element and all that is in it. */
export function threadColour(handle: number): CSSProperties {
  const colour = handle === MAIN ? 'var(--text-muted)' : `var(--thread-${handle % THREAD_COLOURS})`;
  return { '--thread': colour } as CSSProperties;
}

export function threadTitle(handle: number, name = ''): Text {
  return handle === MAIN ? messages.mainProgram : `${handle} ${name}`.trim();
}

export function ThreadName({ handle, name }: { handle: number; name?: string }) {
  const t = useText();
  return (
    <span className="thread-name" style={threadColour(handle)}>
      {handle !== MAIN && <span className="handle">{handle}</span>}
      <span className="truncate">{handle === MAIN ? t(messages.mainProgram) : name}</span>
    </span>
  );
}

export function ThreadState({ thread: { activity, wanted } }: { thread: ThreadView }) {
  const tone = activity === 'running' ? 'success' : activity === 'waiting' ? 'warning' : undefined;
  const isWaiting = activity === 'waiting' && wanted !== undefined;
  return <Badge tone={tone} label={isWaiting ? messages.waitsFor(wanted) : ACTIVITY_NAMES[activity]} />;
}

/** A thread that only looks at the keyboard and yields does run, so its share is not shown as none. */
export function percent(share: number): string {
  if (share > 0 && share < 0.005) return '<1%';
  return share < 1 && share >= 0.995 ? '>99%' : `${Math.round(share * 100)}%`;
}

/** Shows a view of the run's threads, or else says why there is none. */
export function WithThreads({ children }: { children(overview: Overview): ReactNode }) {
  const overview = useOverview();
  if (overview === undefined) return null;
  if (overview?.hasScheduler) return children(overview);
  const reason = !overview ? messages.noRun : overview.hasSource ? messages.noScheduler : messages.noSource;
  return <Empty icon={ChartNoAxesGantt} text={reason} />;
}
