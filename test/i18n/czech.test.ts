import { describe, expect, it } from 'vitest';
import { czech } from '../../src/i18n/czech';
import { msg } from '../../src/i18n/message';
import { say } from '../../src/i18n/say';
import { filesIn, keysIn, textsIn } from './texts';

const calls = filesIn('src').flatMap((path) => textsIn(path));
const places = new Map(calls.flatMap(({ text, place }) => (text === undefined ? [] : [[text, place] as const])));
const translations = Object.entries(czech);

const placeholdersIn = (text: string) =>
  Array.from(text.matchAll(/\{(\w+)(?:\|([^}]*))?\}/g), ([, name, forms]) => ({ name, forms: forms?.split('|') }));
const namesIn = (text: string) =>
  [...new Set(placeholdersIn(text).map(({ name, forms }) => (forms ? `${name}|` : name)))].sort().join();
const hasOtherForms = (text: string, count: number) =>
  placeholdersIn(text).some(({ forms }) => forms && (forms.length !== count || forms.includes('')));
const pairsWhere = (isWrong: (english: string, translation: string) => boolean) =>
  translations.filter(([english, translation]) => isWrong(english, translation));

describe('the search for texts', () => {
  it('finds literals, and tells them from texts that are put together', () => {
    const source = [
      `msg('Plain {name}', { name });`,
      `const label = <b title={t("It's")}>{t(fault)} {t(ok ? msg('Yes') : fault)}</b>;`,
      'msg(text); msg(`Row ${row}`);',
      `t(ok ? 'On' : 'Off'); t('Row ' + row);`,
      `// msg('A comment')`,
    ].join('\n');
    expect(textsIn('src/renderer/a.tsx', source)).toEqual([
      { text: 'Plain {name}', place: 'src/renderer/a.tsx:1' },
      { text: "It's", place: 'src/renderer/a.tsx:2' },
      { text: 'Yes', place: 'src/renderer/a.tsx:2' },
      ...[3, 3, 4, 4].map((line) => ({ place: `src/renderer/a.tsx:${line}` })),
    ]);
  });

  it('finds only literals in the source', () => {
    expect(calls.filter(({ text }) => text === undefined).map(({ place }) => place)).toEqual([]);
  });
});

describe('the Czech catalogue', () => {
  it('has every text', () => {
    const missing = [...places].filter(([text]) => !Object.hasOwn(czech, text) || !czech[text]);
    const lines = missing.map(([text, place]) => `  ${JSON.stringify(text)}: '', // ${place}`);
    expect(missing.length, `Translate these in src/i18n/czech:\n${lines.join('\n')}\n`).toBe(0);
  });

  it('has no text that the source does not use', () => {
    expect(Object.keys(czech).filter((text) => !places.has(text))).toEqual([]);
  });

  it('takes in each of its files, and has each text in only one', () => {
    expect(filesIn('src/i18n/czech').flatMap(keysIn).sort()).toEqual(Object.keys(czech).sort());
  });

  it('keeps the placeholders', () => {
    expect(pairsWhere((english, translation) => namesIn(english) !== namesIn(translation))).toEqual([]);
  });

  it('has three forms for each plural, where English has two', () => {
    expect(pairsWhere((english, translation) => hasOtherForms(english, 2) || hasOtherForms(translation, 3))).toEqual(
      [],
    );
  });

  it('keeps flags, directives, variables of the environment and the blank after a question', () => {
    const fixedIn = (text: string) => String(text.match(/--;?@?[a-zA-Z][\w-]*|GREENBAR_\w+|\*[A-Z]+| $/g)?.sort());
    expect(pairsWhere((english, translation) => fixedIn(english) !== fixedIn(translation))).toEqual([]);
  });

  it('uses Czech quotes', () => {
    expect(pairsWhere((_, translation) => /[„“”]/.test(translation.replace(/„[^„“”]*“/g, '')))).toEqual([]);
  });
});

describe('a message in Czech', () => {
  it.each([
    [0, '0 příkazů provedeno, 0 řádků.'],
    [1, '1 příkaz proveden, 1 řádek.'],
    [4, '4 příkazy provedeny, 4 řádky.'],
    [5, '5 příkazů provedeno, 5 řádků.'],
    [12345, '12\u00a0345 příkazů provedeno, 12\u00a0345 řádků.'],
  ])('agrees with the number %i', (count, expected) => {
    const summary = msg('{done|statement|statements} done, {rows|row|rows}.', { done: count, rows: count });
    expect(say(summary, 'cs')).toBe(expected);
  });

  it('translates the messages within it, and leaves values alone', () => {
    const message = msg('cannot write {path}: {cause}', { path: 'Save', cause: msg('the disk is full') });
    expect(say(message, 'cs')).toBe('nelze zapsat Save: disk je plný');
  });
});
