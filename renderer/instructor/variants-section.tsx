import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { JobView } from '../../host';
import type { Mode } from '../../lab';
import { UserError } from '../../text';
import { useCourse } from '../app-state';
import { JobList } from '../assignments';
import {
  ask,
  Button,
  CancelButton,
  Dialog,
  IconButton,
  SegmentedField,
  Select,
  showOverlay,
  TextField,
  Toggle,
  useLoaded,
} from '../components';
import { call } from '../host';
import { useText } from '../language';
import { MODE_NAMES } from '../machine';
import { type OfferedVariant, updateCourse, updateVariants } from './course';
import { messages } from './messages';
import { Section } from './section';

const LAST_STANDARD_VARIANT = 10;
const LAST_VARIANT = 99;
const MODES = (['preemptive', 'cooperative'] as const).map((value) => ({ value, label: MODE_NAMES[value] }));

const loadJobs = () => call('tasks.jobs', {});

async function deleteVariant(number: number): Promise<void> {
  const sure = await ask({
    title: messages.deleteVariant(number),
    text: messages.deleteVariantText,
    answers: [{ value: true, label: messages.delete, danger: true }],
  });
  if (sure) await updateVariants((all) => all.filter((variant) => variant.number !== number));
}

export function VariantsSection() {
  const t = useText();
  const { variants, hideSolutions } = useCourse((course) => course.settings);
  const jobs = useLoaded(loadJobs) ?? [];

  function row({ number, threads, enabled, mode, modeFixed }: OfferedVariant) {
    const change = (part: Partial<OfferedVariant>) =>
      updateVariants((all) => all.map((variant) => (variant.number === number ? { ...variant, ...part } : variant)));
    return (
      <tr key={number} data-off={!enabled}>
        <th scope="row">
          <Toggle label={messages.variant(number)} checked={enabled} onChange={(enabled) => change({ enabled })} />
        </th>
        <td>
          <JobList brief jobs={threads.flatMap((letter) => jobs.filter(({ job }) => job === letter))} />
        </td>
        <td>
          <Select label={messages.modeOf(number)} choices={MODES} value={mode} onChange={(mode) => change({ mode })} />
        </td>
        <td>
          <div className="row">
            <Toggle
              hideLabel
              label={messages.fixModeOf(number)}
              checked={modeFixed}
              onChange={(modeFixed) => change({ modeFixed })}
            />
            <span className="grow" />
            {number > LAST_STANDARD_VARIANT && (
              <IconButton icon={Trash2} label={messages.deleteVariant(number)} onClick={() => deleteVariant(number)} />
            )}
          </div>
        </td>
      </tr>
    );
  }

  const actions = (
    <>
      <Toggle
        label={messages.hideSolutions}
        checked={hideSolutions}
        onChange={(hideSolutions) => updateCourse({ hideSolutions })}
      />
      <Button
        icon={Plus}
        label={messages.newVariant}
        onClick={() => showOverlay((close) => <NewVariant jobs={jobs} onClose={close} />)}
      />
    </>
  );

  return (
    <Section hint={messages.variantsHint} actions={actions}>
      <table className="table variants-table">
        <thead>
          <tr>
            {[messages.offered, messages.threads, messages.mode, messages.modeFixed].map((heading) => (
              <th key={heading.en} scope="col">
                {t(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{variants.map(row)}</tbody>
      </table>
    </Section>
  );
}

function NewVariant({ jobs, onClose }: { jobs: JobView[]; onClose(): void }) {
  const t = useText();
  const taken = useCourse((course) => course.settings.variants).map(({ number }) => number);
  const [numberText, setNumberText] = useState(String(Math.max(0, ...taken) + 1));
  const [mode, setMode] = useState<Mode>('preemptive');
  const [threads, setThreads] = useState<JobView['job'][]>([]);

  async function add() {
    const number = Number(numberText);
    if (!Number.isInteger(number) || number < 1 || number > LAST_VARIANT || taken.includes(number)) {
      throw new UserError(messages.badNumber(LAST_VARIANT));
    }
    if (threads.length < 2) throw new UserError(messages.tooFewThreads);
    if (!threads.includes('A') && !threads.includes('B')) throw new UserError(messages.neverEnds);
    const variant = { number, mode, threads: threads.toSorted(), enabled: true, modeFixed: false };
    await updateVariants((all) => [...all, variant].sort((first, second) => first.number - second.number));
    onClose();
  }

  const actions = (
    <>
      <CancelButton onClick={onClose} />
      <Button type="submit" look="primary" label={messages.addVariant} />
    </>
  );

  return (
    <Dialog title={messages.newVariant} size="medium" actions={actions} onSubmit={add} onClose={onClose}>
      <div className="two-columns">
        <TextField
          data-autofocus
          label={messages.number}
          inputMode="numeric"
          value={numberText}
          onChange={setNumberText}
        />
        <SegmentedField label={messages.mode} choices={MODES} value={mode} onChange={setMode} />
      </div>
      <fieldset className="job-choices">
        <legend>{t(messages.threads)}</legend>
        {jobs.map(({ job, description }) => (
          <label key={job} className="list-item">
            <input
              type="checkbox"
              checked={threads.includes(job)}
              onChange={({ target }) =>
                setThreads(target.checked ? [...threads, job] : threads.filter((other) => other !== job))
              }
            />
            <span className="job-letter">{job}</span>
            {t(description)}
          </label>
        ))}
      </fieldset>
      <p className="muted">{t(messages.newVariantHint)}</p>
    </Dialog>
  );
}
