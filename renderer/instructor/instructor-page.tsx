import { FileCog, LayoutGrid, Lock, Upload, Users } from 'lucide-react';
import { useState } from 'react';
import { useCourse } from '../app-state';
import { Button, Empty, Notice, Tabs } from '../components';
import { useText } from '../language';
import { buttonFor, Slot } from '../shell';
import { CourseFileSection, importCourse } from './course-file-section';
import { messages } from './messages';
import { unlockInstructor } from './mode';
import { RosterSection } from './roster-section';
import { VariantsSection } from './variants-section';

const SECTIONS = [
  { id: 'variants', title: messages.variants, icon: LayoutGrid, View: VariantsSection },
  { id: 'roster', title: messages.roster, icon: Users, View: RosterSection },
  { id: 'file', title: messages.fileAndPassword, icon: FileCog, View: CourseFileSection },
];

export function InstructorPage() {
  const t = useText();
  const { unlocked, problem } = useCourse();
  const [section, setSection] = useState(SECTIONS[0]);
  if (!unlocked) {
    return (
      <Empty icon={Lock} text={messages.locked}>
        <Button look="primary" label={messages.unlock} onClick={unlockInstructor} />
      </Empty>
    );
  }
  return (
    <div className="page instructor">
      <div className="row wrap">
        <h2 className="grow">{t(messages.instructorMode)}</h2>
        <Slot name="instructorActions" />
        <Button icon={Lock} {...buttonFor('instructor.lock')} />
      </div>
      {problem && (
        <Notice
          tone="danger"
          text={problem}
          actions={<Button icon={Upload} label={messages.import} onClick={importCourse} />}
        />
      )}
      <Tabs
        label={messages.instructorMode}
        tabs={SECTIONS}
        selected={section.id}
        onSelect={(chosen) => setSection(SECTIONS.find(({ id }) => id === chosen) ?? section)}
      />
      {/* A course file that cannot be read is never written, so nothing here could be saved. */}
      <div role="tabpanel" aria-label={t(section.title)}>
        <fieldset className="stack" disabled={problem !== null}>
          <section.View />
        </fieldset>
      </div>
    </div>
  );
}
