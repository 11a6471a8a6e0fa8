/** A closer look at one student's program, or at two that are alike. */
import { ClipboardCheck, FileCode, MessageCircleQuestion, Play } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { ClassView, GradedView } from '../../host';
import type { SourceLine } from '../../lab';
import { Button, Dialog, Notice, Paragraph, showOverlay, Tabs } from '../components';
import { Listing, openFile, revealSource } from '../editor';
import { call } from '../host';
import { say } from '../language';
import { startRun } from '../machine';
import { nameOf } from '../paths';
import { Questions } from './defence';
import { messages } from './messages';
import { Requirements } from './requirements';

const TABS = [
  { id: 'results', title: messages.results, icon: ClipboardCheck },
  { id: 'listing', title: messages.listing, icon: FileCode },
  { id: 'defence', title: messages.defence, icon: MessageCircleQuestion },
];

export function showProgram(program: GradedView, row: number): Promise<unknown> {
  return showOverlay((close) => <ProgramDialog program={program} row={row} onClose={close} />);
}

function ProgramDialog({ program, row, onClose }: { program: GradedView; row: number; onClose(): void }) {
  const [tab, setTab] = useState(TABS[0].id);
  const { source } = program;
  const loadQuestions = useCallback((seed: number) => call('grade.questions', { row, seed }), [row]);

  async function open(): Promise<string> {
    const path = await call('grade.open', { row });
    onClose();
    await openFile(path);
    return path;
  }
  async function watch(replay?: string): Promise<void> {
    await startRun({ path: await open(), replay });
  }
  async function reveal({ file, line }: SourceLine): Promise<void> {
    const path = await open();
    if (nameOf(file) === nameOf(path)) await revealSource({ file: path, line });
  }

  return (
    <Dialog
      title={`${program.student} · ${program.file}`}
      size="large"
      onClose={onClose}
      actions={
        source !== '' && (
          <>
            <Paragraph muted text={messages.copiedForReview} />
            <Button look="primary" icon={Play} label={messages.openProgram} onClick={() => watch(program.replay)} />
          </>
        )
      }
    >
      {source !== '' && <Tabs label={program.student} tabs={TABS} selected={tab} onSelect={setTab} />}
      {tab === 'results' && (
        <>
          {program.notes.map((note) => (
            <Notice key={note.en} tone="info" text={note} />
          ))}
          <Requirements result={program} onLine={reveal} onReplay={watch} />
        </>
      )}
      {tab === 'listing' && <Listing label={program.file} source={source} />}
      {tab === 'defence' && <Questions id={program.file} load={loadQuestions} open={open} />}
    </Dialog>
  );
}

export function showPair({ sides, share }: ClassView['similar'][number], results: ClassView): Promise<unknown> {
  const { programs, similarCaution } = results;
  return showOverlay((close) => (
    <Dialog title={`${say(messages.similar)}: ${say(messages.inCommon(share))}`} size="large" onClose={close}>
      <Paragraph muted text={similarCaution} />
      <div className="two-columns">
        {sides.map(({ program, lines }) => (
          <div key={program} className="stack side">
            <strong>{programs[program].student}</strong>
            <Listing label={programs[program].file} source={programs[program].source} marked={lines} />
          </div>
        ))}
      </div>
    </Dialog>
  ));
}
