import { X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { withoutEnding } from '../script/names';
import { Button } from '../ui/button';
import { Failure } from '../ui/failure';
import { useWords } from '../ui/words';
import { Outcomes } from './outcomes';
import { useRepository } from './state';
import { OUTCOMES } from './wording';

export function TransferLogPanel(): ReactNode {
  const t = useWords();
  const transferLog = useRepository((state) => state.transferLog);
  const entries = useMemo(
    () => transferLog?.entries.map((entry) => ({ ...entry, name: withoutEnding(entry.name) })),
    [transferLog],
  );
  if (!transferLog || !entries) return null;
  const close = (
    <Button
      icon={X}
      label={t('Close the transfer log')}
      onClick={() => useRepository.setState({ transferLog: undefined })}
    />
  );
  return (
    <>
      {transferLog.stopped && (
        <Failure error={transferLog.stopped} tone="warning">
          {t('The work ended early: {reason}\nEvery script is whole. Start it again to do the rest.', {
            reason: transferLog.stopped.reason,
          })}
        </Failure>
      )}
      <Outcomes title={t('Transfer log')} entries={entries} labels={OUTCOMES} actions={close} />
    </>
  );
}
