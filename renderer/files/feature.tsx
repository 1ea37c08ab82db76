import './files.css';
import { ClipboardPaste, FolderOpen } from 'lucide-react';
import { pickFiles } from '../host/pick-files';
import { showDialog } from '../ui/overlays';
import type { Feature } from '../workbench/registry';
import { PasteDialog } from './dialogs';
import { listenForDrops, listenForPastes } from './drop-and-paste';
import { t } from './messages';
import { openFile, openFiles, pastedFile } from './open-files';

export const feature: Feature = {
  actions: [
    {
      id: 'files.open',
      title: t('open'),
      detail: t('openDetail'),
      icon: FolderOpen,
      keys: 'Ctrl+O',
      placements: [
        { menu: 'file', order: 20 },
        { menu: 'toolbar', order: 60 },
      ],
      run: async () => openFiles(await pickFiles({ multiple: true })),
    },
    {
      id: 'files.open-text',
      title: t('openText'),
      icon: ClipboardPaste,
      placements: [{ menu: 'file', order: 22 }],
      run: () => showDialog((close) => <PasteDialog onSubmit={(text) => openFile(pastedFile(text))} onClose={close} />),
    },
  ],
  start: () => {
    listenForDrops();
    listenForPastes();
  },
};
