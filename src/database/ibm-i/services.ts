import type { Connection } from '../connection';
import { query } from '../query';

/** `fallBack`: where these are missing, CL commands do their work. */
const NEEDED = {
  runs: ['JOBLOG_INFO', 'LIBRARY_LIST_INFO'],
  repository: ['IFS_OBJECT_STATISTICS', 'IFS_READ', 'IFS_WRITE'],
  fallBack: ['IFS_RENAME', 'IFS_UNLINK'],
};

/** The SQL services that this system lacks, by what needs them. IFS_READ stands for its _BINARY variant too. */
export async function missingServices(
  connection: Connection,
  signal?: AbortSignal,
): Promise<Record<keyof typeof NEEDED, string[]>> {
  const rows = await query(connection, 'SELECT SERVICE_NAME FROM QSYS2.SERVICES_INFO', [], signal);
  const missing = (names: string[]): string[] => names.filter((name) => !rows.some(([has]) => has?.startsWith(name)));
  return { runs: missing(NEEDED.runs), repository: missing(NEEDED.repository), fallBack: missing(NEEDED.fallBack) };
}
