import type { ReactNode } from 'react';
import type { SimulatorStatus } from '@shared/simulator/status';

export interface SectionProps {
  readonly status: SimulatorStatus;
  /** Runs work that changes the simulator, showing progress and any failure. */
  readonly act: (work: () => Promise<void>) => void;
}

interface Props {
  readonly title: string;
  readonly aside?: ReactNode;
  readonly children: ReactNode;
}

export function Section({ title, aside, children }: Props) {
  return (
    <section className="simulator-section focus-ring" aria-label={title} tabIndex={-1}>
      <div className="row">
        <h3 className="grow">{title}</h3>
        {aside}
      </div>
      {children}
    </section>
  );
}
