import { calculate, operandOf, operandText } from '../../measures/arithmetic';
import type { Row, Rows, Value } from '../../values/column';
import { differIn } from '../../values/compare';
import type { ReportPlan } from '../plan/plan';
import { marked, type RowSource } from './row-source';

/** Where the running sums stand before a block. */
interface Carried {
  previous?: Row;
}

/** A result's rows with the running columns among them. It keeps one row for each block, which holds the sums so far. */
export class RunningRows implements RowSource {
  private readonly carried: Carried[] = [{}];
  /** For each of the report's columns, its position in a row of the result; -1 for a running one. */
  private readonly origins: readonly number[];

  constructor(
    private readonly plan: ReportPlan,
    private readonly result: RowSource,
  ) {
    let next = 0;
    this.origins = plan.columns.map((_, at) => (plan.running.some(({ index }) => index === at) ? -1 : next++));
  }

  get blockCount(): number {
    return this.carried.length - 1;
  }

  /** Takes the result's next block, and gives it with the running columns. */
  add(rows: Rows): Rows {
    const { previous } = this.carried.at(-1) ?? {};
    const shaped = this.shape(rows, previous);
    // A clone, because a value that is cut from a block's text would keep all of that text alive.
    this.carried.push({ previous: structuredClone(shaped.at(-1) ?? previous) });
    return shaped;
  }

  read(block: number): Rows {
    return this.shape(this.result.read(block), this.carried[block]?.previous);
  }

  private shape(rows: Rows, before: Row | undefined): Rows {
    const { running, columns } = this.plan;
    const { origins } = this;
    let previous = before;
    /** The sums so far. Keeping them as operands spares each row reading them back from their text. */
    const sums = running.map(({ index }) => operandOf(before?.[index]));
    const shaped = rows.map((given) => {
      const row = new Array<Value>(origins.length);
      for (let at = 0; at < origins.length; at++) {
        const origin = origins[at] ?? -1;
        row[at] = origin < 0 ? null : (given[origin] ?? null);
      }
      let at = 0;
      for (const { index, summed, resetKeys, opening } of running) {
        const goesOn = previous && !differIn(resetKeys, columns, previous, row);
        const sum = calculate(
          goesOn ? (sums[at] ?? null) : operandOf(opening(row)),
          '+',
          operandOf(row[summed] ?? '0'),
        );
        row[index] = operandText((sums[at++] = sum));
      }
      return (previous = row);
    });
    return marked(shaped, rows);
  }
}
