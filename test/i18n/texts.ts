import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const ROOT = join(import.meta.dirname, '../..');

/** The source files in a folder of the project and below it. */
export const filesIn = (folder: string): string[] =>
  readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? filesIn(path) : /\.tsx?$/.test(path) ? [path] : [];
  });

export const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

/** Each call of `msg` or `t` in a source file. `text` is missing where it is not a literal. */
export function textsIn(path: string, source = read(path)) {
  const found: { text?: string; place: string }[] = [];
  if (!/\b(msg|t)\(/.test(source)) return found;
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest);
  const visit = (node: ts.Node) => {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) {
      const name = node.expression.text;
      const [first] = node.arguments;
      const place = `${path}:${file.getLineAndCharacterOfPosition(node.getStart(file)).line + 1}`;
      if (name === 'msg' || (name === 't' && path.startsWith('src/renderer/'))) {
        if (first && ts.isStringLiteralLike(first)) found.push({ text: first.text, place });
        // `t` also takes a message that `msg` made elsewhere.
        else if (name === 'msg' || !first || isComposed(first)) found.push({ place });
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

/** Whether an expression picks or builds a string, which no catalogue can be checked against. */
function isComposed(node: ts.Expression): boolean {
  if (ts.isParenthesizedExpression(node)) return isComposed(node.expression);
  if (ts.isConditionalExpression(node)) return isComposed(node.whenTrue) || isComposed(node.whenFalse);
  if (ts.isBinaryExpression(node)) return isComposed(node.left) || isComposed(node.right);
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

/** The keys of the object literals in a file of the catalogue. */
export function keysIn(path: string) {
  const keys: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isPropertyAssignment(node) && (ts.isStringLiteral(node.name) || ts.isIdentifier(node.name)))
      keys.push(node.name.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest));
  return keys;
}
