import { Eye, FileCode, Link2, ListOrdered, Table2, type LucideIcon } from 'lucide-react';
import type { TableKind } from '../../database/catalogue/entries';
import { msg, type Message } from '../../i18n/message';

export const TABLE_KINDS: Readonly<Record<TableKind, { readonly icon: LucideIcon; readonly label: Message }>> = {
  table: { icon: Table2, label: msg('Table') },
  view: { icon: Eye, label: msg('View of tables') },
  logical: { icon: ListOrdered, label: msg('Logical file') },
  alias: { icon: Link2, label: msg('Alias') },
  source: { icon: FileCode, label: msg('Source file') },
};
