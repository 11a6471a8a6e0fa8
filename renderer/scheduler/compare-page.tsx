import { Columns2, Pause, Play, RefreshCw } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { ComparedRun } from '../../host';
import type { Message } from '../../text';
import { Badge, Button, describeFailure, Empty, IconButton, Notice, useSize } from '../components';
import { saveAll } from '../editor';
import { call } from '../host';
import { useText } from '../language';
import { MODE_NAMES, Picture } from '../machine';
import { drawingUnits } from './drawing';
import { Lanes } from './lanes';
import { Legend } from './legend';
import { clock, duration, messages } from './messages';
import { latestOnly } from './run-state';
import { percent, ThreadName } from './thread-parts';

export const COMPARE_PAGE = 'both-modes';

/** How much of the two runs can be looked at. */
const SECONDS = 20;
/** The seconds that each timeline shows, and the columns that they are summed in. */
const SPAN = 1;
const COLUMNS = 240;
const FRAME_MS = 50;

/** `argument` is the program's path. */
export function ComparePage({ argument: path }: { argument: string }) {
  const t = useText();
  const [runs, setRuns] = useState<ComparedRun[]>([]);
  const [failure, setFailure] = useState<Message>();
  const [seconds, setSeconds] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  const [attempt, setAttempt] = useState(0);
  const [show] = useState(() =>
    latestOnly((time: number) => call('compare.show', { seconds: time, span: SPAN, columns: COLUMNS }).then(setRuns)),
  );

  useEffect(() => {
    let wanted = true;
    async function begin() {
      if (!(await saveAll()) || !wanted) return;
      await call('compare.start', { path });
      setFailure(undefined);
      setSeconds(0);
      setPlaying(true);
    }
    begin().catch((error) => wanted && setFailure(describeFailure(error)));
    return () => {
      wanted = false;
      call('compare.close', {});
    };
  }, [path, attempt]);
  useEffect(() => void show(seconds), [show, seconds]);
  const isMoving = isPlaying && seconds < SECONDS;
  useEffect(() => {
    const timer = isMoving
      ? setInterval(() => setSeconds((time) => Math.min(SECONDS, time + FRAME_MS / 1000)), FRAME_MS)
      : undefined;
    return () => clearInterval(timer);
  }, [isMoving]);

  const restart = { icon: RefreshCw, label: messages.restart, onClick: () => setAttempt(attempt + 1) };
  if (failure) {
    return (
      <Empty icon={Columns2} text={failure}>
        <Button {...restart} />
      </Empty>
    );
  }
  return (
    <div className="compare-page">
      <div className="row">
        <IconButton
          look="normal"
          icon={isMoving ? Pause : Play}
          label={isMoving ? messages.pause : messages.play}
          onClick={() => {
            setPlaying(!isMoving);
            if (seconds >= SECONDS) setSeconds(0);
          }}
        />
        <input
          type="range"
          className="grow scrubber"
          aria-label={t(messages.moment)}
          max={SECONDS}
          step={0.01}
          value={seconds}
          onChange={({ target }) => {
            setPlaying(false);
            setSeconds(target.valueAsNumber);
          }}
        />
        <span className="small run-clock">{t(clock(seconds, 2))}</span>
        <Legend />
        <IconButton {...restart} />
      </div>
      <div className="compared">
        {runs.map((run) => (
          <Compared key={run.mode} run={run} />
        ))}
      </div>
    </div>
  );
}

function Compared({ run: { mode, screen, overview, timeline } }: { run: ComparedRun }) {
  const t = useText();
  const room = useRef<HTMLDivElement>(null);
  const width = drawingUnits(useSize(room).width);
  const { threads, start, instructionsPerSecond, outcome, diagnoses } = overview;
  const trouble = diagnoses.at(-1);
  const handles = threads.map(({ handle }) => handle);
  return (
    <section aria-label={t(MODE_NAMES[mode])}>
      <h2 className="row">
        {t(MODE_NAMES[mode])}
        {outcome === 'exited' && <Badge label={messages.ended} />}
      </h2>
      <div className="compared-screen">
        <Picture frame={screen} />
        {trouble && <Notice tone={trouble.severity === 'error' ? 'danger' : 'warning'} text={trouble.message} />}
      </div>
      <div className="threads-body">
        <table className="thread-table">
          <thead>
            <tr>
              <th>{t(messages.thread)}</th>
              <th className="number">{t(messages.share)}</th>
              <th className="number wide">{t(messages.longestWait)}</th>
            </tr>
          </thead>
          <tbody>
            {threads.map((thread) => (
              <tr key={thread.handle} title={t(messages.switchCounts(thread.preempted, thread.yielded))}>
                <th scope="row">
                  <ThreadName handle={thread.handle} name={thread.name} />
                </th>
                <td className="number">{percent(thread.share)}</td>
                <td className="number">{t(duration(thread.longestWaitSeconds))}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <div ref={room} className="timeline">
          {width > 1 && <Lanes view={timeline} {...{ handles, width, start, instructionsPerSecond }} />}
        </div>
      </div>
    </section>
  );
}
