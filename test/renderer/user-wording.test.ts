import { expect, it } from 'vitest';
import { msg } from '../../src/i18n/message';
import { say } from '../../src/i18n/say';
import { inUserWording } from '../../src/renderer/ui/user-wording';

it('says report for script, also in a message within a message', () => {
  const message = msg('the script has no parameter {name}', { name: 'script' });
  const reworded = inUserWording(msg('The script has an error on line {line}: {message}', { line: 3, message }));
  expect(say(reworded)).toBe('The report has an error on line 3: the report has no prompt script');
  expect(say(reworded, 'cs')).toBe('Sestava má chybu na řádku 3: sestava nemá parametr script');
});
