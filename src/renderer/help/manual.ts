import { marked, type Token } from 'marked';

export interface Chapter {
  /** The topic's file in docs/. */
  readonly file: string;
  readonly title: string;
  readonly text: string;
  readonly tokens: readonly Token[];
}

const FILES = import.meta.glob<string>('../../../docs/*.md', { query: '?raw', import: 'default', eager: true });

/** These lead, and the rest follow by name. */
const FIRST = [
  'user-guide',
  'reading-reports',
  'administrator-guide',
  'writing-scripts',
  'designer',
  'query-builder',
  'language',
  'prompts',
  'exports',
  'connections',
  'sharing',
  'repository',
];

function rank({ file }: Chapter): number {
  const at = FIRST.indexOf(file.replace('.md', ''));
  return at < 0 ? FIRST.length : at;
}

export const CHAPTERS: readonly Chapter[] = Object.entries(FILES)
  .map(([path, text]) => ({
    file: path.replace(/.*\//, ''),
    title: /^# (.*)/.exec(text)?.[1] ?? path,
    text,
    tokens: marked.lexer(text),
  }))
  .sort((a, b) => rank(a) - rank(b));

/** The name by which a link reaches a heading. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}
