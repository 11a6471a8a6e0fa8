import { useState } from 'react';
import type { Preferences } from '../../host';
import { LANGUAGES } from '../../text';
import { setPreferences, useApp } from '../app-state';
import {
  type Choice,
  Dialog,
  Segmented,
  SegmentedField,
  SelectField,
  showOverlay,
  Tabs,
  TextField,
  Toggle,
} from '../components';
import { useLanguage, useText } from '../language';
import { ZOOMS } from './appearance';
import { LANGUAGE_NAMES, messages, SWITCHES } from './messages';

export const LANGUAGE_CHOICES = LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }));
const THEMES: Choice<Preferences['theme']>[] = [
  { value: 'system', label: messages.system },
  { value: 'light', label: messages.light },
  { value: 'dark', label: messages.dark },
];
const SECTIONS = [
  { id: 'general', title: messages.general },
  { id: 'compiler', title: messages.compiler },
];

export function showSettings(): Promise<void> {
  return showOverlay((close) => <SettingsDialog onClose={close} />);
}

export function LanguageChoice() {
  return (
    <Segmented
      label={messages.language}
      choices={LANGUAGE_CHOICES}
      value={useLanguage()}
      onChange={(language) => setPreferences({ language })}
    />
  );
}

function SettingsDialog({ onClose }: { onClose(): void }) {
  const [section, setSection] = useState(SECTIONS[0].id);
  return (
    <Dialog title={messages.settings} size="medium" onClose={onClose}>
      <Tabs label={messages.settings} tabs={SECTIONS} selected={section} onSelect={setSection} />
      <div className="stack settings" role="tabpanel">
        {section === 'general' ? <General /> : <Compiler />}
      </div>
    </Dialog>
  );
}

function General() {
  const { language, theme, zoom, sound } = useApp((app) => app.preferences);
  return (
    <>
      <SegmentedField
        label={messages.language}
        choices={[{ value: 'system' as const, label: messages.system }, ...LANGUAGE_CHOICES]}
        value={language}
        onChange={(language) => setPreferences({ language })}
      />
      <SegmentedField
        label={messages.theme}
        choices={THEMES}
        value={theme}
        onChange={(theme) => setPreferences({ theme })}
      />
      <SelectField
        label={messages.zoom}
        choices={ZOOMS.map((value) => ({ value, label: `${Math.round(value * 100)}%` }))}
        value={zoom}
        onChange={(zoom) => setPreferences({ zoom })}
      />
      <Toggle label={messages.sound} checked={sound} onChange={(sound) => setPreferences({ sound })} />
    </>
  );
}

function Compiler() {
  const t = useText();
  const { switches, unitPath } = useApp((app) => app.preferences);
  const [pathText, setPathText] = useState(unitPath.join('; '));

  function changePath(text: string) {
    setPathText(text);
    const folders = text.split(';').map((folder) =>
      folder
        .trim()
        .replaceAll('\\', '/')
        .replace(/^(c:)?\/+|\/+$/gi, ''),
    );
    setPreferences({ unitPath: folders.filter(Boolean) });
  }

  return (
    <>
      <p className="muted">{t(messages.switchesHint)}</p>
      <div className="two-columns">
        {SWITCHES.map(({ letter, usual, label }) => (
          <Toggle
            key={letter}
            label={`${t(label)} ($${letter})`}
            checked={switches[letter] ?? usual}
            onChange={(on) => setPreferences({ switches: { ...switches, [letter]: on } })}
          />
        ))}
      </div>
      <TextField
        label={messages.unitPath}
        hint={messages.unitPathHint}
        maxLength={1000}
        value={pathText}
        onChange={changePath}
      />
    </>
  );
}
