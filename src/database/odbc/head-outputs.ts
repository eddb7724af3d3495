import type { Binding, ExecutionEvent } from '../connection';

/**
 * For a server that sends output parameters as a last row: gives that row the headings that were asked for.
 * A result that could be it is held back until it is known whether another follows.
 */
export function* headOutputs(events: Iterable<ExecutionEvent>, outputs: readonly Binding[]): Generator<ExecutionEvent> {
  const held: ExecutionEvent[] = [];
  let rows = 0;
  for (const event of events) {
    if (event.kind === 'columns') {
      yield* held.splice(0);
      rows = 0;
    }
    if (event.kind === 'rows' && (rows += event.block.rowCount) > 1) yield* held.splice(0);
    if (event.kind === 'columns' ? event.columns.length === outputs.length : held.length > 0) held.push(event);
    else yield event;
  }
  for (const event of held) {
    if (event.kind !== 'columns') yield event;
    else yield { ...event, columns: event.columns.map((c, at) => ({ ...c, name: outputs[at]?.name ?? c.name })) };
  }
}
