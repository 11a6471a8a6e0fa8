import './assignments.css';
import { LayoutGrid, ListChecks } from 'lucide-react';
import { remember } from '../app-state';
import { on } from '../host';
import { type Feature, openPage } from '../shell';
import { AssignmentsPanel } from './assignments-panel';
import { messages } from './messages';
import { followRoster, noteRun, usePanel } from './progress';
import { StartPage } from './start-page';
import { VariantsPage } from './variants-page';

export { openTask, setStepDone, useTask, useVariants } from './progress';
export { JobList } from './task-parts';

export const assignments: Feature = {
  commands: [
    {
      id: 'lab.variants',
      title: messages.allVariants,
      icon: LayoutGrid,
      menu: ['view', 0],
      run: () => openPage('variants'),
    },
  ],
  sidebar: [{ id: 'assignments', title: messages.lab, icon: ListChecks, View: AssignmentsPanel }],
  pages: [
    {
      id: 'variants',
      icon: LayoutGrid,
      title: () => messages.variants,
      View: VariantsPage,
      wide: true,
      transient: true,
    },
  ],
  slots: { start: StartPage },
  start() {
    remember('assignments', usePanel);
    followRoster();
    on('machine.ended', noteRun);
  },
};
