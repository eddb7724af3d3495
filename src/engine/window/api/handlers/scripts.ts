import * as z from 'zod';
import { UserError } from '../../../../i18n/user-error';
import { changesData } from '../../../../script/analysis/changes-data';
import { checkScript } from '../../../../script/analysis/check-script';
import { fieldText } from '../../../../script/parameters/field-text';
import { forAll } from '../handler';
import { describeFault, readAnswers } from '../../../core/run/answers';
import { runUser } from '../../../core/run/run-user';
import { sameName } from '../../../core/connections/definition';
import { findConnection, knownConnections } from '../../../core/connections/known-connections';
import type { Profile } from '../../../core/profile/profile';
import { settingsSchema } from '../../../core/profile/settings';
import { OfferedChoices } from '../../library/offered-choices';
import { UserPreferences } from '../../library/user-preferences';
import { keptValuesSchema, typedFrom, valuesToRemember, withoutDefaultUser } from '../../library/kept-values';
import { connectionName, scriptId, scriptOrText, typedValues } from '../schemas';
import { Scripts } from '../../library/scripts';

const localeTag = settingsSchema.shape.locale;
const answersName = z.string().min(1).max(200);

/** The user of a run on the named connection. One that has gone is no error here, so that the form still opens. */
function userOn(profile: Profile, connection: string | undefined): string {
  const { known, inUse } = knownConnections(profile);
  return runUser(
    profile,
    known.find(({ definition }) => sameName(definition.name, connection ?? inUse ?? ''))?.definition,
  );
}

export const scriptHandlers = {
  /** `lookAgain` is for file systems that report no changes. */
  'library.list': forAll({ lookAgain: z.boolean().optional() }, async ({ lookAgain }, engine) => {
    const { scripts, pictures } = await engine.service(Scripts).library(lookAgain);
    const { favourites, savedAnswers } = engine.service(UserPreferences);
    return {
      scripts: scripts.map(({ entry }) => entry),
      ...(pictures.length > 0 && { pictures }),
      favourites,
      ...(savedAnswers.length > 0 && { savedAnswers }),
    };
  }),

  'library.search': forAll({ query: z.string().max(500) }, async ({ query }, engine) =>
    (await engine.service(Scripts).library()).search(query).map(({ name }) => name),
  ),

  'library.setFavourite': forAll(
    { script: scriptId, favourite: z.boolean() },
    async ({ script, favourite }, engine) => {
      await engine.service(UserPreferences).setFavourite(script, favourite);
      engine.emit({ kind: 'library-changed' });
    },
  ),

  /** A fixed default is saved as it is today. A relative date stays relative. */
  'library.saveAnswers': forAll(
    { ...scriptOrText, name: answersName, typed: typedValues, connection: connectionName },
    async (input, engine) => {
      const { parameters } = await engine.service(Scripts).load(input.script, input.text);
      const { locale } = engine.profile.settings;
      const user = userOn(engine.profile, input.connection);
      const { answers, faults } = readAnswers(parameters, input.typed, locale, { user });
      if (faults[0]) throw new UserError('input', describeFault(faults[0]));
      const relative = parameters.flatMap(({ name, default: text }) =>
        text?.startsWith('*') ? [[name, text] as const] : [],
      );
      const values = {
        ...Object.fromEntries([...answers, ...relative]),
        ...valuesToRemember(input.typed, answers, locale),
      };
      await engine.service(UserPreferences).saveAnswers(input.script, input.name, values);
      engine.emit({ kind: 'library-changed' });
    },
  ),

  'library.deleteAnswers': forAll({ script: scriptId, name: answersName }, async ({ script, name }, engine) => {
    await engine.service(UserPreferences).saveAnswers(script, name);
    engine.emit({ kind: 'library-changed' });
  }),

  /** `values` are an earlier run's, to fill the fields in place of those remembered. */
  'script.describe': forAll(
    { ...scriptOrText, values: keptValuesSchema.optional(), connection: connectionName },
    async (input, engine) => {
      const script = await engine.service(Scripts).load(input.script, input.text);
      const { description, parameters } = script;
      const { locale } = engine.profile.settings;
      const user = userOn(engine.profile, input.connection);
      const defaults = Object.fromEntries(readAnswers(parameters, {}, locale, { user }).answers);
      return {
        description,
        parameters,
        problems: checkScript(script),
        changesData: changesData(script.statements).length > 0,
        defaults: typedFrom(defaults, parameters, locale),
        remembered: typedFrom(
          withoutDefaultUser(input.values ?? engine.service(UserPreferences).lastValues(input.script), parameters),
          parameters,
          locale,
        ),
      };
    },
  ),

  /** The same values, as they are typed in another locale. What cannot be read stays as it is. */
  'script.respell': forAll(
    { ...scriptOrText, typed: typedValues, from: localeTag, to: localeTag },
    async (input, engine) => {
      const { parameters } = await engine.service(Scripts).load(input.script, input.text);
      const { answers } = readAnswers(parameters, input.typed, input.from, { user: userOn(engine.profile, undefined) });
      return { ...input.typed, ...typedFrom(valuesToRemember(input.typed, answers, input.from), parameters, input.to) };
    },
  ),

  'script.choices': forAll(
    { ...scriptOrText, parameter: z.string(), typed: typedValues, connection: connectionName },
    async (input, engine) => {
      const script = await engine.service(Scripts).load(input.script, input.text);
      const parameter = script.parameters.find(({ name }) => name === input.parameter);
      if (!parameter) return [];
      const { locale } = engine.profile.settings;
      const user = userOn(engine.profile, input.connection);
      const { name } = findConnection(engine.profile, input.connection);
      const asking = { script, typed: input.typed, connection: name, locale, user };
      const choices = await engine.sessions.use(
        (session) => engine.service(OfferedChoices).fetch(parameter, session, asking),
        { name },
      );
      return choices.map(({ value, label }) => ({ value: fieldText(parameter, value, locale), label }));
    },
  ),
};
