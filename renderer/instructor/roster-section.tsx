import { Download, FileUp, Shuffle, Trash2, Users } from 'lucide-react';
import { useState } from 'react';
import { useCourse } from '../app-state';
import {
  ask,
  Button,
  bytesOf,
  CancelButton,
  Dialog,
  Empty,
  IconButton,
  offer,
  pickFiles,
  Select,
  showOverlay,
  Toggle,
} from '../components';
import { call } from '../host';
import { useText } from '../language';
import { updateCourse } from './course';
import { messages } from './messages';
import { Section } from './section';

const PAGE_LENGTH = 200;

async function exportRoster(): Promise<void> {
  offer(await call('course.exportRoster', {}));
}

async function clearRoster(): Promise<void> {
  const answers = [{ value: true, label: messages.clear, danger: true }];
  if (await ask({ title: messages.clearTitle, text: messages.clearText, answers })) await updateCourse({ roster: [] });
}

export function RosterSection() {
  const t = useText();
  const { roster, variants } = useCourse((course) => course.settings);
  const [shown, setShown] = useState(PAGE_LENGTH);
  const deal = (
    <Button
      look="primary"
      icon={Shuffle}
      label={messages.deal}
      onClick={() => showOverlay((close) => <DealDialog onClose={close} />)}
    />
  );

  if (roster.length === 0) {
    return (
      <Empty icon={Users} text={messages.noRoster}>
        {deal}
      </Empty>
    );
  }

  function row(entry: (typeof roster)[number], index: number) {
    const numbers = new Set([...variants.filter(({ enabled }) => enabled).map(({ number }) => number), entry.variant]);
    const isOff = (number: number) => !variants.some((variant) => variant.number === number && variant.enabled);
    return (
      <tr key={index}>
        <th scope="row">{entry.name}</th>
        <td>{entry.group}</td>
        <td>
          <div className="row">
            <Select
              label={messages.variantOf(entry.name)}
              choices={Array.from(numbers, (value) => ({
                value,
                label: isOff(value) ? messages.turnedOff(value) : messages.variant(value),
              }))}
              value={entry.variant}
              onChange={(variant) => updateCourse({ roster: roster.with(index, { ...entry, variant }) })}
            />
            <span className="grow" />
            <IconButton
              icon={Trash2}
              label={messages.removeStudent(entry.name)}
              onClick={() => updateCourse({ roster: roster.toSpliced(index, 1) })}
            />
          </div>
        </td>
      </tr>
    );
  }

  const actions = (
    <>
      <Button look="quiet" icon={Trash2} label={messages.clear} onClick={clearRoster} />
      <Button icon={Download} label={messages.exportRoster} onClick={exportRoster} />
      {deal}
    </>
  );

  return (
    <Section hint={messages.rosterHint(roster.length)} actions={actions}>
      <table className="table">
        <thead>
          <tr>
            <th scope="col">{t(messages.student)}</th>
            <th scope="col">{t(messages.group)}</th>
            <th scope="col">{t(messages.variantColumn)}</th>
          </tr>
        </thead>
        <tbody>{roster.slice(0, shown).map(row)}</tbody>
      </table>
      {roster.length > shown && <Button label={messages.showMore} onClick={() => setShown(shown + PAGE_LENGTH)} />}
    </Section>
  );
}

function DealDialog({ onClose }: { onClose(): void }) {
  const t = useText();
  const [pasted, setPasted] = useState('');
  const [file, setFile] = useState<File>();
  const [shuffle, setShuffle] = useState(false);

  /** A student who is on the list already gets the new variant; everyone else stays. */
  async function deal() {
    const dealt = await call('course.deal', { roster: file ? await bytesOf(file) : pasted, shuffle });
    const keyOf = ({ name, group }: (typeof dealt)[number]) => `${name}\n${group}`;
    const again = new Set(dealt.map(keyOf));
    await updateCourse({
      roster: [...useCourse.getState().settings.roster.filter((entry) => !again.has(keyOf(entry))), ...dealt],
    });
    onClose();
  }

  const actions = (
    <>
      <div className="grow">
        <Toggle label={messages.shuffle} checked={shuffle} onChange={setShuffle} />
      </div>
      <CancelButton onClick={onClose} />
      <Button type="submit" look="primary" label={messages.dealConfirm} />
    </>
  );

  return (
    <Dialog title={messages.dealTitle} size="medium" actions={actions} onSubmit={deal} onClose={onClose}>
      <p className="muted">{t(messages.dealHint)}</p>
      <textarea
        data-autofocus
        className="input"
        rows={9}
        spellCheck={false}
        aria-label={t(messages.roster)}
        placeholder={t(messages.rosterExample)}
        value={pasted}
        onChange={({ target }) => {
          setPasted(target.value);
          setFile(undefined);
        }}
      />
      <div className="row">
        <Button
          icon={FileUp}
          label={messages.chooseCsv}
          onClick={async () => setFile((await pickFiles({ accept: '.csv,.txt,.tsv' })).at(0))}
        />
        <span className="grow truncate">{file?.name}</span>
      </div>
    </Dialog>
  );
}
