import { it } from 'vitest';
import { describeInBrowser, expect, openWindow } from '../support/window';

describeInBrowser('prompts', () => {
  it('runs the sample with one click', async () => {
    const { page, button, picture, expectAccessible } = await openWindow();
    await picture('start');
    await expectAccessible();
    await button('Run the sample report').click();
    await expect(page.getByText(/19 rows/).first()).toBeVisible();
    await picture('sample');
    await button('Settings').click();
    await picture('settings');
    await expectAccessible();
    await button('History').click();
    await picture('history');
    await expectAccessible();
  });
});
