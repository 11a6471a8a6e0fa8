import { FolderOpen, Lock, RotateCw, Users } from 'lucide-react';
import { create } from 'zustand';
import type { ClassView, Events, GradedView } from '../../host';
import { useApp, useCourse } from '../app-state';
import {
  askText,
  Badge,
  Button,
  CancelButton,
  Empty,
  Link,
  Notice,
  offer,
  Png,
  Progress,
  showFailure,
} from '../components';
import { call } from '../host';
import { unlockInstructor } from '../instructor';
import { useText } from '../language';
import { showPair, showProgram } from './class-dialogs';
import { messages } from './messages';
import { StatusIcon } from './requirements';

export const CLASS_PAGE = 'class';

export const useClass = create<{ results?: ClassView; progress?: Events['grade.progress'] }>(() => ({}));

async function grade(folder: string): Promise<void> {
  useClass.setState({ progress: { done: 0, total: 0 } });
  try {
    useClass.setState({ results: await call('grade.start', { folder }) });
  } finally {
    useClass.setState({ progress: undefined });
  }
}

async function chooseFolder(): Promise<void> {
  if (useApp.getState().desktop) {
    const folder = await call('app.pickFolder', {});
    if (folder) await grade(folder);
    return;
  }
  await askText({
    title: messages.grade,
    label: messages.folder,
    confirm: messages.check,
    initial: useClass.getState().results?.folder,
    accept: async (folder) => void grade(folder).catch(showFailure),
  });
}

async function save(format: 'html' | 'csv' | 'json'): Promise<void> {
  offer(await call('grade.export', { format }));
}

export function ClassPage() {
  const t = useText();
  const { results, progress } = useClass();
  if (!useCourse((course) => course.unlocked)) {
    return (
      <Empty icon={Lock} text={messages.gradeText}>
        <Button look="primary" label={messages.grade} onClick={unlockInstructor} />
      </Empty>
    );
  }
  if (progress) {
    const label = progress.total === 0 ? messages.looking : messages.progress(progress.done, progress.total);
    return (
      <Empty icon={Users} text={label}>
        <Progress label={label} value={progress.total === 0 ? undefined : progress.done} max={progress.total || 1} />
        <CancelButton onClick={() => call('grade.cancel', {})} />
      </Empty>
    );
  }
  const choose = { icon: FolderOpen, label: messages.chooseFolder, onClick: chooseFolder };
  if (!results) {
    return (
      <Empty icon={Users} text={messages.gradeText}>
        <Button look="primary" {...choose} />
      </Empty>
    );
  }
  return (
    <div className="page check class">
      <div className="row wrap">
        <div className="grow">
          <h2>{t(results.summary)}</h2>
          <p className="muted small">{results.folder}</p>
        </div>
        <span className="muted">{t(messages.saveResults)}</span>
        {(['html', 'csv', 'json'] as const).map((format) => (
          <Button key={format} label={format.toUpperCase()} onClick={() => save(format)} />
        ))}
        <Button look="quiet" icon={RotateCw} label={messages.again} onClick={() => grade(results.folder)} />
        <Button look="quiet" {...choose} />
      </div>
      {results.cancelled && <Notice tone="warning" text={messages.cancelled} />}
      {results.missing.length > 0 && <Notice tone="info" text={messages.missing(results.missing)} />}
      <ClassTable results={results} />
      {results.similar.length > 0 && <SimilarPairs results={results} />}
    </div>
  );
}

function ClassTable({ results: { columns, programs } }: { results: ClassView }) {
  const t = useText();
  return (
    <table className="table class-table">
      <thead>
        <tr>
          {[messages.screen, messages.student, messages.task, messages.verdict].map((heading) => (
            <th key={heading.en}>{t(heading)}</th>
          ))}
          {columns.map(({ id, title }) => (
            <th key={id} className="mark" title={t(title)}>
              {id.length === 1 ? id : t(title)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {programs.map((program, row) => (
          <tr key={row}>
            <td>{program.thumbnail && <Png bytes={program.thumbnail} alt="" loading="lazy" />}</td>
            <th scope="row">
              <Link onClick={() => showProgram(program, row)}>{program.student}</Link>
              <p className="muted small">{[program.group, program.file].filter(Boolean).join(' · ')}</p>
            </th>
            <td>
              {program.task === 'deadlock' ? t(messages.deadlock) : program.task || '—'}
              <p className="muted small">{t(program.taskSourceName)}</p>
            </td>
            <td>
              <Verdict program={program} />
            </td>
            {columns.map((column) => {
              const found = program.requirements.find(({ id }) => id === column.id);
              return (
                <td key={column.id} className="mark" title={found && t(found.evidence)}>
                  {found && <StatusIcon status={found.status} />}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Verdict({ program: { verdict, workedSolution } }: { program: GradedView }) {
  return (
    <div className="stack verdict">
      {verdict === 'pass' ? (
        <Badge tone="success" label={messages.accepted} />
      ) : (
        <Badge tone="danger" label={messages.refused} />
      )}
      {workedSolution && <Badge tone="warning" label={messages.workedSolution} />}
    </div>
  );
}

function SimilarPairs({ results }: { results: ClassView }) {
  const t = useText();
  const { similar, similarCaution, programs } = results;
  return (
    <section className="stack">
      <h3>{t(messages.similar)}</h3>
      <p className="muted">{t(similarCaution)}</p>
      <ul>
        {similar.map((pair, index) => (
          <li key={index}>
            <button type="button" className="list-item" onClick={() => showPair(pair, results)}>
              {pair.sides.map(({ program }) => programs[program].student).join(' — ')}
              <Badge label={messages.inCommon(pair.share)} />
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
