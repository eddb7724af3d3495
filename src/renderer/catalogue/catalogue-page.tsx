import type { ReactNode } from 'react';

export default function CataloguePage(): ReactNode {
  return null;
}
