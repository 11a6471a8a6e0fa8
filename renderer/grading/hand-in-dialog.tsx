import { FileArchive, FileText } from 'lucide-react';
import { useState } from 'react';
import type { HandInFiles } from '../../host';
import type { Language } from '../../text';
import { updateStudent, useApp } from '../app-state';
import {
  Button,
  CancelButton,
  Dialog,
  offer,
  Paragraph,
  Progress,
  SegmentedField,
  SelectField,
  showOverlay,
  TextField,
  toast,
} from '../components';
import { saveAll } from '../editor';
import { call } from '../host';
import { LANGUAGE_CHOICES } from '../settings';
import { messages } from './messages';
import { fileOfTask, likelySubject, type Subject, useProgramChoices, useTaskChoices } from './subject';

export async function askHandIn(checked?: Subject): Promise<void> {
  const own = useApp.getState().student.variant;
  // The variant is the main thing. A deadlock program that has just been checked goes beside it.
  const isBeside = checked?.task === 'deadlock' && own !== null && fileOfTask(String(own)) !== undefined;
  const subject = checked && !isBeside ? checked : likelySubject(own === null ? undefined : String(own));
  if (subject.path === '') return toast('info', messages.noPrograms);
  const deadlock = (isBeside ? checked.path : fileOfTask('deadlock')) ?? '';
  await showOverlay((close) => <HandInDialog subject={subject} deadlock={deadlock} onClose={close} />);
}

function HandInDialog({ subject, deadlock, onClose }: { subject: Subject; deadlock: string; onClose(): void }) {
  const { student, language } = useApp();
  const [form, setForm] = useState({ ...subject, deadlock, name: student.name, group: student.group, language });
  const [busy, setBusy] = useState(false);
  const [files, setFiles] = useState<HandInFiles>();
  const programs = useProgramChoices();
  const tasks = useTaskChoices();
  const field = <Name extends keyof typeof form>(name: Name) => ({
    value: form[name],
    onChange: (value: (typeof form)[Name]) => setForm({ ...form, [name]: value }),
  });

  async function make() {
    const { path, task, deadlock, name, group, language } = form;
    // The editor says why, and this dialog would hide it.
    if (!(await saveAll())) return onClose();
    setBusy(true);
    try {
      await updateStudent({ name: name.trim(), group: group.trim() });
      const beside = deadlock !== '' && task !== 'deadlock' ? [{ path: deadlock, task: 'deadlock' }] : [];
      setFiles(await call('check.handIn', { programs: [{ path, task }, ...beside], language }));
    } finally {
      setBusy(false);
    }
  }
  function close() {
    if (busy) void call('check.cancel', {});
    onClose();
  }

  if (files) return <ReadyDialog files={files} onClose={onClose} />;
  return (
    <Dialog
      title={messages.handInTitle}
      onClose={close}
      onSubmit={make}
      actions={
        <>
          <CancelButton onClick={close} />
          <Button type="submit" look="primary" label={messages.makeHandIn} disabled={busy} />
        </>
      }
    >
      <Paragraph muted text={messages.handInText} />
      <div className="two-columns">
        <TextField label={messages.name} required maxLength={200} data-autofocus {...field('name')} />
        <TextField label={messages.group} maxLength={100} {...field('group')} />
      </div>
      <div className="two-columns">
        <SelectField label={messages.task} choices={tasks} {...field('task')} />
        <SelectField label={messages.program} choices={programs} {...field('path')} />
      </div>
      {form.task !== 'deadlock' && (
        <SelectField
          label={messages.deadlockProgram}
          choices={[{ value: '', label: messages.none }, ...programs]}
          {...field('deadlock')}
        />
      )}
      <SegmentedField<Language> label={messages.reportLanguage} choices={LANGUAGE_CHOICES} {...field('language')} />
      {busy && <Progress label={messages.making} />}
    </Dialog>
  );
}

function ReadyDialog({ files: { zip, html, pdf }, onClose }: { files: HandInFiles; onClose(): void }) {
  return (
    <Dialog
      title={messages.handInReady}
      onClose={onClose}
      actions={
        <Button look="primary" icon={FileArchive} label={messages.saveZip} data-autofocus onClick={() => offer(zip)} />
      }
    >
      <p>
        <code>{zip.name}</code>
      </p>
      <Paragraph muted text={messages.reportInside} />
      <div className="row wrap">
        <Button icon={FileText} label={messages.saveHtml} onClick={() => offer(html)} />
        {pdf && <Button icon={FileText} label={messages.savePdf} onClick={() => offer(pdf)} />}
      </div>
      {!pdf && <Paragraph muted text={messages.noPdf} />}
    </Dialog>
  );
}
