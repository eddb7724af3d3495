import type { ReactNode } from 'react';

export default function NewReportPage(): ReactNode {
  return null;
}
