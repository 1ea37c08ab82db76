import { Folder } from 'lucide-react';
import { StateMark } from '../plexes/state-mark';
import type { NavigatorNode } from '../workbench/registry';

export function NodeLabel({ node: { state, icon: Icon = Folder, label, kind } }: { readonly node: NavigatorNode }) {
  return (
    <span className="node-label" data-kind={kind}>
      {state ? <StateMark state={state} /> : <Icon />}
      <span className="ellipsis">{label}</span>
    </span>
  );
}
