import './editor.css';
import { RefreshCw, SquareTerminal } from 'lucide-react';
import { effectOf } from '@shared/commands/effect';
import { parseWait } from '@shared/settings';
import { useOpenParts } from '../workbench/parts';
import type { Feature } from '../workbench/registry';
import { editorPart, openEditor, runInTab } from './editor';
import { t } from './messages';
import { sentCommands } from './sent-commands';
import { orderOf, sessionOf } from './sessions';

export const feature: Feature = {
  parts: [editorPart],
  actions: [
    {
      id: 'editor.new',
      title: t('editor'),
      icon: SquareTerminal,
      keys: 'Ctrl+E',
      placements: [
        { menu: 'file', order: 10 },
        { menu: 'toolbar', order: 20 },
      ],
      run: ({ target }) => openEditor(target),
    },
    {
      id: 'editor.new-for-node',
      title: t('editor'),
      icon: SquareTerminal,
      palette: false,
      placements: [{ menu: 'navigator', order: 30 }],
      when: ({ node }) => node?.plex !== undefined && (node.route !== undefined || node.kind === 'plex'),
      run: ({ target }) => openEditor(target),
    },
    {
      id: 'editor.run-again',
      title: t('runAgain'),
      icon: RefreshCw,
      keys: 'F5',
      placements: [{ menu: 'imsplex', order: 50 }],
      when: ({ result, node, part = '' }) =>
        !node && sessionOf(part).result?.origin.kind === 'command' && effectOf(result?.command ?? '') === 'query',
      run: ({ result, part = '' }) => {
        const order = result && orderOf(result);
        if (!order || sessionOf(part).runId) return undefined;
        return runInTab(part, { ...order, waitSeconds: parseWait(String(useOpenParts.getState()[part]?.params.wait)) });
      },
    },
  ],
  start: sentCommands.load,
};
