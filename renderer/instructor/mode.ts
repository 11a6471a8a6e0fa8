/** Entering and leaving instructor mode. */
import { acceptCourse, useCourse } from '../app-state';
import { askText } from '../components';
import { call } from '../host';
import { replaceTab, tabId } from '../shell';
import { messages } from './messages';

export const INSTRUCTOR_PAGE = 'instructor';

/** Turns instructor mode on, asking for the password if there is one. Resolves with whether it is on. */
export async function unlockInstructor(): Promise<boolean> {
  const { unlocked, hasPassword } = useCourse.getState();
  const accept = async (password: string) => acceptCourse(await call('course.unlock', { password }));
  if (!unlocked && !hasPassword) await accept('');
  else if (!unlocked)
    await askText({
      title: messages.instructorMode,
      label: messages.password,
      confirm: messages.unlock,
      secret: true,
      accept,
    });
  return useCourse.getState().unlocked;
}

export async function lock(): Promise<void> {
  replaceTab(tabId(INSTRUCTOR_PAGE));
  await acceptCourse(await call('course.lock', {}));
}
