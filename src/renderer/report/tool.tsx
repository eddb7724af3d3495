import type { ReactNode } from 'react';
import { Button, type ButtonProps } from '../ui/button';

/** A toolbar's button. Where room is short, only its icon shows. */
export function Tool({ name, ...rest }: ButtonProps & { readonly name: string }): ReactNode {
  return (
    <Button look="quiet" title={name} {...rest} className={`tool ${rest.className ?? ''}`}>
      <span className="tool-name">{name}</span>
    </Button>
  );
}
