/** Files from the desktop may be dropped anywhere in the window. */
import { FileInput } from 'lucide-react';
import { create } from 'zustand';
import { useText } from '../language';
import { folderUnder } from './files-panel';
import { importDropped } from './importing';
import { messages } from './messages';

/** The folder that would take the files which are held over the window. */
const useDropTarget = create<{ folder?: string }>(() => ({}));
const endDrag = () => useDropTarget.setState({ folder: undefined });

const filesOf = ({ dataTransfer }: DragEvent) => (dataTransfer?.types.includes('Files') ? dataTransfer : undefined);

export function acceptDrops(): void {
  addEventListener('dragover', (event) => {
    if (!filesOf(event)) return;
    event.preventDefault();
    useDropTarget.setState({ folder: folderUnder(event.target) });
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? endDrag());
  // A drag that is cancelled may end without a word. The pointer's own events come only when there is none.
  addEventListener('pointermove', endDrag);
  addEventListener('drop', (event) => {
    endDrag();
    const transfer = filesOf(event);
    if (!transfer) return;
    event.preventDefault();
    importDropped(transfer, folderUnder(event.target));
  });
}

export function DropHint() {
  const t = useText();
  const folder = useDropTarget((target) => target.folder);
  if (folder === undefined) return null;
  return (
    <div className="drop-hint">
      <p className="row">
        <FileInput />
        {t(messages.dropInto(`C:\\${folder.replaceAll('/', '\\')}`))}
      </p>
    </div>
  );
}
