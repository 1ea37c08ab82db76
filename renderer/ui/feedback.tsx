import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Label, ProgressBar } from 'react-aria-components';

export type Tone = 'neutral' | 'info' | 'ok' | 'warning' | 'danger';

const toneIcons = { neutral: Info, info: Info, ok: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

interface Toned {
  readonly tone: Tone;
  readonly children: ReactNode;
}

export function Badge({ tone, children }: Toned) {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

export function Banner({ tone, children, actions }: Toned & { readonly actions?: ReactNode }) {
  const Icon = toneIcons[tone];
  return (
    <div className={`banner tone-${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon />
      <div className="grow">{children}</div>
      {actions}
    </div>
  );
}

interface EmptyProps {
  readonly title?: ReactNode;
  /** What to do next. */
  readonly children?: ReactNode;
  readonly actions?: ReactNode;
}

export function EmptyState({ title, children, actions }: EmptyProps) {
  return (
    <div className="empty-state">
      {title && <strong className="row">{title}</strong>}
      {children && <p>{children}</p>}
      {actions && <div className="row wrap">{actions}</div>}
    </div>
  );
}

export function Spinner() {
  return <LoaderCircle className="spinner" />;
}

export function Progress({ label, fraction }: { readonly label: string; readonly fraction: number }) {
  return (
    <ProgressBar className="field" value={fraction * 100}>
      <Label className="field-label">{label}</Label>
      <div className="progress-track">
        <div style={{ width: `${fraction * 100}%` }} />
      </div>
    </ProgressBar>
  );
}
