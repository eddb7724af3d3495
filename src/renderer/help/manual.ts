import { marked, type Token } from 'marked';
import { msg, type Message } from '../../i18n/message';

export interface Chapter {
  /** The topic's file in docs/. */
  readonly file: string;
  readonly title: string;
  readonly text: string;
  readonly tokens: readonly Token[];
}

export interface Part {
  readonly title: Message;
  readonly chapters: readonly Chapter[];
}

const DOCS = '../../../docs/';
const TEXTS = import.meta.glob<string>('../../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const PICTURES = import.meta.glob<string>('../../../docs/pictures/*.png', {
  query: '?url',
  import: 'default',
  eager: true,
});

function chapterOf(name: string): Chapter {
  const file = `${name}.md`;
  const text = TEXTS[DOCS + file] ?? '';
  return { file, title: /^# (.*)/.exec(text)?.[1] ?? file, text, tokens: marked.lexer(text) };
}

function part(title: Message, names: readonly string[]): Part {
  return { title, chapters: names.map(chapterOf) };
}

/** The manual in reading order: tasks first, then the reference. A test checks that it lists every page in docs/. */
export const PARTS: readonly Part[] = [
  part(msg('Start here'), ['first-report', 'recipes']),
  part(msg('Everyday work'), ['user-guide', 'reading-reports', 'mail', 'scheduling']),
  part(msg('Making reports'), ['designer', 'query-builder', 'writing-scripts', 'catalogue', 'query400', 'moving-in']),
  part(msg('Administration'), ['administrator-guide', 'install', 'odbc', 'connections', 'sharing', 'repository']),
  part(msg('Reference'), [
    'language',
    'prompts',
    'formulas',
    'documents',
    'looks',
    'exports',
    'command-line',
    'demo',
    'limits',
    'stored-files',
    'ibm-i',
    'what-was-tried',
  ]),
];

export const CHAPTERS: readonly Chapter[] = PARTS.flatMap(({ chapters }) => chapters);

/** Where the build has put a picture that a chapter names. Only those in docs/pictures/ are built into the app. */
export function pictureAddress(href: string): string | undefined {
  return PICTURES[DOCS + href];
}

/** The name by which a link reaches a heading. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/** True if the text has the phrase, in any case, and wherever the page's source happens to break its lines. */
export function mentions(text: string, phrase: string): boolean {
  const plain = (words: string): string => words.toLowerCase().replace(/\s+/g, ' ');
  return plain(text).includes(plain(phrase));
}
