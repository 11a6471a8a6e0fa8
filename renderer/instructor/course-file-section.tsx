import { Download, KeyRound, Upload } from 'lucide-react';
import { useState } from 'react';
import { type Message, UserError } from '../../text';
import { acceptCourse, useCourse } from '../app-state';
import {
  Button,
  bytesOf,
  CancelButton,
  Dialog,
  offer,
  pickFiles,
  showOverlay,
  TextField,
  toast,
  withdrawToast,
} from '../components';
import { call } from '../host';
import { useText } from '../language';
import { updateCourse } from './course';
import { messages, SOURCES } from './messages';

async function exportCourse(): Promise<void> {
  offer(await call('course.export', {}));
}

/** What was said of the files that were refused. It is taken back once one is accepted. */
const complaints: Message[] = [];

export async function importCourse(): Promise<void> {
  const [file] = await pickFiles();
  if (!file) return;
  const { problem } = useCourse.getState();
  try {
    await acceptCourse(await call('course.import', { name: file.name, bytes: await bytesOf(file) }));
  } catch (error) {
    if (error instanceof UserError) complaints.push(error.text);
    throw error;
  }
  complaints
    .splice(0)
    .concat(problem ?? [])
    .forEach(withdrawToast);
  toast('success', messages.imported(file.name));
}

async function setPassword(password: string): Promise<void> {
  await acceptCourse(await call('course.setPassword', { password }));
}

export function CourseFileSection() {
  const t = useText();
  const { settings, source, file, sharedFiles, hasPassword } = useCourse();
  const [title, setTitle] = useState<string>();

  function keepTitle() {
    if (title !== undefined) updateCourse({ title: title.trim() });
    setTitle(undefined);
  }

  return (
    <div className="course-cards">
      <section className="card stack">
        <h3>{t(messages.courseFile)}</h3>
        <p className="muted">{t(messages.courseFileHint)}</p>
        <div className="row wrap">
          <Button icon={Download} label={messages.export} onClick={exportCourse} />
          <Button icon={Upload} label={messages.import} onClick={importCourse} />
        </div>
        <dl className="stack paths">
          {(
            [
              [SOURCES[source], file],
              [messages.machinePlace, sharedFiles.machine],
              [messages.appPlace, sharedFiles.app],
            ] as const
          ).map(([label, path]) => (
            <div key={label.en}>
              <dt className="caption">{t(label)}</dt>
              <dd>
                <code>{path}</code>
              </dd>
            </div>
          ))}
        </dl>
      </section>
      <div className="stack">
        <section className="card stack">
          <h3>{t(messages.password)}</h3>
          <p className="muted">{t(hasPassword ? messages.passwordSet : messages.noPassword)}</p>
          <p className="muted">{t(messages.passwordLimits)}</p>
          <div className="row wrap">
            <Button
              icon={KeyRound}
              label={hasPassword ? messages.changePassword : messages.setPassword}
              onClick={() => showOverlay((close) => <PasswordDialog onClose={close} />)}
            />
            {hasPassword && <Button look="quiet" label={messages.removePassword} onClick={() => setPassword('')} />}
          </div>
        </section>
        <section className="card">
          <TextField
            label={messages.courseTitle}
            hint={messages.courseTitleHint}
            maxLength={200}
            value={title ?? settings.title}
            onChange={setTitle}
            onBlur={keepTitle}
            onKeyDown={({ key }) => key === 'Enter' && keepTitle()}
          />
        </section>
      </div>
    </div>
  );
}

function PasswordDialog({ onClose }: { onClose(): void }) {
  const [password, setFirst] = useState('');
  const [repeated, setRepeated] = useState('');

  async function save() {
    if (password !== repeated) throw new UserError(messages.passwordsDiffer);
    await setPassword(password);
    onClose();
  }

  const actions = (
    <>
      <CancelButton onClick={onClose} />
      <Button type="submit" look="primary" label={messages.save} disabled={password === ''} />
    </>
  );

  return (
    <Dialog title={messages.password} actions={actions} onSubmit={save} onClose={onClose}>
      <TextField
        data-autofocus
        type="password"
        label={messages.newPassword}
        maxLength={200}
        value={password}
        onChange={setFirst}
      />
      <TextField
        type="password"
        label={messages.repeatPassword}
        maxLength={200}
        value={repeated}
        onChange={setRepeated}
      />
    </Dialog>
  );
}
