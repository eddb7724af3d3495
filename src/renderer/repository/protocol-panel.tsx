import { X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { withoutEnding } from '../script/names';
import { Banner } from '../ui/banner';
import { Button } from '../ui/button';
import { useWords } from '../ui/words';
import { Outcomes } from './outcomes';
import { useRepository } from './state';
import { OUTCOMES } from './wording';

export function ProtocolPanel(): ReactNode {
  const t = useWords();
  const protocol = useRepository((state) => state.protocol);
  const entries = useMemo(
    () => protocol?.entries.map((entry) => ({ ...entry, name: withoutEnding(entry.name) })),
    [protocol],
  );
  if (!protocol || !entries) return null;
  const close = (
    <Button icon={X} label={t('Close the protocol')} onClick={() => useRepository.setState({ protocol: undefined })} />
  );
  return (
    <>
      {protocol.stopped && (
        <Banner tone="warning">
          {t('The work ended early: {reason}\nEvery script is whole. Start it again to do the rest.', {
            reason: protocol.stopped.reason,
          })}
        </Banner>
      )}
      <Outcomes title={t('Protocol')} entries={entries} labels={OUTCOMES} actions={close} />
    </>
  );
}
