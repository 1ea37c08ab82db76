import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton, ToggleButton, Toolbar as AriaToolbar, type ButtonProps } from 'react-aria-components';

interface Props extends Omit<ButtonProps, 'className' | 'children'> {
  readonly variant?: 'plain' | 'primary' | 'danger' | 'quiet' | 'link';
  readonly icon?: LucideIcon;
  /** Shown on hover. */
  readonly hint?: string;
  readonly className?: string;
  readonly children?: ReactNode;
}

export function Button({ variant = 'plain', icon: Icon, hint, className = '', children, ...rest }: Props) {
  return (
    <AriaButton
      className={`button ${variant} ${className}`}
      render={(dom) => <button {...dom} title={hint} />}
      {...rest}
    >
      {Icon && <Icon />}
      {children}
    </AriaButton>
  );
}

export function IconButton({ label, ...rest }: Props & { readonly label: string; readonly icon: LucideIcon }) {
  return <Button variant="quiet" className="icon" aria-label={label} hint={label} {...rest} />;
}

interface ToggleProps {
  readonly isSelected: boolean;
  readonly onChange: (isSelected: boolean) => void;
  readonly isDisabled?: boolean;
  readonly icon?: LucideIcon;
  readonly children: ReactNode;
}

export function Toggle({ icon: Icon, children, ...rest }: ToggleProps) {
  return (
    <ToggleButton className="button quiet" {...rest}>
      {Icon && <Icon />}
      {children}
    </ToggleButton>
  );
}

/** Buttons that share one tab stop. A bar that also holds fields is a plain `<div className="toolbar">`. */
export function Toolbar(props: { readonly label: string; readonly className?: string; readonly children: ReactNode }) {
  return (
    <AriaToolbar aria-label={props.label} className={props.className ?? 'toolbar'}>
      {props.children}
    </AriaToolbar>
  );
}
