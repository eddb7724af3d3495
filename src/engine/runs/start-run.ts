import * as z from 'zod';
import { msg, type Message } from '../../i18n/message';
import { reasonOf, UserError } from '../../i18n/user-error';
import type { Script } from '../../script/parse-script';
import type { Problem } from '../../script/problem';
import { isUnsaved, titleOf } from '../../script/script-id';
import { statementsIn } from '../../script/script-part';
import type { Statement } from '../../script/statement';
import type { Engine } from '../engine';
import { History } from '../history/history';
import { readAnswers } from '../run/answers';
import { Habits } from '../scripts/habits';
import { valuesToRemember } from '../scripts/kept-values';
import { scriptOrText, typedValues } from '../scripts/schemas';
import { Scripts } from '../scripts/scripts';
import type { RunState } from './run-state';
import { Runs } from './runs';

export const startRequest = z.object({
  ...scriptOrText,
  typed: typedValues,
  /** Only with `text`. */
  part: z.object({ kind: z.enum(['selection', 'statement', 'from']), start: z.int(), end: z.int() }).optional(),
});

export type StartRequest = z.infer<typeof startRequest>;

/** Nothing has run unless it is `started`. */
export type StartReply =
  | { readonly kind: 'started'; readonly run: RunState }
  | { readonly kind: 'problems'; readonly problems: readonly Problem[] }
  | { readonly kind: 'faults'; readonly faults: Readonly<Record<string, Message>> };

function statementsToRun(script: Script, { text, part }: StartRequest): readonly Statement[] {
  const statements = part && text !== undefined ? statementsIn(script, text, part) : script.statements;
  if (statements.length > 0) return statements;
  throw new UserError('input', msg('there is no statement to run'));
}

export async function startRun(request: StartRequest, engine: Engine): Promise<StartReply> {
  const { script: id, typed } = request;
  const { settings } = engine.profile;
  const script = await engine.service(Scripts).load(id, request.text);
  const errors = script.problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0 && !request.part) return { kind: 'problems', problems: errors };
  const statements = statementsToRun(script, request);
  const isWhole = statements === script.statements;
  const problems = errors.filter((error) =>
    statements.some(({ start, end }) => error.start < end && error.end > start),
  );
  if (problems.length > 0) return { kind: 'problems', problems };

  const used = new Set(statements.flatMap(({ uses }) => uses.map(({ name }) => name)));
  const { answers, faults } = readAnswers(script.parameters, typed, settings.locale, { user: settings.signOnName });
  const blocking = faults.filter(({ parameter }) => isWhole || used.has(parameter.name));
  if (blocking.length > 0) {
    return {
      kind: 'faults',
      faults: Object.fromEntries(blocking.map(({ parameter, fault }) => [parameter.name, fault])),
    };
  }

  const isSaved = !isUnsaved(id);
  if (isSaved && script.parameters.length > 0) {
    await engine
      .service(Habits)
      .remember(id, valuesToRemember(typed, answers))
      .catch((error: unknown) => engine.notify(reasonOf(error)));
  }
  const input = { name: isSaved ? titleOf(id) : 'Report', script, statements, answers, settings };
  const live = engine.service(Runs).start(id, input, async (ended) => {
    if (isSaved && isWhole) await engine.service(History).record(ended);
  });
  return { kind: 'started', run: live.state };
}
