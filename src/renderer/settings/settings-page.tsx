import type { ReactNode } from 'react';
import { msg, type Message } from '../../i18n/message';
import { isColour, STANDARD_ACCENT } from '../../values/colours';
import { localeSymbols } from '../../values/locale';
import { parseNumberPattern } from '../../values/number-pattern';
import { PAPERS } from '../../values/paper';
import { MailSettings } from '../mail/mail-settings';
import { useApp, useIsAdministrator, useSettings } from '../state/app';
import { Banner } from '../ui/banner';
import { useWords } from '../ui/words';
import { ChoiceSetting, SwitchSetting, TextSetting } from './setting-fields';

const LOCALES =
  'cs-CZ da-DK de-AT de-CH de-DE en-AU en-CA en-GB en-IE en-IN en-US en-ZA es-ES es-MX fi-FI fr-BE fr-CA fr-CH fr-FR hr-HR hu-HU it-IT ja-JP ko-KR nb-NO nl-BE nl-NL pl-PL pt-BR pt-PT ro-RO sk-SK sl-SI sv-SE tr-TR zh-CN';
const CODE_PAGES = [
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'iso-8859-2',
  'shift_jis',
];

const plain = (values: readonly (string | number)[]) => values.map((value) => [value, String(value)] as const);

function patternFault(text: string): Message | undefined {
  const parsed = parseNumberPattern(text);
  return 'fault' in parsed ? parsed.fault : undefined;
}

const colourFault = (text: string): Message | undefined =>
  !text || isColour(text) ? undefined : msg('write a colour like #1f4e8c');

function Section({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <div className="form-grid">{children}</div>
    </section>
  );
}

export default function SettingsPage(): ReactNode {
  const t = useWords();
  const isAdministrator = useIsAdministrator();
  const { version, library } = useApp();
  const { language, locale } = useSettings();
  const names = new Intl.DisplayNames(language, { type: 'language', languageDisplay: 'standard' });
  const locales = LOCALES.split(' ').map((tag) => [tag, names.of(tag) ?? tag] as const);
  const { group, decimal } = localeSymbols(locale);
  return (
    <div className="page">
      <h1>{t('Settings')}</h1>
      <p className="muted">{t('A change is kept at once, and shows in the next report that you run.')}</p>
      {!isAdministrator && (
        <Banner tone="info">{t('Your administrator looks after the settings that are grey.')}</Banner>
      )}
      <Section title={t('General')}>
        <ChoiceSetting
          name="language"
          label={t('Language')}
          options={[
            ['en', 'English'],
            ['cs', 'Čeština'],
          ]}
        />
        <ChoiceSetting
          name="locale"
          label={t('Numbers and dates')}
          hint={`1${group}234${group}567${decimal}89`}
          options={locales.sort(([, a], [, b]) => a.localeCompare(b, language))}
        />
        <ChoiceSetting
          name="theme"
          label={t('Theme')}
          options={[
            ['system', t('As the system')],
            ['light', t('Light')],
            ['dark', t('Dark')],
          ]}
        />
        <TextSetting
          name="signOnName"
          label={t('Sign-on name')}
          maxLength={128}
          hint={t('Your user profile on the server')}
        />
      </Section>
      <Section title={t('Reports, where a script does not say')}>
        <TextSetting name="nullMark" label={t('Mark for a missing value')} maxLength={20} />
        <ChoiceSetting
          name="columnSpacing"
          label={t('Blanks between columns')}
          options={plain([0, 1, 2, 3, 4, 5, 6])}
        />
        <TextSetting name="numberPattern" label={t('Number pattern')} placeholder="#,##0.###" check={patternFault} />
        <ChoiceSetting
          name="rounding"
          label={t('Round a half')}
          options={[
            ['half-even', t('To the even digit')],
            ['half-up', t('Up, as Excel does')],
          ]}
        />
        <ChoiceSetting
          name="look"
          label={t('Look')}
          options={[
            ['typeset', t('Typeset')],
            ['classic', t('Classic, in fixed pitch')],
          ]}
        />
        <ChoiceSetting name="paper" label={t('Paper')} options={plain(PAPERS)} />
        <ChoiceSetting
          name="printFontSize"
          label={t('Print font size')}
          options={plain([6, 7, 8, 9, 10, 11, 12, 14])}
        />
        <div className="checks">
          <SwitchSetting name="greenBars" label={t('Green bars')} />
          <SwitchSetting name="useColumnHeadings" label={t('Use the column headings of the database')} />
        </div>
      </Section>
      <Section title={t('Your company, at the head of reports')}>
        <TextSetting name="companyName" label={t('Company name')} maxLength={100} />
        <TextSetting name="companyLogo" label={t('Logo')} maxLength={1000} hint={t('The path of a PNG or JPEG file')} />
        <TextSetting name="accentColour" label={t('Accent colour')} placeholder={STANDARD_ACCENT} check={colourFault} />
      </Section>
      <Section title={t('CSV files')}>
        <p className="muted">
          {t('Until you change one of these, Save in the window sets it to suit Excel in your region.')}
        </p>
        <ChoiceSetting
          name="csvSeparator"
          label={t('Separator')}
          options={[
            [',', t('Comma')],
            [';', t('Semicolon')],
            ['\t', t('Tab')],
            ['|', t('Vertical bar')],
          ]}
        />
        <ChoiceSetting
          name="csvDecimalMark"
          label={t('Decimal mark')}
          options={[
            ['.', t('Point')],
            [',', t('Comma')],
          ]}
        />
        <div className="checks">
          <SwitchSetting name="csvByteOrderMark" label={t('Byte-order mark, which Excel needs for accents')} />
          <SwitchSetting name="csvFormulaGuard" label={t('Put an apostrophe before text that looks like a formula')} />
        </div>
      </Section>
      <Section title={t('Mail')}>
        <MailSettings />
      </Section>
      <Section title={t('Scripts')}>
        {isAdministrator && (
          <>
            <TextSetting name="editorFont" label={t('Editor font')} maxLength={200} placeholder={t('Standard')} />
            <ChoiceSetting
              name="editorFontSize"
              label={t('Editor font size')}
              options={plain([10, 11, 12, 13, 14, 16, 18, 20, 24])}
            />
          </>
        )}
        <ChoiceSetting
          name="legacyCodePage"
          label={t('Code page of old files')}
          hint={t('For files that are not in Unicode')}
          options={plain(CODE_PAGES)}
        />
      </Section>
      <p className="muted">{t('Greenbar {version}. The library is in {library}.', { version, library })}</p>
    </div>
  );
}
