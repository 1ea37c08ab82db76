import { Component, type ReactNode } from 'react';
import { messageOf } from '@shared/errors';
import { Button } from './button';
import { EmptyState } from './feedback';
import { t } from './messages';

interface Props {
  readonly children: ReactNode;
  /** Replaces the usual explanation, where there is no room for one. */
  readonly onError?: (error: unknown) => void;
}

export class ErrorBoundary extends Component<Props, { readonly failure?: string }> {
  override state: { readonly failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError?.(error);
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    if (this.props.onError) return null;
    const retry = <Button onPress={() => this.setState({ failure: undefined })}>{t('tryAgain')}</Button>;
    return (
      <EmptyState title={t('failedHere')} actions={retry}>
        {this.state.failure}
        <br />
        {t('othersWork')}
      </EmptyState>
    );
  }
}
