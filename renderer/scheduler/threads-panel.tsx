import { Maximize2, ZoomIn, ZoomOut } from 'lucide-react';
import { create } from 'zustand';
import type { Overview } from '../../lab';
import { IconButton } from '../components';
import { useText } from '../language';
import { useMachine } from '../machine';
import { Legend } from './legend';
import { messages } from './messages';
import { Scrubber } from './scrubber';
import { LineLink } from './source-lines';
import { percent, ThreadName, ThreadState, WithThreads } from './thread-parts';
import { Timeline, ZOOM_STEP } from './timeline';

const USUAL_SECONDS = 1;
/** The closest zoom, in instructions. */
const SHORTEST = 200;
/** While a run moves, the present stands this far across the picture. */
const PRESENT_AT = 0.96;

/** The stretch that is shown: so many seconds, from a moment that the user chose while the run stood at `now`. */
const useStretch = create<{ seconds: number; chosen?: { from: number; now: number } }>(() => ({
  seconds: USUAL_SECONDS,
}));

export function resetTimeline(): void {
  useStretch.setState({ seconds: USUAL_SECONDS }, true);
}

export function ThreadsPanel() {
  return <WithThreads>{(overview) => <Threads overview={overview} />}</WithThreads>;
}

function Threads({ overview }: { overview: Overview }) {
  const t = useText();
  const { start, now, frontier, instructionsPerSecond } = overview;
  const isRunning = useMachine((machine) => machine.phase === 'running');
  const { seconds, chosen } = useStretch();
  const length = seconds * instructionsPerSecond;
  const isKept = chosen && !isRunning && (chosen.now === now || (now >= chosen.from && now <= chosen.from + length));
  const following = Math.min(now - length / 2, frontier - length * PRESENT_AT);
  const from = Math.max(start, isKept ? chosen.from : isRunning ? now - length * PRESENT_AT : following);

  const show = (left: number, wanted: number) =>
    useStretch.setState({
      seconds: wanted / instructionsPerSecond,
      chosen: { from: Math.min(left, frontier - wanted / 2), now },
    });
  const zoom = (factor: number, around = Math.min(Math.max(now, from), from + length)) => {
    const wanted = Math.max(
      SHORTEST,
      Math.min(length * factor, Math.max(2 * (frontier - start), instructionsPerSecond)),
    );
    show(around - ((around - from) * wanted) / length, wanted);
  };

  return (
    <div className="threads-panel">
      <section className="scroll threads-body" aria-label={t(messages.threads)}>
        <ThreadTable overview={overview} />
        <Timeline overview={overview} from={from} length={length} onZoom={zoom} onShow={(left) => show(left, length)} />
      </section>
      <div className="row threads-foot">
        <Legend />
        <Scrubber overview={overview} />
        <IconButton icon={ZoomOut} label={messages.zoomOut} onClick={() => zoom(ZOOM_STEP)} />
        <IconButton icon={ZoomIn} label={messages.zoomIn} onClick={() => zoom(1 / ZOOM_STEP)} />
        <IconButton
          icon={Maximize2}
          label={messages.wholeRun}
          onClick={() => show(start, Math.max(SHORTEST, (frontier - start) / PRESENT_AT))}
        />
      </div>
    </div>
  );
}

function ThreadTable({ overview }: { overview: Overview }) {
  const t = useText();
  return (
    <table className="thread-table">
      <thead>
        <tr>
          <th>{t(messages.thread)}</th>
          <th className="state">{t(messages.state)}</th>
          <th className="number">{t(messages.line)}</th>
          <th className="number">{t(messages.share)}</th>
          <th className="number">{t(messages.stack)}</th>
        </tr>
      </thead>
      <tbody>
        {overview.threads.map((thread) => (
          <tr key={thread.handle}>
            <th scope="row">
              <ThreadName handle={thread.handle} name={thread.name} />
            </th>
            <td>
              <ThreadState thread={thread} />
            </td>
            <td className="number">{thread.at && <LineLink at={thread.at}>{thread.at.line}</LineLink>}</td>
            <td className="number" title={t(messages.switchCounts(thread.preempted, thread.yielded))}>
              {percent(thread.share)}
            </td>
            <td className="number" title={thread.stack && t(messages.stackUse(thread.stack.used, thread.stack.size))}>
              {thread.stack && percent(Math.min(1, thread.stack.used / thread.stack.size))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
