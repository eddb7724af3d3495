import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Message } from '../i18n/message';
import { reasonOf } from '../i18n/user-error';
import { parseScript } from '../script/parse-script';
import { readScriptFile } from './script-file';
import { scriptNames } from './script-names';
import { foldForSearch, wildcardMatcher } from './wildcard-search';

export interface LibraryEntry {
  readonly name: string;
  readonly description: string;
  readonly category: string;
  /** Why the file cannot be read. */
  readonly fault?: Message;
}

export interface IndexedScript {
  readonly entry: LibraryEntry;
  readonly text: string;
  /** Changes whenever the file does. */
  readonly stamp: string;
  readonly folded: { readonly heading: string; readonly text: string };
}

const READ_AT_ONCE = 32;

/** A folder's scripts in memory, for listing and searching. */
export class LibraryIndex {
  scripts: readonly IndexedScript[] = [];
  private refreshing: Promise<unknown> = Promise.resolve();

  constructor(readonly folder: string) {}

  /** Reads only the files that have changed. */
  refresh(legacyCodePage: string): Promise<void> {
    const refreshed = this.refreshing.then(async () => {
      const known = new Map(this.scripts.map((script) => [script.entry.name, script]));
      const names = await scriptNames(this.folder);
      const scripts: IndexedScript[] = [];
      for (let at = 0; at < names.length; at += READ_AT_ONCE) {
        const some = names.slice(at, at + READ_AT_ONCE);
        scripts.push(...(await Promise.all(some.map((name) => this.read(name, known.get(name), legacyCodePage)))));
      }
      this.scripts = scripts;
    });
    this.refreshing = refreshed.catch(() => undefined);
    return refreshed;
  }

  /** Matches in a name or description come before those that are only in the text. */
  search(query: string): LibraryEntry[] {
    const matches = wildcardMatcher(query);
    const [inHeading, inText]: [LibraryEntry[], LibraryEntry[]] = [[], []];
    for (const { entry, folded } of this.scripts) {
      if (matches(folded.heading)) inHeading.push(entry);
      else if (matches(folded.text)) inText.push(entry);
    }
    return [...inHeading, ...inText];
  }

  private async read(name: string, known: IndexedScript | undefined, legacyCodePage: string): Promise<IndexedScript> {
    const path = join(this.folder, name);
    const file = await stat(path).catch(() => undefined);
    const stamp = [file?.size, file?.mtimeMs, file?.ctimeMs, legacyCodePage].join();
    if (known?.stamp === stamp) return known;
    const { text, fault } = await readScriptFile(path, legacyCodePage).then(
      (decoded) => ({ text: decoded.text, fault: undefined }),
      (error: unknown) => ({ text: '', fault: reasonOf(error) }),
    );
    const { description, category } = parseScript(text);
    const folded = { heading: foldForSearch(`${name}\n${description}\n${category}`), text: foldForSearch(text) };
    return { entry: { name, description, category, fault }, text, stamp, folded };
  }
}
