import { Check, ChevronDown, FileCode, LayoutGrid } from 'lucide-react';
import type { ComponentType } from 'react';
import type { TaskView } from '../../host';
import { useApp, useCourse } from '../app-state';
import { Badge, Button, Link, Notice, Progress, Toggle } from '../components';
import { openFile } from '../editor';
import { findFile, useFiles } from '../files';
import { useText } from '../language';
import { MODE_NAMES } from '../machine';
import { libraryPath } from '../paths';
import { buttonFor, openPage, Slot, useLayout } from '../shell';
import { messages, STEP_TEXTS } from './messages';
import {
  openTask,
  type Step,
  setStepDone,
  showVariant,
  takeVariant,
  useDealt,
  usePanel,
  useTask,
  useVariants,
} from './progress';
import { EditionButtons, JobList, TaskPicture } from './task-parts';

const SCHEDULER_UNIT = 'H314TASK.PAS';

const STEP_VIEWS: Record<Step, ComponentType> = {
  example: ExampleStep,
  scheduler: SchedulerStep,
  deadlock: DeadlockStep,
  variant: VariantStep,
};
const STEPS = Object.keys(STEP_VIEWS) as Step[];

const showWholeStep = (body: HTMLElement | null) => void body?.parentElement?.scrollIntoView({ block: 'nearest' });

export function AssignmentsPanel() {
  const t = useText();
  const done = useApp((app) => app.student.stepsDone);
  const title = useCourse((course) => course.settings.title);
  const unfolded = usePanel((panel) => panel.step) || STEPS.find((step) => !done.includes(step));

  function stepItem(step: Step, index: number) {
    const View = STEP_VIEWS[step];
    const isDone = done.includes(step);
    const isOpen = step === unfolded;
    return (
      <li key={step} className="step" data-done={isDone} aria-label={t(STEP_TEXTS[step].title)}>
        <h3>
          <button
            type="button"
            className="list-item"
            aria-expanded={isOpen}
            onClick={() => usePanel.setState({ step: isOpen ? 'none' : step })}
          >
            <span className="step-number">
              {isDone ? <Check role="img" aria-label={t(messages.done)} /> : index + 1}
            </span>
            <span className="grow">{t(STEP_TEXTS[step].title)}</span>
            <ChevronDown />
          </button>
        </h3>
        {step === 'variant' && <VariantChips />}
        {isOpen && (
          <div
            ref={showWholeStep}
            className="stack step-body"
            role="none"
            onClickCapture={() => usePanel.setState({ step })}
          >
            <View />
            <Toggle
              label={STEP_TEXTS[step].finished}
              checked={isDone}
              onChange={(checked) => setStepDone(step, checked)}
            />
          </div>
        )}
      </li>
    );
  }

  return (
    <>
      <div className="lab-head">
        <h2>{title || t(messages.labTitle)}</h2>
        <div className="row small muted">
          <Progress label={messages.progress} value={done.length} max={STEPS.length} />
          <span>{t(messages.stepsDone(done.length, STEPS.length))}</span>
        </div>
      </div>
      <ol className="scroll steps">{STEPS.map(stepItem)}</ol>
    </>
  );
}

function ExampleStep() {
  const t = useText();
  const task = useTask('taskswap');
  if (!task) return null;
  return (
    <>
      <p>{t(task.description)}</p>
      <p className="muted">{t(messages.exampleHint)}</p>
      <Button look="primary" icon={FileCode} label={messages.open(task.worked ?? '')} onClick={() => openTask(task)} />
    </>
  );
}

function SchedulerStep() {
  const t = useText();
  const ownCopy = useFiles((files) => findFile(files, SCHEDULER_UNIT)?.path);

  /** This step runs nothing, so the text gets the screen's room until the next task is opened or run. */
  function read() {
    useLayout.setState({ machineOpen: false });
    return openFile(ownCopy ?? libraryPath(SCHEDULER_UNIT));
  }

  return (
    <>
      <p>{t(messages.schedulerStep)}</p>
      <p className="muted">
        {t(messages.schedulerHint)} <Link onClick={() => openPage('theory', 'switch')}>{t(messages.switchTheory)}</Link>
      </p>
      <Button look="primary" icon={FileCode} label={messages.open(SCHEDULER_UNIT)} onClick={read} />
    </>
  );
}

function DeadlockStep() {
  const t = useText();
  const task = useTask('deadlock');
  const cured = useTask('deadlock-fixed');
  if (!task) return null;
  return (
    <>
      <p>{t(task.description)}</p>
      <p className="muted">{t(messages.deadlockHint)}</p>
      <div className="step-actions">
        <EditionButtons task={task} onOpen={openTask} />
        {cured?.worked && <Button icon={FileCode} label={messages.cured} onClick={() => openTask(cured)} />}
        <Slot name="assignmentActions" task={task.id} />
      </div>
    </>
  );
}

function useShownVariant(): TaskView | undefined {
  const own = useApp((app) => app.student.variant);
  return useTask(usePanel((panel) => panel.variant) || String(own));
}

function VariantChips() {
  const t = useText();
  const own = useApp((app) => String(app.student.variant));
  const shown = useShownVariant();
  return (
    <div className="variant-chips">
      {useVariants().map((task) => (
        <button
          key={task.id}
          type="button"
          aria-label={t(task.title)}
          aria-pressed={task === shown}
          title={`${t(task.id === own ? messages.yourVariant : task.title)}. ${t(task.description)}`}
          data-own={task.id === own}
          onClick={() => showVariant(task)}
        >
          {task.id}
        </button>
      ))}
    </div>
  );
}

function VariantStep() {
  const t = useText();
  const own = useApp((app) => app.student.variant);
  const task = useShownVariant();
  const dealt = useDealt();
  const gallery = <Button look="quiet" icon={LayoutGrid} {...buttonFor('lab.variants')} />;
  if (!task) {
    return (
      <>
        {own === null ? (
          <p className="muted">{t(messages.pickVariant)}</p>
        ) : (
          <Notice tone="warning" text={messages.variantOff(own)} />
        )}
        {gallery}
      </>
    );
  }
  return (
    <>
      <div className="row variant-summary">
        <TaskPicture key={task.id} task={task} />
        <div className="stack">
          <h4>{t(task.title)}</h4>
          <Badge tone="info" label={MODE_NAMES[task.mode]} />
          {task.id === String(own) && <span className="muted small">{t(messages.yourVariant)}</span>}
          {task.id !== String(own) && !dealt && (
            <Link small onClick={() => takeVariant(task)}>
              {t(messages.makeMine)}
            </Link>
          )}
        </div>
      </div>
      <div className="step-actions">
        <EditionButtons task={task} onOpen={showVariant} />
      </div>
      <JobList jobs={task.jobs} />
      <div className="step-actions">
        <Slot name="assignmentActions" task={task.id} />
      </div>
      {gallery}
    </>
  );
}
