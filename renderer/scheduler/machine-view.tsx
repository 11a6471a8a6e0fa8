import { Fragment, useLayoutEffect, useRef, useState } from 'react';
import type { CodeLine, Inspection } from '../../lab';
import { cp866Glyph, hex } from '../../text';
import { type Choice, Scroller, Segmented } from '../components';
import { Code } from '../editor';
import { useText } from '../language';
import { messages } from './messages';
import { Registers } from './registers';
import { useSourceLines } from './source-lines';

type Shown = 'code' | 'memory';

const CHOICES: Choice<Shown>[] = [
  { value: 'code', label: messages.code },
  { value: 'memory', label: messages.memory },
];
const BYTES_IN_A_ROW = 8;
const MAX_ADDRESS_LENGTH = 200;

interface MachineViewProps {
  inspection: Inspection;
  memory: string;
  onMemory(address: string): void;
}

/** The level below Pascal: instructions or memory, with the registers beside them. */
export function MachineView({ inspection, memory, onMemory }: MachineViewProps) {
  const t = useText();
  const [shown, setShown] = useState<Shown>('code');
  return (
    <>
      <section aria-label={t(messages.machineView)}>
        <div className="row column-head">
          <Segmented label={messages.machineView} choices={CHOICES} value={shown} onChange={setShown} />
          {shown === 'memory' && (
            <input
              className="input grow"
              aria-label={t(messages.memoryAddress)}
              placeholder={t(messages.memoryAddress)}
              spellCheck={false}
              maxLength={MAX_ADDRESS_LENGTH}
              value={memory}
              onChange={({ target }) => onMemory(target.value)}
            />
          )}
        </div>
        {shown === 'code' ? <Disassembly code={inspection.code} /> : <Memory memory={inspection.memory} />}
      </section>
      <section aria-label={t(messages.registers)}>
        <h2 className="row column-head caption">{t(messages.registers)}</h2>
        <Registers registers={inspection.registers} />
      </section>
    </>
  );
}

function Disassembly({ code }: { code: CodeLine[] }) {
  const list = useRef<HTMLElement>(null);
  const source = useSourceLines(code.find(({ starts }) => starts)?.starts?.file);
  const current = code.find(({ isCurrent }) => isCurrent)?.address;
  useLayoutEffect(() => {
    const row = list.current?.querySelector<HTMLElement>(`[data-address="${current}"]`);
    if (row) list.current?.scrollTo({ top: row.offsetTop - list.current.clientHeight / 3 });
  }, [current]);
  return (
    <Scroller ref={list} className="listing" label={messages.code}>
      {code.map(({ address, bytes, text, callee, starts, isCurrent }) => (
        <Fragment key={address}>
          {starts && (
            <div className="statement">
              <span className="muted">{starts.line}</span>
              <Code source={source[starts.line - 1]?.trim() ?? ''} />
            </div>
          )}
          <div className="instruction" data-address={address} aria-current={isCurrent} title={bytes}>
            <span className="muted">{address}</span>
            <span>{callee ? `call ${callee}` : text}</span>
          </div>
        </Fragment>
      ))}
    </Scroller>
  );
}

function Memory({ memory }: { memory: Inspection['memory'] }) {
  const t = useText();
  if ('error' in memory) return <p className="muted listing">{t(memory.error)}</p>;
  const rows = Array.from({ length: Math.ceil(memory.bytes.length / BYTES_IN_A_ROW) }, (_, row) => ({
    address: memory.address + row * BYTES_IN_A_ROW,
    bytes: Array.from(memory.bytes.subarray(row * BYTES_IN_A_ROW, (row + 1) * BYTES_IN_A_ROW)),
  }));
  return (
    <Scroller className="listing" label={messages.memory}>
      {rows.map(({ address, bytes }) => (
        <div key={address} className="instruction">
          <span className="muted">{hex(address, 5)}</span>
          <span>{bytes.map((byte) => hex(byte, 2)).join(' ')}</span>
          <span className="muted">{bytes.map((byte) => (byte ? cp866Glyph(byte) : '·')).join('')}</span>
        </div>
      ))}
    </Scroller>
  );
}
