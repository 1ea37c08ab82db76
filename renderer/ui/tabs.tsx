import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';

interface Props<Id extends string> {
  readonly label: string;
  readonly tabs: readonly {
    readonly id: Id;
    readonly label: ReactNode;
    readonly content: ReactNode;
    /** Stays mounted behind the others, keeping its state. */
    readonly keep?: boolean;
  }[];
  readonly selected: Id;
  readonly onSelect: (id: Id) => void;
  /** Shown to the right of the tabs. */
  readonly aside?: ReactNode;
}

export function Tabs<Id extends string>({ label, tabs, selected, onSelect, aside }: Props<Id>) {
  return (
    <Aria.Tabs className="fill tabs" selectedKey={selected} onSelectionChange={(key) => onSelect(key as Id)}>
      <div className="tab-bar">
        <Aria.TabList aria-label={label} className="tab-list">
          {tabs.map((tab) => (
            <Aria.Tab key={tab.id} id={tab.id} className="tab">
              {tab.label}
            </Aria.Tab>
          ))}
        </Aria.TabList>
        <span className="grow" />
        {aside}
      </div>
      {tabs.map((tab) => (
        <Aria.TabPanel key={tab.id} id={tab.id} className="fill tab-panel" shouldForceMount={tab.keep}>
          {tab.content}
        </Aria.TabPanel>
      ))}
    </Aria.Tabs>
  );
}
