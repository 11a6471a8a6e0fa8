import { X } from 'lucide-react';
import { IconButton, Overlays, Splitter, Toasts } from '../components';
import { useText } from '../language';
import { contributed } from './feature';
import { paneSize, showDock, showSidebar, togglePane, useLayout } from './layout';
import { messages } from './messages';
import { showsWidePage, usePages } from './pages';
import { PagesPane } from './pages-pane';
import { PanelPane } from './panel-pane';
import { Slot } from './slot';
import { TopBar } from './top-bar';

/** The frame of the window. All that fills it comes from the features. */
export function Window() {
  const t = useText();
  const layout = useLayout();
  const wide = usePages(showsWidePage);
  const machineShows = layout.machineOpen && !wide;
  return (
    <div className="window">
      <TopBar />
      <main className="split">
        {layout.sidebarOpen && (
          <>
            <PanelPane
              label={messages.sidebar}
              className="sidebar"
              share={layout.sidebarShare}
              panels={contributed('sidebar')}
              selected={layout.sidebarPanel}
              onSelect={showSidebar}
            />
            <Splitter
              label={messages.sidebarWidth}
              pane="left"
              share={layout.sidebarShare}
              min={0.12}
              max={0.4}
              onChange={(sidebarShare) => useLayout.setState({ sidebarShare })}
            />
          </>
        )}
        <div className="split vertical grow">
          <div className="split">
            <PagesPane />
            {machineShows && (
              <Splitter
                label={messages.screenWidth}
                pane="right"
                share={layout.machineShare}
                min={0.25}
                max={0.8}
                onChange={(machineShare) => useLayout.setState({ machineShare })}
              />
            )}
            <section
              className="pane machine"
              aria-label={t(messages.computer)}
              hidden={!machineShows}
              style={paneSize(layout.machineShare)}
            >
              <Slot name="machine" />
            </section>
          </div>
          {layout.dockOpen && !wide && (
            <>
              <Splitter
                label={messages.dockHeight}
                pane="below"
                share={layout.dockShare}
                min={0.15}
                max={0.75}
                onChange={(dockShare) => useLayout.setState({ dockShare })}
              />
              <PanelPane
                label={messages.dock}
                className="dock"
                share={layout.dockShare}
                panels={contributed('dock')}
                selected={layout.dockPanel}
                onSelect={showDock}
              >
                <span className="grow" />
                <Slot name="dockActions" />
                <IconButton icon={X} label={messages.hideDock} onClick={() => togglePane('dockOpen')} />
              </PanelPane>
            </>
          )}
        </div>
      </main>
      <footer className="row status-bar">
        <Slot name="status" />
        <span className="grow" />
        <Slot name="statusEnd" />
      </footer>
      <Toasts />
      <Overlays />
    </div>
  );
}
