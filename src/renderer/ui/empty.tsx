import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

/** Stands where there is nothing to show yet, and says what to do. */
export function Empty({
  icon: Icon,
  children,
}: {
  readonly icon: LucideIcon;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      <Icon size={32} strokeWidth={1.25} aria-hidden />
      {children}
    </div>
  );
}
