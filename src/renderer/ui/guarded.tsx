import { Component, Suspense, type ReactNode } from 'react';
import { msg, type Message } from '../../i18n/message';
import { reasonOf } from '../../i18n/user-error';
import { Banner } from './banner';
import { Button } from './button';
import { words } from './words';

/** Lets its content load late, and keeps a fault in it from taking the rest of the window along. */
export class Guarded extends Component<{ readonly children: ReactNode }, { readonly cause?: Message }> {
  override state: { readonly cause?: Message } = {};

  static getDerivedStateFromError(error: unknown): { readonly cause: Message } {
    return { cause: reasonOf(error) };
  }

  override render(): ReactNode {
    const { cause } = this.state;
    if (!cause) return <Suspense>{this.props.children}</Suspense>;
    const retry = <Button onClick={() => this.setState({ cause: undefined })}>{words(msg('Try again'))}</Button>;
    return (
      <Banner tone="error" actions={retry}>
        {words(msg('This part of the window cannot be shown: {cause}', { cause }))}
      </Banner>
    );
  }
}
