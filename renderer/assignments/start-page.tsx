import { BookOpen, FilePlus, LayoutGrid, type LucideIcon, Play } from 'lucide-react';
import type { Message } from '../../text';
import { useText } from '../language';
import { commandById, KeyList, Logo, openPage, runCommand } from '../shell';
import { messages } from './messages';
import { openTask, useTask } from './progress';

const FIRST_KEYS = ['run.start', 'run.stop', 'file.save', 'help.library', 'view.commands'];

/** What the middle of the window shows while no tab is open. */
export function StartPage() {
  const t = useText();
  const example = useTask('taskswap');
  const way = (Icon: LucideIcon, label: Message, go: () => unknown) => (
    <button type="button" className="list-item" onClick={go}>
      <Icon />
      {t(label)}
    </button>
  );
  return (
    <div className="scroll start">
      <div className="stack">
        <Logo />
        <h2>{t(messages.startTitle)}</h2>
        <p className="muted">{t(messages.startText)}</p>
        <div className="start-ways">
          {example && way(Play, messages.startExample, () => openTask(example))}
          {way(BookOpen, messages.startTheory, () => openPage('theory', 'threads'))}
          {way(LayoutGrid, messages.startVariants, () => runCommand('lab.variants'))}
          {way(FilePlus, messages.startNew, () => runCommand('file.new'))}
        </div>
        <KeyList commands={FIRST_KEYS.map(commandById)} />
      </div>
    </div>
  );
}
