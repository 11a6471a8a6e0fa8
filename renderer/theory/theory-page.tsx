import { ArrowRight, BookOpen, Play } from 'lucide-react';
import type { TaskView } from '../../host';
import type { Message } from '../../text';
import { openTask, useTask } from '../assignments';
import { Button } from '../components';
import { Code } from '../editor';
import { useText } from '../language';
import { startRun } from '../machine';
import { activeTab, openPage, replaceTab, tabId, usePages } from '../shell';
import { Diagram } from './diagram';
import { messages } from './messages';
import { type Block, TOPICS } from './topics.messages';

export const THEORY_PAGE = 'theory';

export const topicById = (id: string) => TOPICS.find((topic) => topic.id === id) ?? TOPICS[0];

/** The pages share one tab, as the pages of a book do. */
function openTopic(id: string): void {
  const open = usePages.getState().tabs.find((tab) => tab.startsWith(tabId(THEORY_PAGE)));
  if (open) replaceTab(open, tabId(THEORY_PAGE, id));
  openPage(THEORY_PAGE, id);
}

export function TheoryPanel() {
  const t = useText();
  const active = usePages(activeTab);
  return (
    <ul className="topics">
      {TOPICS.map(({ id, title, summary }) => (
        <li key={id}>
          <button
            type="button"
            className="list-item"
            aria-current={active === tabId(THEORY_PAGE, id)}
            onClick={() => openTopic(id)}
          >
            <BookOpen />
            <span>
              <strong>{t(title)}</strong>
              <span className="muted small">{t(summary)}</span>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function TheoryPage({ argument }: { argument: string }) {
  const t = useText();
  const topic = topicById(argument);
  const next = TOPICS.at(TOPICS.indexOf(topic) + 1);
  const demo = useTask(topic.demo);
  return (
    <article className="page theory" tabIndex={-1} data-pane-focus>
      <h2>{t(topic.title)}</h2>
      {topic.blocks.map((block, index) => (
        <BlockView key={index} block={block} />
      ))}
      {demo && <Demo task={demo} />}
      {next && (
        <Button look="quiet" icon={ArrowRight} label={messages.next(next.title)} onClick={() => openTopic(next.id)} />
      )}
    </article>
  );
}

function Demo({ task }: { task: TaskView }) {
  const t = useText();
  return (
    <div className="card stack demo">
      <h3>{t(messages.tryIt)}</h3>
      <p>{t(task.description)}</p>
      <Button
        look="go"
        icon={Play}
        label={messages.runDemo(task.worked ?? '')}
        onClick={async () => startRun({ path: await openTask(task) })}
      />
    </div>
  );
}

function BlockView({ block }: { block: Block }) {
  const t = useText();
  switch (block.kind) {
    case 'heading':
      return <h3>{t(block.text)}</h3>;
    case 'paragraph':
      return (
        <p>
          <Prose text={block.text} />
        </p>
      );
    case 'steps':
      return (
        <ol>
          {block.steps.map((step) => (
            <li key={step.en}>
              <Prose text={step} />
            </li>
          ))}
        </ol>
      );
    case 'code':
      return <Code source={block.source} />;
    case 'lanes':
      return <Diagram {...block} />;
  }
}

function Prose({ text }: { text: Message }) {
  return Array.from(
    useText()(text).matchAll(/`([^`]+)`|\*([^*]+)\*|[^`*]+/g),
    ({ 0: plain, 1: code, 2: term, index }) => {
      if (code) return <code key={index}>{code}</code>;
      return term ? <dfn key={index}>{term}</dfn> : plain;
    },
  );
}
