import { screen, type BrowserWindow, type Rectangle } from 'electron';
import type { Message } from '../i18n/message';
import type { StoredFile } from '../system/stored-file';
import { onScreen, placeFile, type Place } from './place';

const SETTLED_MS = 1000;

/** The window's size and place from one start to the next. */
export class RememberedPlace {
  readonly bounds: Rectangle;
  readonly wasMaximized: boolean;
  /** The latest write. */
  saved: Promise<unknown> = Promise.resolve();
  private readonly file: StoredFile<Place>;

  constructor(home: string, notify: (notice: Message) => void) {
    this.file = placeFile(home, notify);
    const { bounds, isMaximized } = this.file.read();
    const displays = screen.getAllDisplays().map(({ workArea }) => workArea);
    this.bounds = onScreen(bounds, screen.getPrimaryDisplay().workArea, displays);
    this.wasMaximized = isMaximized;
  }

  follow(window: BrowserWindow): void {
    // The constructor's bounds drift by the menu bar, and between displays of different scales.
    window.setBounds(this.bounds);

    let settling: NodeJS.Timeout | undefined;
    const save = (): void => {
      clearTimeout(settling);
      if (window.isDestroyed()) return;
      const place = { bounds: window.getNormalBounds(), isMaximized: window.isMaximized() };
      // A place that cannot be kept is not worth a message at every move.
      this.saved = this.file.update(() => place).catch(() => undefined);
    };
    const changed = (): void => {
      clearTimeout(settling);
      settling = setTimeout(save, SETTLED_MS);
    };
    window.on('resize', changed).on('move', changed).on('close', save);
  }
}
