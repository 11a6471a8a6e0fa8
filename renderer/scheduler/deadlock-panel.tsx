import { Download, Play, SearchCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Deadlock, Diagnosis } from '../../lab';
import { Button, CancelButton, download, Empty, Progress } from '../components';
import { call } from '../host';
import { useText } from '../language';
import { startRun } from '../machine';
import { nameOf } from '../paths';
import { messages } from './messages';
import { useOverview } from './run-state';
import { findDeadlock, useSearch } from './search';
import { LineLink } from './source-lines';
import { ThreadName } from './thread-parts';
import { WaitGraph } from './wait-graph';

export function DeadlockPanel() {
  const t = useText();
  const search = useSearch();
  const overview = useOverview();
  const find = (label = messages.findDeadlock, look: 'primary' | 'normal' = 'normal') => (
    <Button look={look} icon={SearchCheck} label={label} onClick={findDeadlock} />
  );

  if (search.kind === 'searching') {
    return (
      <Empty icon={SearchCheck} text={messages.searching(search.progress.schedules)}>
        <div className="row search-progress">
          <Progress label={messages.findDeadlock} value={search.progress.done} max={1} />
          <CancelButton onClick={() => call('search.cancel', {})} />
        </div>
      </Empty>
    );
  }
  if (search.kind === 'done') {
    const { deadlock, diagnosis, replay, message, threads = [] } = search.outcome;
    if (!deadlock || !diagnosis || !replay) {
      return (
        <Empty icon={SearchCheck} text={message}>
          {find(messages.searchAgain)}
        </Empty>
      );
    }
    const name = nameOf(search.path).replace(/\.\w+$/, '.replay');
    return (
      <Explanation deadlock={deadlock} diagnosis={diagnosis} threads={threads} heading={t(message)}>
        <Button
          look="primary"
          icon={Play}
          label={messages.playReplay}
          onClick={() => startRun({ path: search.path, replay })}
        />
        <Button icon={Download} label={messages.saveReplay} onClick={() => download(name, replay)} />
      </Explanation>
    );
  }
  const diagnosis = overview?.diagnoses.findLast(({ kind }) => kind === 'deadlock');
  if (overview?.deadlock && diagnosis) {
    const [heading] = t(diagnosis.message).split('\n');
    return (
      <Explanation deadlock={overview.deadlock} diagnosis={diagnosis} threads={overview.threads} heading={heading}>
        {!overview.deadlock.certain && (
          <Button icon={Play} label={messages.goOn} onClick={() => call('machine.pause', { paused: false })} />
        )}
        {find()}
      </Explanation>
    );
  }
  return (
    <Empty icon={SearchCheck} text={messages.searchIntro}>
      {find(messages.findDeadlock, 'primary')}
    </Empty>
  );
}

interface ExplanationProps {
  deadlock: Deadlock;
  diagnosis: Diagnosis;
  threads: { handle: number; name: string }[];
  heading: string;
  children: ReactNode;
}

function Explanation({ deadlock, diagnosis, threads, heading, children }: ExplanationProps) {
  const t = useText();
  const names = Object.fromEntries(threads.map(({ handle, name }) => [handle, name]));
  return (
    <div className="deadlock-panel">
      <WaitGraph deadlock={deadlock} names={names} />
      <div className="scroll stack">
        <strong role="status">{heading}</strong>
        {diagnosis.cure && <p className="muted">{t(diagnosis.cure)}</p>}
        <div className="row wrap">{children}</div>
        <ul className="waits">
          {deadlock.waits.map((wait) => (
            <li key={wait.thread} className="row wrap">
              <ThreadName handle={wait.thread} name={names[wait.thread]} />
              <LineLink at={wait}>{t(messages.wantsAt(wait.line))}</LineLink>→{' '}
              <span>{t(messages.sectionNumber(wait.section))}</span>
              {wait.takenAt && <LineLink at={wait.takenAt}>{t(messages.takenAt(wait.takenAt.line))}</LineLink>}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
