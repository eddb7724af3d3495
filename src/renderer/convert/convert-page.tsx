import type { ReactNode } from 'react';

export default function ConvertPage(): ReactNode {
  return null;
}
