import './instructor.css';
import { GraduationCap, Lock } from 'lucide-react';
import { useCourse } from '../app-state';
import { IconButton, Link } from '../components';
import { useText } from '../language';
import { buttonFor, type Feature, openPage } from '../shell';
import { InstructorPage } from './instructor-page';
import { messages } from './messages';
import { INSTRUCTOR_PAGE, lock, unlockInstructor } from './mode';

export { unlockInstructor } from './mode';

function InstructorButton() {
  const unlocked = useCourse((course) => course.unlocked);
  return <IconButton icon={GraduationCap} {...buttonFor('instructor.open')} aria-pressed={unlocked} />;
}

/** A reminder, so that nobody walks away from an unlocked PC. */
function UnlockedStatus() {
  const t = useText();
  if (!useCourse((course) => course.unlocked)) return null;
  return (
    <span className="row">
      <GraduationCap />
      {t(messages.modeOn)}
      <Link onClick={lock}>{t(messages.leave)}</Link>
    </span>
  );
}

export const instructor: Feature = {
  commands: [
    {
      id: 'instructor.open',
      title: messages.instructorMode,
      icon: GraduationCap,
      menu: ['file', 5],
      run: async () => (await unlockInstructor()) && openPage(INSTRUCTOR_PAGE),
    },
    {
      id: 'instructor.lock',
      title: messages.lock,
      icon: Lock,
      enabled: () => useCourse.getState().unlocked,
      run: lock,
    },
  ],
  pages: [
    {
      id: INSTRUCTOR_PAGE,
      icon: GraduationCap,
      title: () => messages.instructor,
      View: InstructorPage,
      wide: true,
      transient: true,
    },
  ],
  slots: { toolbarEnd: InstructorButton, status: UnlockedStatus },
};
