import { ClipboardCheck, MessageCircleQuestion, PackageCheck } from 'lucide-react';
import { create } from 'zustand';
import type { CheckView } from '../../host';
import { useApp } from '../app-state';
import { setStepDone } from '../assignments';
import { Button, CancelButton, describeFailure, Empty, Notice, Progress, Select } from '../components';
import { revealSource, saveAll } from '../editor';
import { call } from '../host';
import { type Text, useText } from '../language';
import { startRun } from '../machine';
import { openPage } from '../shell';
import { DEFENCE_PAGE } from './defence';
import { askHandIn } from './hand-in-dialog';
import { messages } from './messages';
import { Requirements } from './requirements';
import { likelySubject, type Subject, useProgramChoices, useTaskChoices } from './subject';

export const CHECK_PAGE = 'check';

interface CheckState extends Subject {
  /** From 0 to 1 while a check goes on. */
  progress?: number;
  result?: CheckView;
  failure?: Text;
  /** A file has changed since the result. */
  stale?: boolean;
}

export const useCheck = create<CheckState>(() => ({ path: '', task: '' }));

/** Tells the newest check from one that it has cancelled. */
let checks = 0;

export async function startCheck(subject: Subject = likelySubject()): Promise<void> {
  const mine = ++checks;
  const { path, task } = subject;
  useCheck.setState({ path, task }, true);
  openPage(CHECK_PAGE);
  if (path === '' || !(await saveAll())) return;
  useCheck.setState({ progress: 0 });
  const outcome = await call('check.run', { path, task }).then(
    (result): Partial<CheckState> => ({ result }),
    (error): Partial<CheckState> => ({ failure: describeFailure(error) }),
  );
  if (mine !== checks) return;
  useCheck.setState({ path, task, ...outcome }, true);
  if (outcome.result?.verdict !== 'pass') return;
  if (task === 'deadlock') await setStepDone('deadlock');
  if (task === String(useApp.getState().student.variant)) await setStepDone('variant');
}

async function cancel(): Promise<void> {
  checks++;
  useCheck.setState({ progress: undefined });
  await call('check.cancel', {});
}

export function CheckPage() {
  const t = useText();
  const { path, task, progress, result, failure, stale } = useCheck();
  const programs = useProgramChoices();
  const tasks = useTaskChoices();
  if (path === '') return <Empty icon={ClipboardCheck} text={messages.noPrograms} />;
  return (
    <div className="page check">
      <div className="row wrap">
        <Select
          label={messages.program}
          choices={programs}
          value={path}
          onChange={(path) => startCheck({ path, task })}
        />
        <Select label={messages.task} choices={tasks} value={task} onChange={(task) => startCheck({ path, task })} />
        {progress === undefined ? (
          <Button
            look="primary"
            icon={ClipboardCheck}
            label={messages.check}
            onClick={() => startCheck({ path, task })}
          />
        ) : (
          <CancelButton onClick={cancel} />
        )}
      </div>
      {progress !== undefined && (
        <div className="stack">
          <p className="muted">{t(messages.checking)}</p>
          <Progress label={messages.checking} value={progress} max={1} />
        </div>
      )}
      {failure && <Notice tone="danger" text={failure} />}
      {progress === undefined && !result && !failure && <p className="muted">{t(messages.notChecked)}</p>}
      {result && (
        <>
          <Notice
            tone={result.verdict === 'pass' ? 'success' : 'warning'}
            title={messages[result.verdict]}
            text={stale ? messages.stale : undefined}
            actions={
              result.verdict === 'pass' && (
                <>
                  <Button icon={PackageCheck} label={messages.handIn} onClick={() => askHandIn({ path, task })} />
                  <Button
                    icon={MessageCircleQuestion}
                    label={messages.defence}
                    onClick={() => openPage(DEFENCE_PAGE, path)}
                  />
                </>
              )
            }
          />
          <Requirements
            result={result}
            onLine={(at) => revealSource(at)}
            onReplay={(replay) => startRun({ path, replay })}
          />
        </>
      )}
    </div>
  );
}
