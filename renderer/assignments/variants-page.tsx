import { LayoutGrid } from 'lucide-react';
import { useApp } from '../app-state';
import { Badge, Empty } from '../components';
import { useText } from '../language';
import { MODE_NAMES } from '../machine';
import { showSidebar } from '../shell';
import { messages } from './messages';
import { showVariant, useVariants } from './progress';
import { JobList, TaskPicture } from './task-parts';

export function VariantsPage() {
  const t = useText();
  const variants = useVariants();
  const own = useApp((app) => String(app.student.variant));
  if (variants.length === 0) return <Empty icon={LayoutGrid} text={messages.noVariants} />;
  return (
    <div className="page gallery-page">
      <div>
        <h2>{t(messages.variants)}</h2>
        <p className="muted">{t(messages.galleryHint)}</p>
      </div>
      <ul className="gallery">
        {variants.map((task) => (
          <li key={task.id} className="stack" data-own={task.id === own}>
            <TaskPicture task={task} />
            <h3 className="row wrap">
              <button
                type="button"
                onClick={() => {
                  showSidebar('assignments');
                  showVariant(task);
                }}
              >
                {t(task.title)}
              </button>
              {task.id === own && <Badge tone="info" label={messages.yours} />}
            </h3>
            <p className="muted small">{t(MODE_NAMES[task.mode])}</p>
            <JobList jobs={task.jobs} brief />
          </li>
        ))}
      </ul>
    </div>
  );
}
