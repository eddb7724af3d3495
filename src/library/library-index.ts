import { readFileSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as giveWay } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Message } from '../i18n/message';
import { reasonOf } from '../i18n/user-error';
import { describeScript } from '../script/parse-script';
import { titleOf } from '../script/script-id';
import { fileError } from '../system/file-error';
import { isPictureName } from '../values/picture';
import { decodeScriptFile, isScriptName, readScriptBytes } from './script-file';
import { fileNames } from './script-names';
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
  readonly folded: { readonly title: string; readonly heading: string; readonly text: string };
}

const READ_AT_ONCE = 100;
const SMALL_FILE_BYTES = 1 << 16;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Small files are read without waiting, which is several times faster when there are thousands. */
async function textOf(path: string, file: Stats | undefined, legacyCodePage: string): Promise<string> {
  try {
    const bytes = file?.isFile() && file.size <= SMALL_FILE_BYTES ? readFileSync(path) : await readScriptBytes(path);
    return decodeScriptFile(bytes, path, legacyCodePage).text;
  } catch (error) {
    throw fileError(error, 'read', path, 'input');
  }
}

/** A folder's scripts in memory, for listing and searching. */
export class LibraryIndex {
  scripts: readonly IndexedScript[] = [];
  pictures: readonly string[] = [];
  private readonly refreshes = pLimit(1);

  constructor(readonly folder: string) {}

  /** Reads only the files that have changed. */
  refresh(legacyCodePage: string): Promise<void> {
    return this.refreshes(async () => {
      const known = new Map(this.scripts.map((script) => [script.entry.name, script]));
      const names = await fileNames(this.folder);
      const scripts: IndexedScript[] = [];
      for (const name of names.filter(isScriptName)) {
        scripts.push(await this.read(name, known.get(name), legacyCodePage));
        if (scripts.length % READ_AT_ONCE === 0) await giveWay();
      }
      this.scripts = scripts;
      this.pictures = names.filter(isPictureName);
    });
  }

  /** A script of exactly this title comes first, then matches in a name or description, then those in the text. */
  search(query: string): LibraryEntry[] {
    const matches = wildcardMatcher(query);
    const title = foldForSearch(query.trim());
    const [named, inHeading, inText]: [LibraryEntry[], LibraryEntry[], LibraryEntry[]] = [[], [], []];
    for (const { entry, folded } of this.scripts) {
      if (folded.title === title) named.push(entry);
      else if (matches(folded.heading)) inHeading.push(entry);
      else if (matches(folded.text)) inText.push(entry);
    }
    return [...named, ...inHeading, ...inText];
  }

  private async read(name: string, known: IndexedScript | undefined, legacyCodePage: string): Promise<IndexedScript> {
    const path = join(this.folder, name);
    const file = statOf(path);
    const stamp = [file?.size, file?.mtimeMs, file?.ctimeMs, legacyCodePage].join();
    if (known?.stamp === stamp) return known;
    const { text, fault } = await textOf(path, file, legacyCodePage).then(
      (read) => ({ text: read, fault: undefined }),
      (error: unknown) => ({ text: '', fault: reasonOf(error) }),
    );
    const { description, category } = describeScript(text);
    const folded = {
      title: foldForSearch(titleOf(name)),
      heading: foldForSearch(`${name}\n${description}\n${category}`),
      text: foldForSearch(text),
    };
    return { entry: { name, description, category, fault }, text, stamp, folded };
  }
}
