import { catalogueHandlers } from '../catalogue/handlers';
import { connectionHandlers } from '../connections/handlers';
import { convertHandlers } from '../convert/handlers';
import { designHandlers } from '../design/handlers';
import { editingHandlers } from '../editing/handlers';
import { historyHandlers } from '../history/handlers';
import { runHandlers } from '../runs/handlers';
import { scriptHandlers } from '../scripts/handlers';
import { sharingHandlers } from '../sharing/handlers';
import { viewHandlers } from '../view/handlers';
import { appHandlers } from './app-handlers';

/** The whole API. The window's types are derived from it. */
export const HANDLERS = {
  ...appHandlers,
  ...scriptHandlers,
  ...connectionHandlers,
  ...runHandlers,
  ...historyHandlers,
  ...viewHandlers,
  ...editingHandlers,
  ...catalogueHandlers,
  ...designHandlers,
  ...convertHandlers,
  ...sharingHandlers,
};
