import { type ComponentProps, type ReactNode, useId } from 'react';
import { type Text, useText } from '../language';

export interface Choice<Value> {
  value: Value;
  label: Text;
  hint?: Text;
}

interface ChoiceProps<Value> {
  label: Text;
  choices: readonly Choice<Value>[];
  value: Value;
  disabled?: boolean;
  onChange(value: Value): void;
}

interface TextFieldProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: Text;
  hint?: Text;
  onChange(value: string): void;
}

export function TextField({ label, hint, onChange, ...rest }: TextFieldProps) {
  const t = useText();
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{t(label)}</label>
      <input
        id={id}
        className="input"
        spellCheck={false}
        autoComplete="off"
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChange(event.target.value)}
        {...rest}
      />
      {hint && (
        <p id={`${id}-hint`} className="muted small">
          {t(hint)}
        </p>
      )}
    </div>
  );
}

export function Select<Value>({ label, choices, value, disabled, onChange }: ChoiceProps<Value>) {
  const t = useText();
  return (
    <select
      className="input"
      aria-label={t(label)}
      title={t(label)}
      disabled={disabled}
      value={choices.findIndex((choice) => choice.value === value)}
      onChange={(event) => onChange(choices[event.target.selectedIndex].value)}
    >
      {choices.map((choice, index) => (
        <option key={String(choice.value)} value={index}>
          {t(choice.label)}
        </option>
      ))}
    </select>
  );
}

/** A few choices side by side, of which one is on. */
export function Segmented<Value>({ label, choices, value, disabled, onChange }: ChoiceProps<Value>) {
  const t = useText();
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={t(label)}>
      {choices.map((choice) => (
        <label key={String(choice.value)} title={choice.hint && t(choice.hint)}>
          <input
            type="radio"
            name={name}
            disabled={disabled}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
          />
          {t(choice.label)}
        </label>
      ))}
    </div>
  );
}

/** The same two with their label in sight above them, as in a form. */
export const SelectField = <Value,>(props: ChoiceProps<Value>) => (
  <Captioned label={props.label}>
    <Select {...props} />
  </Captioned>
);

export const SegmentedField = <Value,>(props: ChoiceProps<Value>) => (
  <Captioned label={props.label}>
    <Segmented {...props} />
  </Captioned>
);

function Captioned({ label, children }: { label: Text; children: ReactNode }) {
  return (
    <div className="field">
      <span aria-hidden>{useText()(label)}</span>
      {children}
    </div>
  );
}

interface ToggleProps {
  label: Text;
  checked: boolean;
  disabled?: boolean;
  /** For a table, where the row already says what the switch is for. */
  hideLabel?: boolean;
  onChange(checked: boolean): void;
}

export function Toggle({ label, checked, disabled, hideLabel, onChange }: ToggleProps) {
  return (
    <label className="toggle">
      <input
        type="checkbox"
        role="switch"
        aria-checked={checked}
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span className={hideLabel ? 'visually-hidden' : undefined}>{useText()(label)}</span>
    </label>
  );
}
