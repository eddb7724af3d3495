import type { PageProps } from '../state/page';
import './help.css';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { openPage } from '../state/tabs';
import { SearchInput } from '../ui/search-input';
import { useWords } from '../ui/words';
import { CHAPTERS, mentions, PARTS } from './manual';
import { markdown } from './markdown';

/** `subject` is a file of docs/, perhaps with `#` and a heading. */
export default function HelpPage({ subject = '' }: PageProps): ReactNode {
  const t = useWords();
  const [file, anchor] = subject.split('#');
  const [query, setQuery] = useState('');
  const article = useRef<HTMLElement>(null);
  const chapter = CHAPTERS.find((candidate) => candidate.file === file) ?? CHAPTERS[0];
  const wanted = query.trim();
  const parts = PARTS.map(({ title, chapters }) => ({
    title,
    chapters: chapters.filter(({ text }) => mentions(text, wanted)),
  })).filter(({ chapters }) => chapters.length > 0);
  useEffect(() => {
    const blocks = [...(article.current?.querySelectorAll<HTMLElement>('[data-anchor], p, li, tr, pre') ?? [])];
    const place = blocks.find((block) =>
      anchor ? block.dataset.anchor === anchor : wanted && mentions(block.textContent, wanted),
    );
    if (place) place.scrollIntoView();
    else article.current?.scrollTo(0, 0);
  }, [chapter, anchor, wanted]);
  return (
    <div className="help">
      <nav aria-label={t('Chapters')}>
        <SearchInput label={t('Search the manual')} value={query} onChange={setQuery} />
        {parts.map(({ title, chapters }) => (
          <div key={t(title)} role="group" aria-label={t(title)}>
            <strong aria-hidden>{t(title)}</strong>
            {chapters.map((listed) => (
              <button
                key={listed.file}
                type="button"
                lang="en"
                aria-current={listed === chapter}
                onClick={() => openPage('help', listed.file)}
              >
                {listed.title}
              </button>
            ))}
          </div>
        ))}
      </nav>
      <article ref={article} lang="en" tabIndex={0}>
        {chapter && markdown(chapter.tokens, chapter.file)}
      </article>
    </div>
  );
}
