import type { ReactNode } from 'react';
import { Tabs } from '../components';
import { type Text, useText } from '../language';
import type { Panel } from './feature';
import { paneSize } from './layout';
import { Guard } from './slot';

interface PanelPaneProps {
  label: Text;
  className: string;
  share: number;
  panels: Panel[];
  selected: string;
  children?: ReactNode;
  onSelect(id: string): void;
}

/** The sidebar or the dock: a row of tabs, and the panel that is chosen. */
export function PanelPane({ label, className, share, panels, selected, children, onSelect }: PanelPaneProps) {
  const t = useText();
  const panel = panels.find(({ id }) => id === selected) ?? panels.at(0);
  return (
    <section className={`pane ${className}`} aria-label={t(label)} style={paneSize(share)}>
      <div className="row pane-head">
        <Tabs label={label} tabs={panels} selected={panel?.id} onSelect={onSelect} />
        {children}
      </div>
      {panel && (
        <div key={panel.id} className="pane-body" role="tabpanel" aria-label={t(panel.title)}>
          <Guard>
            <panel.View />
          </Guard>
        </div>
      )}
    </section>
  );
}
