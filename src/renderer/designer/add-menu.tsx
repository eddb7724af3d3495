import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button';
import { Menu, type MenuEntry } from '../ui/menu';

export function AddMenu({
  label,
  entries,
}: {
  readonly label: string;
  readonly entries: readonly MenuEntry[];
}): ReactNode {
  return (
    <div>
      <Menu entries={entries}>
        <Button icon={Plus} disabled={entries.length === 0}>
          {label}
        </Button>
      </Menu>
    </div>
  );
}
