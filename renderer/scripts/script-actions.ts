import { CircleCheck, FileOutput, ListVideo, Play, Save, StepForward, type LucideIcon } from 'lucide-react';
import { t } from './messages';
import { runScript } from './run-script';
import { exportJob, saveScript } from './save-script';
import { changeSession } from './sessions';

/** What can be done with the script in front: a button in its bar, and an action of the workbench. */
export interface ScriptAction {
  readonly id: 'runAll' | 'runSelection' | 'step' | 'checkAll' | 'save' | 'exportJob';
  readonly kind: 'run' | 'check' | 'file';
  readonly icon: LucideIcon;
  readonly keys?: string;
  readonly run: (instance: string) => unknown;
}

export const scriptActions: readonly ScriptAction[] = [
  { id: 'runAll', kind: 'run', icon: Play, keys: 'F9', run: (instance) => runScript(instance, 'all') },
  {
    id: 'runSelection',
    kind: 'run',
    icon: ListVideo,
    keys: 'Shift+F9',
    run: (instance) => runScript(instance, 'selection'),
  },
  { id: 'step', kind: 'run', icon: StepForward, keys: 'F8', run: (instance) => runScript(instance, 'step') },
  {
    id: 'checkAll',
    kind: 'check',
    icon: CircleCheck,
    keys: 'Shift+F8',
    run: (instance) => changeSession(instance, { panel: 'problems' }),
  },
  { id: 'save', kind: 'file', icon: Save, keys: 'Ctrl+S', run: saveScript },
  { id: 'exportJob', kind: 'file', icon: FileOutput, run: exportJob },
];

export const actionTitle = ({ id }: ScriptAction) => t(`${id}Action`);
