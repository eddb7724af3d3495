import { isName, keyOf, nameOf, type Token } from './token';

export interface TableReference {
  readonly library?: string;
  readonly name: string;
  /** Indexes into the code: the first token of the name, and its last. */
  readonly first: number;
  readonly last: number;
}

const BEFORE_A_NAME = new Set(['JOIN', 'INTO', 'UPDATE', 'TABLE', 'VIEW', 'ALIAS', 'REFERENCES', 'TRUNCATE', 'EXISTS']);
const FROM_LIST_ENDS = new Set('WHERE GROUP HAVING ORDER UNION EXCEPT INTERSECT FETCH LIMIT SET SELECT ;'.split(' '));
const NO_TABLES = new Set(
  'TABLE LATERAL UNNEST XMLTABLE JSON_TABLE FINAL SELECT VALUES WITH SET OF IF ONLY'.split(' '),
);

/** One level of brackets. */
interface Scope {
  /** FROM names tables only in a query, not in EXTRACT(YEAR FROM x). */
  isQuery: boolean;
  inFromList: boolean;
}

function nameMayFollow(code: readonly Token[], at: number, scope: Scope): boolean {
  const [key, before, verb, object] = [keyOf(code[at]), keyOf(code[at - 1]), keyOf(code[0]), keyOf(code[1])];
  if (key === 'FROM') return scope.inFromList && before !== 'DISTINCT';
  if (key === ',' || key === '(') return scope.inFromList;
  if (key === 'UPDATE') return before !== 'FOR' && before !== 'ON';
  if (key === 'USING') return verb === 'MERGE';
  if (key === 'LIKE') return verb === 'CREATE' && at <= 6;
  if (key === 'FOR') return verb === 'CREATE' && code.slice(1, 4).some((token) => keyOf(token) === 'ALIAS');
  if (key === 'ON') return verb === 'CREATE' && [object, keyOf(code[2])].includes('INDEX');
  return BEFORE_A_NAME.has(key);
}

function referenceAt(code: readonly Token[], first: number): TableReference | undefined {
  const [head, separator, tail] = [code[first], keyOf(code[first + 1]), code[first + 2]];
  if (!isName(head) || NO_TABLES.has(keyOf(head))) return undefined;
  return (separator === '.' || separator === '/') && isName(tail)
    ? { library: nameOf(head), name: nameOf(tail), first, last: first + 2 }
    : { name: nameOf(head), first, last: first };
}

/** The tables, views and aliases that a statement names, as `NAME`, `LIB.NAME` or `LIB/NAME`. */
export function tableReferences(code: readonly Token[]): TableReference[] {
  const outer: Scope[] = [];
  let scope: Scope = { isQuery: false, inFromList: false };
  return code.flatMap((token, at) => {
    const [key, before] = [keyOf(token), keyOf(code[at - 1])];
    if (key === '(') {
      outer.push(scope);
      scope = { isQuery: false, inFromList: scope.inFromList && ['FROM', 'JOIN', ',', '('].includes(before) };
    } else if (key === ')') scope = outer.pop() ?? scope;
    else if (key === 'FROM' && before !== 'DISTINCT') scope.inFromList = scope.isQuery;
    else if (FROM_LIST_ENDS.has(key) || key === 'VALUES') scope.inFromList = false;
    if (key === 'SELECT' || key === 'DELETE') scope.isQuery = true;
    return (nameMayFollow(code, at, scope) && referenceAt(code, at + 1)) || [];
  });
}
