import { reasonOf } from '../i18n/user-error';
import type { Script } from '../script/parse-script';
import { problem, type Problem } from '../script/problem';
import { findInScope, type Scope } from './script-scope';

/** A warning for each `--;@link` whose script is not there. */
export async function missingLinks({ statements }: Script, scope: Scope): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { target } of statements.flatMap(({ directives }) => directives.links)) {
    await findInScope(target.text, scope).catch((error: unknown) =>
      problems.push(problem('warning', target, reasonOf(error))),
    );
  }
  return problems;
}
