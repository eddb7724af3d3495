import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { greenbar, printTable, race } from './timing.js';

const STATEMENTS = 5000;

export function measure({ database, folder, rounds }) {
  const files = join(folder, 'statements');
  function before() {
    rmSync(files, { recursive: true, force: true });
    mkdirSync(files);
  }
  function check() {
    assert.equal(readdirSync(files).length, STATEMENTS);
    const last = STATEMENTS - 1;
    const due = database.query(
      `SELECT to_char(sum(amount), 'FM999,999,990.00') FROM bench_lines WHERE ordno / 20 = ${last}`,
    );
    const text = execFileSync('pdftotext', [join(files, `${last}.pdf`), '-'], { encoding: 'utf8' });
    assert.ok(text.includes(due) && text.includes('Page 1 of 1'));
  }
  const command = [...greenbar('bench/statements.sql', database, join(files, '&ACCOUNT.pdf')), '--split-by', 'ACCOUNT'];
  const [{ seconds, range, processor, megabytes }] = race([{ command, before, check }], rounds);
  printTable('Statements of one page, split into PDFs', [
    ['', 'Seconds', 'Range', 'Processor s', 'Peak MB'],
    [
      '5,000 files',
      seconds.toFixed(1),
      range.map((end) => end.toFixed(1)).join('–'),
      processor.toFixed(1),
      megabytes.toFixed(0),
    ],
  ]);
}
