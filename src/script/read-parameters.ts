import { msg } from '../i18n/message';
import { warnOfSurplus, type DirectiveLine } from './directive-line';
import { parameterName, parameterType, readValue, type Parameter } from './parameter';
import { withSuggestion, type Warn } from './problem';
import type { ParameterUse } from './statement';
import { NAME_CHARACTERS } from './token';
import { variableNames } from './variables';

export interface ParameterSource {
  readonly lines: readonly DirectiveLine[];
  readonly uses: readonly ParameterUse[];
  /** What stands before the numbers of this statement's markers: nothing, or `STATEMENT.`. */
  readonly markerPrefix: string;
}

type Declared = Omit<Parameter, 'mayBeOutput'>;

const NAMED = new RegExp(String.raw`^:(?!\d)[${NAME_CHARACTERS}]+$`, 'u');

function declaredName(line: DirectiveLine, { uses, markerPrefix }: ParameterSource, warn: Warn): string | undefined {
  const key = line.entries[0]?.text ?? '';
  if (NAMED.test(key)) return parameterName(key);
  if (!/^\d+$/.test(key)) {
    warn(line, msg('start with the number of a ? marker or with :NAME, as in --;? 1; DATE; From date'));
    return undefined;
  }
  const name = markerPrefix + parameterName(key);
  if (uses.some((use) => use.name === name)) return name;
  warn(line, msg('this statement has no ? marker number {number}, so the line is ignored', { number: key }));
  return undefined;
}

function declaration(name: string, line: DirectiveLine, warn: Warn): Declared {
  const [, written, prompt, given] = line.entries;
  const type = parameterType(written?.text ?? '');
  warnOfSurplus(line, 4, warn);
  const value = given && (given.text || type === 'text') ? given.text : undefined;
  const reading = value === undefined ? undefined : readValue(type, value);
  if (given && reading && 'fault' in reading) warn(given, msg('this default is unusable: {fault}', reading));
  return { name, type, prompt: prompt?.text ?? '', default: value, start: line.start, end: line.end, line: line.line };
}

/** The script's fields: statement by statement, the declared ones in the order of their lines, then the undeclared. */
export function readParameters(sources: readonly ParameterSource[], warn: Warn): Parameter[] {
  const declared = new Map<string, Declared>();
  const order = new Set<string>();
  const declaredIn = sources.map((source) =>
    source.lines.flatMap((line) => {
      const name = line.code === '?' ? declaredName(line, source, warn) : undefined;
      if (name === undefined) return [];
      if (declared.has(name))
        warn(line, msg('parameter {name} is already declared, so this line is ignored', { name }));
      else declared.set(name, declaration(name, line, warn));
      return [name];
    }),
  );

  const uses = new Map<string, ParameterUse[]>();
  sources.forEach((source, index) => {
    for (const name of declaredIn[index] ?? []) order.add(name);
    for (const use of source.uses) {
      if (!declared.has(use.name)) order.add(use.name);
      const earlier = uses.get(use.name);
      if (earlier) earlier.push(use);
      else uses.set(use.name, [use]);
    }
  });

  const shown = new Set(sources.flatMap(({ lines }) => lines.flatMap((line) => variableNames(line.body.text))));
  for (const [name, parameter] of declared) {
    if (uses.has(name) || shown.has(name)) continue;
    const undeclared = [...uses.keys()].filter((used) => !declared.has(used));
    warn(parameter, withSuggestion(msg('no statement uses :{name}', { name }), name, undeclared));
  }

  return [...order].map((name) => {
    const places = uses.get(name) ?? [];
    const { start = 0, end = 0, line = 1 } = places[0] ?? {};
    const parameter = declared.get(name) ?? { name, type: 'text', prompt: '', start, end, line };
    return { ...parameter, mayBeOutput: places.length > 0 && places.every((use) => use.argument !== undefined) };
  });
}
