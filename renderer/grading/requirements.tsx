import { CircleCheck, CircleHelp, CircleX, Lightbulb, TriangleAlert } from 'lucide-react';
import type { CheckView } from '../../host';
import type { SourceLine } from '../../lab';
import { Link } from '../components';
import { useText } from '../language';
import { messages } from './messages';

type Requirement = CheckView['requirements'][number];

const ICONS = { passed: CircleCheck, failed: CircleX, 'not-judged': CircleHelp };

const failedFirst = (first: Requirement, second: Requirement) =>
  Number(second.status === 'failed') - Number(first.status === 'failed');

export function StatusIcon({ status }: { status: Requirement['status'] }) {
  const Icon = ICONS[status];
  return <Icon className={`status-icon ${status}`} role="img" aria-label={useText()(messages[status])} />;
}

interface RequirementsProps {
  result: CheckView;
  onLine(at: SourceLine): void;
  onReplay(replay: string): void;
}

/** Each requirement with its evidence and hint, those not met first, and then the warnings. */
export function Requirements({ result, onLine, onReplay }: RequirementsProps) {
  const t = useText();
  const lineLink = (at?: SourceLine) =>
    at && (
      <Link small onClick={() => onLine(at)}>
        {t(messages.line(at.line))}
      </Link>
    );
  return (
    <ul className="requirements">
      {result.requirements.toSorted(failedFirst).map(({ id, title, status, evidence, hint, at, replay }) => (
        <li key={id} data-status={status}>
          <StatusIcon status={status} />
          <div className="row wrap">
            <strong className="grow">{t(title)}</strong>
            {lineLink(at)}
            {replay && (
              <Link small onClick={() => onReplay(replay)}>
                {t(messages.watch)}
              </Link>
            )}
          </div>
          <p>{t(evidence)}</p>
          {hint && (
            <p className="hint">
              <Lightbulb />
              {t(hint)}
            </p>
          )}
        </li>
      ))}
      {result.warnings.map(({ message, at }, index) => (
        <li key={index}>
          <TriangleAlert className="status-icon warning" />
          <div className="row wrap">
            <strong className="grow">{t(messages.warning)}</strong>
            {lineLink(at)}
          </div>
          <p>{t(message)}</p>
        </li>
      ))}
    </ul>
  );
}
