import { expect, it } from 'vitest';
import { parseJson } from '../../src/system/parse-json';

it.each([
  ['{\n  "role": "user",\n}\n\n', 3],
  ['{\n  // for clerks\n  "role": "user"\n}', 2],
  ['{\n  "a": 1,\n  "role": “user”,\n  "b": 2\n}', 3],
  ['{\n  "a": 1,\n  "repository": "\\\\server\\share",\n  "b": 2\n}', 3],
  ['{\n  "a": "open,\n  "b": 2\n}', 2],
  ['{\n  "a": 1', 2],
])('names the line at fault in %j', (text, line) => {
  expect(() => parseJson(text)).toThrow(`not valid JSON at line ${line};`);
});
