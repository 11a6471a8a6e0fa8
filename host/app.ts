import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { BuildOptions } from '../lab';
import { version } from '../package.json';
import type { Language, Message } from '../text';
import type { Desktop } from './desktop';
import { makeFolder, realPath, sweepUnfinished } from './disk/files';
import { explain } from './failure';
import type { EditorJobs } from './jobs/editor';
import type { Places } from './places';
import { findCourse } from './profile/course-file';
import { Settings } from './profile/settings';
import type { AppState, Emit } from './protocol';
import { Supervisor } from './session/supervisor';
import { Pool } from './threads/pool';
import { watchFolder } from './workspace/watch';
import { Workspace } from './workspace/workspace';

/** The editor's worker is slow to start and soon wanted again. */
const EDITOR_IDLE_MS = 300_000;

export interface AppOptions {
  places: Places;
  /** The system's, such as `ru-RU`. */
  locale: string;
  desktop?: Desktop;
}

/** All that the services share: who is working, in which folder, and the threads that work for them. */
export class App {
  readonly places: Places;
  readonly desktop?: Desktop;
  readonly settings: Settings;
  readonly machine: Supervisor;
  /** The editor has a thread to itself, so that it never waits behind a class being graded. */
  readonly editorPool: Pool<EditorJobs>;
  readonly pool: Pool;
  workspace: Workspace;
  /** Instructor mode is on. */
  unlocked = false;
  /** A file of the workspace that the system has asked us to open. */
  fileToOpen: string | null = null;
  private readonly locale: string;
  private readonly problems: Message[];
  private stopWatching = async () => {};

  constructor(
    { places, locale, desktop }: AppOptions,
    readonly emit: Emit,
  ) {
    this.places = places;
    this.locale = locale;
    this.desktop = desktop;
    this.settings = new Settings(places);
    this.problems = this.settings.problem ? [this.settings.problem] : [];
    this.editorPool = new Pool(places.code, 1, EDITOR_IDLE_MS, 'editor-worker.cjs');
    this.pool = new Pool(places.code);
    this.machine = new Supervisor(
      () => ({ root: this.workspace.root, places }),
      () => ({ language: this.language, build: this.buildOptions, course: findCourse(places).course }),
      emit,
    );
    this.workspace = new Workspace(this.settings.student.folder, places);
    try {
      this.openOwnFolder();
    } catch (error) {
      // The window still opens, so that another folder can be chosen.
      this.problems.push(explain(error));
    }
  }

  get language(): Language {
    return this.settings.language(this.locale);
  }

  get buildOptions(): BuildOptions {
    const { switches, unitPath } = this.settings.preferences;
    return { switches, unitPath };
  }

  get state(): AppState {
    const { language, problems } = this;
    const { preferences, students, student } = this.settings;
    const folder = this.workspace.root;
    return { version, desktop: !!this.desktop, language, preferences, students, student, folder, problems };
  }

  /** Makes a change to the settings, and tells the machine and the window. One that cannot be saved still holds. */
  change(act: () => void): AppState {
    try {
      act();
    } finally {
      this.machine.reconfigure();
      this.emit('app.changed', this.state);
    }
    return this.state;
  }

  openOwnFolder(): void {
    makeFolder(this.settings.student.folder);
    this.openFolder(this.settings.student.folder);
  }

  openFolder(folder: string): void {
    const workspace = new Workspace(realPath(resolve(folder)), this.places);
    // Refuses a file, or a folder that may not be read, while the old workspace is still whole.
    workspace.folder.list('');
    sweepUnfinished(workspace.root);
    this.workspace = workspace;
    void this.stopWatching();
    this.stopWatching = watchFolder(workspace.root, (paths) => this.emit('files.changed', paths));
    this.machine.restart();
  }

  /** Opens any file of the computer. If it lies outside the workspace, its folder becomes drive C:. */
  openFile(file: string): void {
    const real = realPath(file);
    const inside = relative(this.workspace.root, real);
    const outside = isAbsolute(inside) || inside.split(sep).some((name) => name.startsWith('.'));
    if (outside) this.change(() => this.openFolder(dirname(real)));
    this.fileToOpen = outside ? basename(real) : inside.split(sep).join('/');
    this.emit('app.fileToOpen', null);
  }

  async close(): Promise<void> {
    this.machine.close();
    this.editorPool.close();
    this.pool.close();
    await this.stopWatching();
  }
}
