import type { ReactNode } from 'react';

export function EditorServices(): ReactNode {
  return null;
}
