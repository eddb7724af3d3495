import type { PGlite } from '@electric-sql/pglite';
import { typeText, type Listings } from '../catalogue/entries';
import type { Driver } from '../thread/serve-driver';
import { swapCase } from './db2/names';
import { columnOf } from './types';

const LIBRARIES = `
  SELECT nspname AS name, coalesce(obj_description(oid, 'pg_namespace'), '') AS text,
         nspname = ANY (current_schemas(false)) AS "inList"
  FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema$|sysfun$)'
  ORDER BY array_position(current_schemas(false), nspname), nspname`;
const IN_LIBRARY = `relkind IN ('r', 'p', 'v', 'm') AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = $1)`;
const TABLES = `
  SELECT relname AS name, relkind = 'v' AS "isView", coalesce(obj_description(oid, 'pg_class'), '') AS text
  FROM pg_class WHERE ${IN_LIBRARY}`;
const COLUMNS = `
  SELECT relname AS table, attname AS name, atttypid AS "dataTypeID", atttypmod AS "dataTypeModifier",
         format_type(atttypid, NULL) AS type, NOT attnotnull AS nullable, coalesce(description, '') AS text
  FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped
  LEFT JOIN pg_description ON objoid = attrelid AND objsubid = attnum AND classoid = 'pg_class'::regclass
  WHERE ${IN_LIBRARY} AND (relname = $2 OR strpos(lower(concat_ws(' ', attname, description)), lower($3)) > 0)
  ORDER BY relname, attnum LIMIT $4`;

const DB2_TYPE_NAMES: Readonly<Partial<Record<string, string>>> = {
  character: 'CHAR',
  'character varying': 'VARCHAR',
  numeric: 'DECIMAL',
  text: 'CLOB',
  bytea: 'BLOB',
  'double precision': 'DOUBLE',
  'time without time zone': 'TIME',
  'timestamp without time zone': 'TIMESTAMP',
};

type Named = Record<'name' | 'text', string>;
type Field = Named & Record<'table' | 'type', string> & Parameters<typeof columnOf>[0] & { nullable: boolean };

export function listings(database: PGlite): Pick<Driver, keyof Listings> {
  return {
    async libraries() {
      const { rows } = await database.query<Named & { inList: boolean }>(LIBRARIES);
      return rows.map((row) => ({ ...row, name: swapCase(row.name) }));
    },
    async tables(library) {
      const { rows } = await database.query<Named & { isView: boolean }>(TABLES, [swapCase(library)]);
      return rows.map(({ name, isView, text }) => ({
        library,
        name: swapCase(name),
        kind: isView ? 'view' : 'table',
        text,
      }));
    },
    async columns(library, choice) {
      const chosen = 'table' in choice ? [swapCase(choice.table), null, null] : [null, choice.containing, choice.limit];
      const { rows } = await database.query<Field>(COLUMNS, [swapCase(library), ...chosen]);
      return rows.map((field) => {
        const { name, kind, size, scale } = columnOf(field, swapCase(field.name));
        const type = typeText(DB2_TYPE_NAMES[field.type] ?? field.type, kind, size, scale);
        return {
          table: swapCase(field.table),
          name,
          type,
          kind,
          size,
          scale,
          nullable: field.nullable,
          text: field.text,
        };
      });
    },
  };
}
