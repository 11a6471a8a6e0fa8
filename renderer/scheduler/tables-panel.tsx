import { Table2 } from 'lucide-react';
import type { Overview } from '../../lab';
import { Empty, Scroller } from '../components';
import { useText } from '../language';
import { messages } from './messages';
import { ThreadName, WithThreads } from './thread-parts';

export function TablesPanel() {
  return <WithThreads>{(overview) => <Tables overview={overview} />}</WithThreads>;
}

function Tables({ overview }: { overview: Overview }) {
  const t = useText();
  const { fields, rows, sections } = overview.tables;
  if (rows.length === 0) return <Empty icon={Table2} text={messages.emptyTables} />;
  const numbered = sections.map((section, number) => ({ ...section, number }));
  const threads = rows.map((row, handle) => ({
    row,
    handle,
    name: overview.threads.find((each) => each.handle === handle)?.name,
  }));
  const sectionRow = (title: string, cell: 'taken' | 'waiters') => (
    <tr>
      <th scope="row">{title}</th>
      {numbered.map((section) => (
        <td key={section.number} data-zero={/^(0|False)$/.test(section[cell])}>
          {section[cell]}
        </td>
      ))}
    </tr>
  );
  return (
    <Scroller className="tables-panel" label={messages.tables}>
      <table className="memory-table" aria-label={t(messages.threadTable)}>
        <thead>
          <tr>
            <th>TS</th>
            {fields.map((field) => (
              <th key={field}>{field}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {threads.map(({ row, handle, name }) => (
            <tr
              key={handle}
              aria-current={handle === overview.thread}
              title={handle === overview.thread ? t(messages.staleRow) : undefined}
            >
              <th scope="row">
                <ThreadName handle={handle} name={name} />
              </th>
              {fields.map((field, column) => (
                <td key={field}>{row[column]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <table className="memory-table section-table">
        <thead>
          <tr>
            <th className="prose">{t(messages.section)}</th>
            {numbered.map(({ number }) => (
              <th key={number}>{number}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sectionRow('CriticalTable', 'taken')}
          {sectionRow('CriticalTableWait', 'waiters')}
          <tr>
            <th scope="row" className="prose">
              {t(messages.holder)}
            </th>
            {numbered.map(({ number, holder }) => (
              <td key={number}>{holder !== undefined && <ThreadName handle={holder} />}</td>
            ))}
          </tr>
        </tbody>
      </table>
    </Scroller>
  );
}
