import { PanelRightClose, PanelRightOpen } from 'lucide-react';
import { type MouseEvent, useEffect, useRef } from 'react';
import { IconButton, Tabs } from '../components';
import { useText } from '../language';
import { buttonFor } from './commands';
import { focusPane, useLayout } from './layout';
import { messages } from './messages';
import { activeTab, closeTab, parseTab, selectTab, usePages, useTabMarks } from './pages';
import { Guard, Slot } from './slot';

/** The middle of the window: the open tabs, and the page that shows. */
export function PagesPane() {
  const t = useText();
  const pages = usePages();
  const marks = useTabMarks();
  const machineOpen = useLayout((layout) => layout.machineOpen);
  const selected = activeTab(pages);
  const shown = parseTab(selected);
  const tabs = pages.tabs.flatMap((id) => {
    const open = parseTab(id);
    return open ? { id, title: open.page.title(open.argument), icon: open.page.icon, mark: marks[id] } : [];
  });
  const pane = useRef<HTMLElement>(null);
  const title = shown ? `${t(shown.page.title(shown.argument))} — doslab` : 'doslab';

  useEffect(() => {
    document.title = title;
    // The keyboard was in the page that has just gone.
    if (document.activeElement === document.body && selected) focusPane(pane.current);
  }, [title, selected]);

  const focusIfClicked = ({ detail }: MouseEvent) => detail > 0 && setTimeout(() => focusPane(pane.current));

  return (
    <section ref={pane} className="pane pages" aria-label={t(messages.editor)}>
      {shown ? (
        <>
          <div className="row pane-head" role="none" onClick={focusIfClicked}>
            <Tabs label={messages.openTabs} tabs={tabs} selected={selected} onSelect={selectTab} onClose={closeTab} />
            <span className="grow" />
            {!shown.page.wide && (
              <IconButton icon={machineOpen ? PanelRightClose : PanelRightOpen} {...buttonFor('view.machine')} />
            )}
          </div>
          <div key={selected} className="pane-body" role="tabpanel" aria-label={t(shown.page.title(shown.argument))}>
            <Guard>
              <shown.page.View argument={shown.argument} />
            </Guard>
          </div>
        </>
      ) : (
        <Slot name="start" />
      )}
    </section>
  );
}
