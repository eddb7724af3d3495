import { spawnSync } from 'node:child_process';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

export const REPORT = 'bench/report.sql';
/** The sum of AMOUNT over a million rows. */
export const TOTAL = '4,999,995,000.00';

export const median = (numbers) => [...numbers].sort((a, b) => a - b)[Math.floor(numbers.length / 2)];

export const greenbar = (script, { odbc }, out) => [
  process.execPath,
  'bin/greenbar.js',
  'run',
  script,
  '--odbc',
  odbc,
  '--out',
  out,
];

/** The whole process, by the clock, with its processor time and peak resident memory from GNU time. */
function timeOnce({ command, input, out, before }) {
  before?.();
  const output = out ? openSync(out, 'w') : 'ignore';
  const started = performance.now();
  const { status, stderr, error } = spawnSync('time', ['-f', '%U %S %M', ...command], {
    input,
    stdio: ['pipe', output, 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - started) / 1000;
  if (out) closeSync(output);
  if (status !== 0) throw new Error(`${command[0]} failed: ${error ?? stderr}`);
  const [user, system, kilobytes] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { seconds, processor: user + system, megabytes: kilobytes / 1024 };
}

/**
 * The contenders take turns, so that a slow spell of the machine falls on all. Each one's output is checked.
 * `before` runs ahead of each turn, and is not timed.
 */
export function race(contenders, rounds) {
  const runs = contenders.map(() => []);
  for (let round = 0; round < rounds; round++)
    contenders.forEach((contender, at) => runs[at].push(timeOnce(contender)));
  return contenders.map(({ name, check }, at) => {
    check?.();
    const [seconds, peaks] = [runs[at].map((run) => run.seconds), runs[at].map((run) => run.megabytes)];
    return {
      name,
      rounds: seconds,
      seconds: median(seconds),
      processor: median(runs[at].map((run) => run.processor)),
      range: [Math.min(...seconds), Math.max(...seconds)],
      megabytes: Math.max(...peaks),
    };
  });
}

export function tailOf(path, bytes = 4000) {
  const file = openSync(path, 'r');
  const tail = Buffer.alloc(Math.min(bytes, fstatSync(file).size));
  readSync(file, tail, 0, tail.length, fstatSync(file).size - tail.length);
  closeSync(file);
  return tail.toString();
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const line = (row) =>
    `| ${row.map((cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))).join(' | ')} |`;
  const [head, ...body] = rows;
  console.log(
    ['', title, '', line(head), line(widths.map((width) => '-'.repeat(width))), ...body.map(line)].join('\n'),
  );
}

/** The multiple is the median over the rounds of a contender's time divided by the first one's in that round. */
export function printRace(title, results) {
  const [first] = results;
  const digits = first.seconds < 1 ? 3 : 2;
  printTable(title, [
    ['', 'Seconds', 'Range', `× ${first.name}`, 'Processor s', 'Peak MB'],
    ...results.map(({ name, rounds, seconds, range, processor, megabytes }) => [
      name,
      seconds.toFixed(digits),
      range.map((end) => end.toFixed(digits)).join('–'),
      median(rounds.map((own, round) => own / first.rounds[round])).toFixed(2),
      processor.toFixed(2),
      megabytes.toFixed(0),
    ]),
  ]);
}
