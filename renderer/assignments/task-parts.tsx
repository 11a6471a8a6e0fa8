import { FileCode, PencilLine } from 'lucide-react';
import { useCallback } from 'react';
import type { JobView, TaskView } from '../../host';
import { Button, Png, useLoaded } from '../components';
import { findFile, useFiles } from '../files';
import { call } from '../host';
import { useText } from '../language';
import { messages } from './messages';

const pictures = new Map<string, Promise<Uint8Array | undefined>>();

function pictureOf({ id, mode, jobs }: TaskView): Promise<Uint8Array | undefined> {
  // An instructor can give a number to another set of jobs.
  const key = [id, mode, ...jobs.map(({ job }) => job)].join();
  const picture = pictures.get(key) ?? call('tasks.picture', { id }).catch(() => void pictures.delete(key));
  pictures.set(key, picture);
  return picture;
}

/** What the worked program draws. Until the host has run it, an empty frame. */
export function TaskPicture({ task }: { task: TaskView }) {
  const t = useText();
  const png = useLoaded(useCallback(() => pictureOf(task), [task]));
  return <div className="task-picture">{png && <Png bytes={png} alt={t(messages.pictureOf(task.title))} />}</div>;
}

export function JobList({ jobs, brief }: { jobs: JobView[]; brief?: boolean }) {
  const t = useText();
  return (
    <ul className="jobs">
      {jobs.map(({ job, title, description }) => (
        <li key={job} title={brief ? t(description) : undefined}>
          <span className="job-letter">{job}</span>
          <span>{t(brief ? title : description)}</span>
        </li>
      ))}
    </ul>
  );
}

/** The two ways into an assignment: writing it from the starter, and reading the worked program. */
export function EditionButtons({
  task,
  onOpen,
}: {
  task: TaskView;
  onOpen(task: TaskView, edition: 'worked' | 'starter'): unknown;
}) {
  const begun = useFiles((files) => findFile(files, task.starter) !== undefined);
  return (
    <>
      <Button
        look="primary"
        icon={PencilLine}
        label={begun ? messages.myProgram : messages.writeIt}
        onClick={() => onOpen(task, 'starter')}
      />
      {task.worked && <Button icon={FileCode} label={messages.worked} onClick={() => onOpen(task, 'worked')} />}
    </>
  );
}
