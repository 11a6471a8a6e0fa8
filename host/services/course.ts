import { courseFormat, dealVariants, findInRoster, offeredVariants, rosterSpreadsheet } from '../../assignments';
import { decodeText, UserError } from '../../text';
import type { App } from '../app';
import { COURSE_FILE } from '../places';
import {
  changeCourse,
  findCourse,
  hashPassword,
  isPassword,
  replaceCourse,
  requireCourse,
} from '../profile/course-file';
import { messages } from '../profile/messages';
import type { CourseState, courseCalls, Handlers } from '../protocol';
import { given } from './given';

export function requireInstructor(app: App): void {
  if (!app.unlocked) throw new UserError(messages.locked);
}

export function courseHandlers(app: App): Handlers<typeof courseCalls> {
  const { places } = app;
  const state = (): CourseState => {
    const { course, ...file } = findCourse(places);
    const { password, ...settings } = course;
    return { ...file, settings, hasPassword: password !== null, unlocked: app.unlocked };
  };
  const changed = () => {
    app.machine.reconfigure();
    const now = state();
    app.emit('course.changed', now);
    return now;
  };
  const instructorsCourse = () => {
    requireInstructor(app);
    return requireCourse(places);
  };

  return {
    'course.state': state,
    'course.dealtVariant': ({ name, group }) => findInRoster(state().settings.roster, name, group)?.variant ?? null,
    'course.unlock': ({ password }) => {
      const hash = findCourse(places).course.password;
      if (hash && !isPassword(password, hash)) throw new UserError(messages.wrongPassword);
      app.unlocked = true;
      return changed();
    },
    'course.lock': () => {
      app.unlocked = false;
      return changed();
    },
    'course.update': (changes) => {
      requireInstructor(app);
      changeCourse(places, given(changes));
      return changed();
    },
    'course.setPassword': ({ password }) => {
      requireInstructor(app);
      changeCourse(places, { password: password === '' ? null : hashPassword(password) });
      return changed();
    },
    'course.deal': ({ roster, shuffle }) => {
      const course = instructorsCourse();
      const offered = offeredVariants(course).map(({ number }) => number);
      const list = typeof roster === 'string' ? roster : decodeText(roster).text;
      return dealVariants(list, offered, shuffle ? Math.random : undefined, course.roster);
    },
    'course.exportRoster': () => ({
      name: 'roster.csv',
      bytes: rosterSpreadsheet(instructorsCourse().roster, app.language),
    }),
    'course.export': () => ({ name: COURSE_FILE, bytes: courseFormat.encode(instructorsCourse()) }),
    'course.import': ({ name, bytes }) => {
      requireInstructor(app);
      replaceCourse(places, courseFormat.decode(bytes, name));
      return changed();
    },
  };
}
