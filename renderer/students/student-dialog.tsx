import { useCallback, useState } from 'react';
import type { Args } from '../../host';
import type { Message } from '../../text';
import { useVariants } from '../assignments';
import { Button, Dialog, Paragraph, SelectField, showOverlay, TextField, useLoaded } from '../components';
import { call } from '../host';
import { useText } from '../language';
import { LanguageChoice } from '../settings';
import { messages } from './messages';

export type Details = Args<'app.addStudent'>;

interface StudentForm {
  title: Message;
  introduction?: Message;
  confirm: Message;
  decline: Message;
  initial: Details;
  offerLanguage?: boolean;
  accept(details: Details): Promise<unknown>;
}

export function askStudent(form: StudentForm): Promise<void> {
  return showOverlay((close) => <StudentDialog {...form} onClose={close} />);
}

function StudentDialog({
  title,
  introduction,
  confirm,
  decline,
  initial,
  offerLanguage,
  accept,
  onClose,
}: StudentForm & { onClose(): void }) {
  const t = useText();
  const [name, setName] = useState(initial.name);
  const [group, setGroup] = useState(initial.group);
  const [chosen, setChosen] = useState(initial.variant);
  const askDealt = useCallback(() => call('course.dealtVariant', { name, group }), [name, group]);
  const dealt = useLoaded(askDealt) ?? null;
  const variants = useVariants().map(({ id, title, jobs }) => ({
    value: Number(id),
    label: `${t(title)} (${jobs.map(({ job }) => job).join(', ')})`,
  }));

  async function submit() {
    await accept({ name: name.trim(), group: group.trim(), variant: (await askDealt()) ?? chosen });
    onClose();
  }

  const actions = (
    <>
      {offerLanguage && (
        <div className="grow">
          <LanguageChoice />
        </div>
      )}
      <Button look="quiet" label={decline} onClick={() => onClose()} />
      <Button type="submit" look="primary" label={confirm} />
    </>
  );

  return (
    <Dialog title={title} actions={actions} onSubmit={submit} onClose={onClose}>
      {introduction && <Paragraph muted text={introduction} />}
      <TextField data-autofocus label={messages.name} maxLength={200} value={name} onChange={setName} />
      <div className="two-columns">
        <TextField label={messages.group} maxLength={100} value={group} onChange={setGroup} />
        <SelectField
          label={messages.variant}
          choices={[{ value: null, label: messages.later }, ...variants]}
          value={dealt ?? chosen}
          disabled={dealt !== null}
          onChange={setChosen}
        />
      </div>
      {dealt !== null && <Paragraph muted text={messages.dealt(dealt)} />}
    </Dialog>
  );
}
