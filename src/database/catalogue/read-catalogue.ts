import type { Connection } from '../connection';
import { ibmCatalogue } from '../ibm-i/catalogue';
import type { ColumnChoice, ColumnEntry, LibraryEntry, MemberEntry, TableEntry } from './entries';

/** See `Listings`. */
export interface CatalogueReader {
  libraries(): Promise<LibraryEntry[]>;
  tables(library: string): Promise<TableEntry[]>;
  columns(library: string, choice: ColumnChoice): Promise<ColumnEntry[]>;
  /** Only IBM i has any. */
  members(library: string, table: string): Promise<MemberEntry[]>;
}

export function readCatalogue(connection: Connection): CatalogueReader {
  if (connection.identity?.family === 'ibm-i') return ibmCatalogue(connection);
  return {
    libraries: () => connection.ask('libraries'),
    tables: (library) => connection.ask('tables', library),
    columns: (library, choice) => connection.ask('columns', library, choice),
    members: () => Promise.resolve([]),
  };
}
