import type { MarkedToken, Token, Tokens } from 'marked';
import { createElement, Fragment, type ReactNode } from 'react';
import { openPage } from '../state/tabs';
import { anchorOf, CHAPTERS, pictureAddress } from './manual';

function cells(row: readonly Tokens.TableCell[], tag: 'th' | 'td', file: string): ReactNode {
  return row.map(({ tokens }, at) => createElement(tag, { key: at }, markdown(tokens, file)));
}

/** Only links within the manual lead anywhere, since the window shows no remote content. */
function link({ href, tokens }: Tokens.Link, file: string): ReactNode {
  const target = href.startsWith('#') ? file + href : href;
  if (!CHAPTERS.some((chapter) => chapter.file === target.split('#')[0])) return markdown(tokens, file);
  return (
    <button type="button" role="link" className="link" onClick={() => openPage('help', target)}>
      {markdown(tokens, file)}
    </button>
  );
}

function nodeOf(token: MarkedToken, file: string): ReactNode {
  const inner = 'tokens' in token && token.tokens && markdown(token.tokens, file);
  switch (token.type) {
    case 'heading':
      return createElement(`h${token.depth}`, { 'data-anchor': anchorOf(token.text) }, inner);
    case 'paragraph':
      return <p>{inner}</p>;
    case 'strong':
    case 'em':
    case 'blockquote':
      return createElement(token.type, {}, inner);
    case 'code':
      return <pre tabIndex={0}>{token.text}</pre>;
    case 'codespan':
      return <code>{token.text}</code>;
    case 'link':
      return link(token, file);
    case 'image':
      return <img src={pictureAddress(token.href)} alt={token.text} />;
    case 'list':
      return createElement(token.ordered ? 'ol' : 'ul', {}, markdown(token.items, file));
    case 'list_item':
      return <li>{inner}</li>;
    case 'table':
      return (
        <table className="table">
          <thead>
            <tr>{cells(token.header, 'th', file)}</tr>
          </thead>
          <tbody>
            {token.rows.map((row, at) => (
              <tr key={at}>{cells(row, 'td', file)}</tr>
            ))}
          </tbody>
        </table>
      );
    case 'text':
    case 'escape':
      return inner || token.text;
    default:
      return null;
  }
}

/** A chapter as elements rather than as HTML text, so that no markup is ever parsed in the window. */
export function markdown(tokens: readonly Token[], file: string): ReactNode {
  return tokens.map((token, at) => <Fragment key={at}>{nodeOf(token as MarkedToken, file)}</Fragment>);
}
