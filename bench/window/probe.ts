/** Electron loads this before the app. It plays one scene in the app's window, prints the figures, and quits. */
import { once } from 'node:events';
import { app } from 'electron';
import { type Scene, scenes } from './scenes';
import { Visitor } from './visitor';

const { scene, spawned }: { scene: Scene; spawned: number } = JSON.parse(String(process.env.DOSLAB_BENCH));

app.once('web-contents-created', async (_event, page) => {
  try {
    await once(page, 'dom-ready');
    console.log(JSON.stringify(await scenes[scene](new Visitor(page, spawned))));
    app.quit();
  } catch (error) {
    console.error(error);
    app.exit(1);
  }
});
