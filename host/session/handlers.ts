import { type Build, decodeReplay } from '../../lab';
import { writeExe } from '../building';
import type { Inspector } from '../inspect/inspector';
import type { BuildOutcome, Handlers, machineCalls } from '../protocol';
import type { Session } from './session';

export function machineHandlers(session: Session, inspector: Inspector): Handlers<typeof machineCalls> {
  return {
    'machine.attach': () => {
      session.showAll();
      return session.status;
    },
    'machine.run': ({ path, arguments: tail, replay: text, halt }) => {
      const replay = text === undefined ? undefined : decodeReplay(text);
      const build = session.build(path);
      if (build.kind === 'program') {
        session.start(build.program, { arguments: tail, replay });
        if (halt) inspector.haltAt(halt);
      }
      return outcomeOf(build);
    },
    'machine.build': ({ path, write }) => {
      const build = session.build(path);
      if (write && build.kind === 'program') writeExe(session.workspace.drive(), build.program);
      return outcomeOf(build);
    },
    'machine.stop': () => session.stop(),
    'machine.reset': () => session.reset(),
    'machine.pause': ({ paused }) => (paused ? session.pause() : session.resume()),
    'machine.setSpeed': ({ speed }) => session.setSpeed(speed),
    'machine.setMode': ({ mode }) => session.setMode(mode),
    'machine.drawn': ({ pictures }) => session.drawn(pictures),
    'machine.input': ({ input }) => session.input(input),
  };
}

function outcomeOf(build: Build): BuildOutcome {
  if (build.kind !== 'program') return build;
  return { kind: 'program', exe: build.program.path, size: build.program.image.length, warnings: build.warnings };
}
