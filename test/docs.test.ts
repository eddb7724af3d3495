import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { expect, it } from 'vitest';
import { anchorOf, CHAPTERS, mentions, pictureAddress } from '../src/renderer/help/manual';

const pagesIn = (folder: string) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.md') ? `${folder}/${name}` : []));
const pages = ['README.md', ...pagesIn('docs'), ...pagesIn('docs/development')];

function tokensIn(page: string, ...types: string[]) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

function leadsSomewhere(page: string, href: string) {
  const [file, anchor] = href.split('#');
  const target = file ? join(dirname(page), decodeURI(file)) : page;
  return existsSync(target) && (!anchor || tokensIn(target, 'heading').some(({ text }) => anchorOf(text) === anchor));
}

it.each(pages)('%s links only to files and headings that exist', (page) => {
  const links = tokensIn(page, 'link', 'image').flatMap(({ href }) => (/^\w+:/.test(href) ? [] : href));
  expect(links.filter((href) => !leadsSomewhere(page, href))).toEqual([]);
});

it.each(pages)('%s names only source files that exist', (page) => {
  const paths = tokensIn(page, 'codespan').map(({ text }) => text);
  const ours = paths.filter((path) => /^(src|test|bench|scripts-repo|\.ci)\/[\w./-]*$/.test(path));
  expect(ours.filter((path) => !existsSync(path))).toEqual([]);
});

it('has every page in the README’s table', () => {
  const linked = tokensIn('README.md', 'link').map(({ href }) => href);
  expect(pages.slice(1).filter((page) => !linked.includes(page))).toEqual([]);
});

const shown = CHAPTERS.map(({ file }) => `docs/${file}`);

it('shows each page of docs/ once under F1, and none of docs/development/', () => {
  expect([...shown].sort()).toEqual(pagesIn('docs').sort());
});

it.each(shown)('%s, which F1 shows, sends nobody to the sources or the tests', (page) => {
  expect(readFileSync(page, 'utf8').match(/(?<![\w/])(src|test|bench|\.ci|development)\/\S*/g)).toBeNull();
});

it.each(shown)('%s has only pictures that the app holds, each with a description', (page) => {
  expect(tokensIn(page, 'image').filter(({ href, text }) => !pictureAddress(href) || !text)).toEqual([]);
});

it('finds a phrase that the source of a page breaks over two lines', () => {
  expect(mentions('- the Transfer\n  log says', 'transfer Log')).toBe(true);
  expect(mentions('the transfer\nends', 'transfer log')).toBe(false);
});
