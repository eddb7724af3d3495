import { FilePlus, Play, WandSparkles } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { titleOf, type ScriptId } from '../../script/script-id';
import { shortcutText } from '../commands/keys';
import { perform } from '../commands/use-command';
import { JobAlerts } from '../jobs/job-alerts';
import { MovingInOffer } from '../moving-in/moving-in-offer';
import { descriptionBeside } from '../script/names';
import { useIsAdministrator } from '../state/app';
import { useLibrary } from '../state/library';
import { openScript } from '../state/tabs';
import { Button } from '../ui/button';
import { useWords } from '../ui/words';

const SAMPLE = 'Sales by region.sql';

function Shelf({ title, names }: { readonly title: string; readonly names: readonly ScriptId[] }): ReactNode {
  const scripts = useLibrary((library) => library.scripts);
  const entries = names.flatMap((name) => scripts?.find((entry) => entry.name === name) ?? []);
  if (entries.length === 0) return null;
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <div className="cards">
        {entries.map(({ name, description }) => (
          <button key={name} type="button" className="card" onClick={() => openScript(name)}>
            <strong className="ellipsis">{titleOf(name)}</strong>
            <span className="muted ellipsis">{descriptionBeside(name, description)}</span>
          </button>
        ))}
      </div>
    </section>
  );
}

export function StartPage(): ReactNode {
  const t = useWords();
  const isAdministrator = useIsAdministrator();
  const { scripts, favourites, recent } = useLibrary();
  const page = useRef<HTMLDivElement>(null);
  // The last tab takes the focus with it when it closes.
  useEffect(() => {
    if (document.activeElement === document.body) page.current?.focus();
  }, []);
  return (
    <div ref={page} className="page start-page" tabIndex={-1}>
      <h1>{t('Which report would you like?')}</h1>
      <p className="muted">
        {t('Pick one from the library on the left, or press {keys} to search. Answer its prompts and choose Run.', {
          keys: shortcutText('findScript') ?? '',
        })}
      </p>
      <div className="row">
        {scripts?.some(({ name }) => name === SAMPLE) && (
          <Button look="primary" icon={Play} onClick={() => openScript(SAMPLE, { runAtOnce: true })}>
            {t('Run the sample report')}
          </Button>
        )}
        {isAdministrator && (
          <Button icon={WandSparkles} onClick={() => perform('newReport')}>
            {t('New report from a table')}
          </Button>
        )}
        {isAdministrator && (
          <Button icon={FilePlus} onClick={() => perform('newScript')}>
            {t('Write a script')}
          </Button>
        )}
      </div>
      <JobAlerts />
      {isAdministrator && <MovingInOffer />}
      <Shelf title={t('Favourites')} names={favourites} />
      <Shelf title={t('Recent')} names={recent} />
    </div>
  );
}
