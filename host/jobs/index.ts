/** Work that is too slow for the thread that serves the window. A `Pool` runs these by name. */
import { checkingJobs } from './checking';
import { editorJobs } from './editor';
import { pictureJobs } from './picture';

export const jobs = { ...editorJobs, ...pictureJobs, ...checkingJobs };
export type Jobs = typeof jobs;
