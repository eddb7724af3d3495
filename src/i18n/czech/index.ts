import { commandLine } from './command-line';
import { connections } from './connections';
import { dailyWork } from './daily-work';
import { database } from './database';
import { designer } from './designer';
import { editor } from './editor';
import { figureWarnings } from './figure-warnings';
import { files } from './files';
import { formulas } from './formulas';
import { ibmI } from './ibm-i';
import { jobs } from './jobs';
import { mail } from './mail';
import { looks } from './looks';
import { manual } from './manual';
import { menus } from './menus';
import { movingIn } from './moving-in';
import { pictures } from './pictures';
import { queryBuilder } from './query-builder';
import { query400 } from './query400';
import { reading } from './reading';
import { reports } from './reports';
import { repository } from './repository';
import { repositoryScreens } from './repository-screens';
import { runs } from './runs';
import { scriptHelp } from './script-help';
import { scriptProblems } from './script-problems';
import { support } from './support';
import { tables } from './tables';
import { windowFrame } from './window';

const AREAS = [
  commandLine,
  connections,
  dailyWork,
  database,
  designer,
  editor,
  figureWarnings,
  files,
  formulas,
  ibmI,
  jobs,
  mail,
  looks,
  manual,
  menus,
  movingIn,
  pictures,
  query400,
  queryBuilder,
  reading,
  reports,
  repository,
  repositoryScreens,
  runs,
  scriptHelp,
  scriptProblems,
  support,
  tables,
  windowFrame,
];

/**
 * Czech for each English text, translated by a model. test/i18n/czech.test.ts lists what is missing.
 *
 * A plural is `{count|one|few|other}`, in the case that its sentence needs; a word that must agree with the number
 * goes inside the forms. Commands, flags, directives and SQL stay as they are.
 *
 * report sestava · script skript · statement příkaz · query dotaz · run běh, spuštění · prompt parametr
 * library knihovna · library list seznam knihoven · repository úložiště · publish zveřejnit · trash koš
 * connection připojení · driver ovladač · key store klíčenka · host key klíč serveru · policy zásady
 * level úroveň · total součet · summary souhrn · title nadpis · heading záhlaví · footer zápatí · pattern maska
 * job úloha · mailing rozesílka · outbox pošta k odeslání · scheduler plánovač
 * designer návrhář · engine jádro programu · locale národní prostředí · roll back odvolat · demo ukázkový
 */
export const czech: Readonly<Record<string, string>> = {};
// Spreading this many keys into a literal would take several times as long, at every start.
for (const area of AREAS) Object.assign(czech, area);
