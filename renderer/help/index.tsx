/** The Help menu's own dialogs: the list of keys, and what this program is made of. */
import './help.css';
import { Info, Keyboard } from 'lucide-react';
import { useState } from 'react';
import { useApp } from '../app-state';
import { Button, Dialog, showOverlay } from '../components';
import { call } from '../host';
import { useText } from '../language';
import { contributed, type Feature, KeyList, keysOf, Logo, menus } from '../shell';
import { messages } from './messages';

/** The commands of each menu, and then those that are in none. */
function keyGroups() {
  const inMenus = menus().map(({ title, groups }) => ({ title, commands: groups.flat() }));
  return [...inMenus, { title: messages.otherKeys, commands: contributed('commands').filter(({ menu }) => !menu) }];
}

function KeysDialog({ onClose }: { onClose(): void }) {
  const t = useText();
  return (
    <Dialog title={messages.keys} size="large" onClose={onClose}>
      <p className="muted">{t(messages.keysHint)}</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className="key-columns" tabIndex={0}>
        {keyGroups().map(({ title, commands }) => (
          <section key={title.en}>
            <h3>{t(title)}</h3>
            <KeyList commands={commands.filter((command) => keysOf(command).length > 0)} />
          </section>
        ))}
      </div>
    </Dialog>
  );
}

function AboutDialog({ onClose }: { onClose(): void }) {
  const t = useText();
  const version = useApp((app) => app.version);
  const [licences, setLicences] = useState<string>();
  return (
    <Dialog title={messages.about} size="medium" onClose={onClose}>
      <div className="row about">
        <Logo />
        <div>
          <h3>doslab {version}</h3>
          <p>{t(messages.what)}</p>
        </div>
      </div>
      <p className="muted">{t(messages.licence)}</p>
      {licences === undefined ? (
        <div>
          <Button label={messages.licences} onClick={async () => setLicences(await call('app.licences', {}))} />
        </div>
      ) : (
        <textarea className="input licences" readOnly rows={16} aria-label={t(messages.licences)} value={licences} />
      )}
    </Dialog>
  );
}

export const help: Feature = {
  commands: [
    {
      id: 'help.keys',
      title: messages.keys,
      icon: Keyboard,
      menu: ['help', 0],
      keys: ['Shift+F1'],
      run: () => showOverlay((close) => <KeysDialog onClose={close} />),
    },
    {
      id: 'help.about',
      title: messages.about,
      icon: Info,
      menu: ['help', 1],
      run: () => showOverlay((close) => <AboutDialog onClose={close} />),
    },
  ],
};
