import { History, Settings, type LucideIcon } from 'lucide-react';
import { lazy, type ComponentType } from 'react';
import { msg, type Message } from '../../i18n/message';

export interface PageProps {
  readonly subject?: string;
}

interface Page {
  readonly title: Message;
  readonly icon: LucideIcon;
  readonly View: ComponentType<PageProps>;
}

export type PageName = 'history' | 'settings';

/** What a tab can show besides a script. */
export const PAGES: Readonly<Record<PageName, Page>> = {
  history: { title: msg('Run history'), icon: History, View: lazy(() => import('../history/history-page')) },
  settings: { title: msg('Settings'), icon: Settings, View: lazy(() => import('../settings/settings-page')) },
};
