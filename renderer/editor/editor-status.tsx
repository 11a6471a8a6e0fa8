/** The editor's part of the status bar. */

import { useStore } from 'zustand';
import { Link } from '../components';
import { useText } from '../language';
import { Code } from './code';
import type { OpenDocument } from './document';
import { revealSource, useActiveDocument } from './documents';
import { messages } from './messages';

export function EditorStatus() {
  const document = useActiveDocument();
  return document && <DocumentStatus document={document} />;
}

function DocumentStatus({ document }: { document: OpenDocument }) {
  const t = useText();
  const { line, column, base, diagnostics, signature } = useStore(document.status);
  const warnings = diagnostics?.warnings ?? [];
  return (
    <>
      {signature && (
        <span className="truncate parameter-hint">
          <Code source={signature} />
        </span>
      )}
      {warnings.length > 0 && (
        <Link title={t(warnings[0].message)} onClick={() => revealSource(warnings[0])}>
          {t(messages.warnings(warnings.length))}
        </Link>
      )}
      <span>{t(messages.cursor(line, column))}</span>
      {base?.encoding && <span title={t(messages.encoding)}>{`${base.encoding} · ${base.lineEnd}`}</span>}
    </>
  );
}
