import { ArrowLeft, ArrowRight, ArrowRightLeft, Play, RefreshCw } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { SourceLine, SwitchWalk, WalkSide } from '../../lab';
import { Button, Empty, IconButton, Tabs, useLoaded } from '../components';
import { Listing } from '../editor';
import { call } from '../host';
import { useText } from '../language';
import { startRun } from '../machine';
import { nameOf } from '../paths';
import { openPage } from '../shell';
import { clock, messages } from './messages';
import { Registers } from './registers';
import { LineLink, useSourceLines } from './source-lines';
import { ThreadName, threadColour } from './thread-parts';

export const SWITCH_PAGE = 'context-switch';

export function SwitchPage() {
  const [attempt, setAttempt] = useState(0);
  const load = useCallback(async () => ({ attempt, walk: await call('inspect.walk', {}) }), [attempt]);
  const loaded = useLoaded(load);
  const again = () => setAttempt(attempt + 1);

  async function runAndShow() {
    if (!(await startRun({ halt: 'first-line' }))) return;
    openPage(SWITCH_PAGE);
    again();
  }

  if (!loaded) return null;
  if (loaded.walk) return <Walk key={loaded.attempt} walk={loaded.walk} onAnother={again} />;
  return (
    <Empty icon={ArrowRightLeft} text={messages.noSwitch}>
      <Button look="primary" icon={Play} label={messages.runAndShow} onClick={runAndShow} />
    </Empty>
  );
}

function Walk({ walk, onAnother }: { walk: SwitchWalk; onAnother(): void }) {
  const t = useText();
  const [index, setIndex] = useState(0);
  const { steps, from, to } = walk;
  const [step, before] = [steps[index], steps[index - 1]];
  const tabs = steps.map(({ stage, title }, place) => ({ id: stage, title: `${place + 1}. ${t(title)}` }));
  const when = clock(walk.seconds);
  return (
    <div className="switch-page">
      <header className="row">
        <h2 className="row">
          <ThreadName {...from} />
          <ArrowRight />
          <ThreadName {...to} />
        </h2>
        <span className="muted grow">{t(walk.preempted ? messages.byTimer(when) : messages.byYield(when))}</span>
        <IconButton icon={RefreshCw} label={messages.anotherSwitch} onClick={onAnother} />
        <Button icon={ArrowLeft} label={messages.back} disabled={index === 0} onClick={() => setIndex(index - 1)} />
        <Button
          look="primary"
          icon={ArrowRight}
          label={messages.next}
          onClick={() => setIndex((index + 1) % steps.length)}
        />
      </header>
      <Tabs
        label={messages.stages}
        tabs={tabs}
        selected={step.stage}
        onSelect={(id) => setIndex(steps.findIndex(({ stage }) => stage === id))}
      />
      <p className="sentence" role="status">
        {t(step.sentence)}
      </p>
      <div className="switch-body">
        <Side thread={from} side={step.from} before={before?.from} isSaving={step.stage === 'saved'} />
        <Side thread={to} side={step.to} before={before?.to} />
        <div className="stack switch-aside">
          {step.at && <Excerpt at={step.at} />}
          <section aria-label={t(messages.processor)}>
            <h3 className="caption">{t(messages.processor)}</h3>
            <Registers registers={step.registers} before={before?.registers} />
          </section>
        </div>
      </div>
    </div>
  );
}

interface SideProps {
  thread: SwitchWalk['from'];
  side: WalkSide;
  before?: WalkSide;
  /** The whole frame has just been copied, even the words that were there already. */
  isSaving?: boolean;
}

/** A thread's stack, and beside each word of the frame the field of `TS` that keeps it. */
function Side({ thread, side, before, isSaving = false }: SideProps) {
  const t = useText();
  const roleOf = (field: string) => field.toUpperCase().replace('_REG', '');
  const fieldOf = (row: WalkSide['row'] | undefined, role: string) =>
    row?.find(([field]) => roleOf(field) === role.toUpperCase())?.[1];
  const others = side.row.filter(([field]) => !side.stack.some(({ role }) => role?.toUpperCase() === roleOf(field)));
  const savedCell = (role = '', isInFrame = false) => {
    const value = fieldOf(side.row, role);
    return (
      <td
        className={value && 'saved'}
        data-changed={(isSaving && isInFrame) || (before !== undefined && fieldOf(before.row, role) !== value)}
      >
        {value}
      </td>
    );
  };
  return (
    <table className="stack-picture" style={threadColour(thread.handle)}>
      <caption>
        <ThreadName {...thread} />
      </caption>
      <thead>
        <tr>
          <th>{t(messages.address)}</th>
          <th>{t(messages.stack)}</th>
          <th>{t(messages.word)}</th>
          <th>{side.row.length > 0 ? `TS[${thread.handle}]` : '—'}</th>
        </tr>
      </thead>
      <tbody>
        {side.stack.map(({ address, value, role, inUse, isTop }, place) => (
          <tr key={address}>
            <td className="address">{isTop ? <strong title={address}>SS:SP →</strong> : address}</td>
            <td
              className="cell"
              data-used={inUse}
              data-changed={
                inUse && before !== undefined && (!before.stack[place].inUse || before.stack[place].value !== value)
              }
            >
              {value}
            </td>
            <th scope="row">{role ?? '…'}</th>
            {savedCell(role, role !== undefined)}
          </tr>
        ))}
        {others.map(([field]) => (
          <tr key={field}>
            <td colSpan={2} />
            <th scope="row">{field}</th>
            {savedCell(field)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Excerpt({ at }: { at: SourceLine }) {
  const lines = useSourceLines(at.file);
  return (
    <section className="excerpt">
      <h3 className="caption">
        <LineLink at={at} />
      </h3>
      <Listing label={nameOf(at.file)} source={lines.join('\n')} marked={[at.line]} />
    </section>
  );
}
