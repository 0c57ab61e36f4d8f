import type { JSX } from 'preact';
import type { Execution, Table } from '../../grader/verdict.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { plural } from '../plural.ts';

/** The SQL that a run executed, and what its tables held at the end. */
export function DatabasePanel({
  statements,
  databases,
}: Pick<Execution, 'statements' | 'databases'>): JSX.Element | null {
  if (statements.length === 0) return null;
  const mixed = statements.some(({ engine }) => engine !== statements[0]?.engine);
  return (
    <section class="databases" aria-label="Database">
      <details open={statements.length <= 12}>
        <summary class="label">{plural(statements.length, 'statement')}</summary>
        <ol class="statements" translate={AS_WRITTEN} tabIndex={0}>
          {statements.map(({ engine, sql, parameters, result, failed }) => (
            <li>
              <code>{unindent(sql)}</code>
              <span class={failed ? 'stderr' : 'aside'}>
                {[mixed && engine, parameters && `with ${parameters}`, failed ? `failed: ${result}` : result]
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            </li>
          ))}
        </ol>
      </details>
      {databases.flatMap(({ engine, name, tables }) =>
        tables.map((table) => <TableView place={`${engine}, ${name}`} table={table} />),
      )}
    </section>
  );
}

function TableView({
  place,
  table: { name, columns, rows, count },
}: {
  place: string;
  table: Table;
}): JSX.Element {
  return (
    <div class="table-view" tabIndex={0} role="group" aria-label={`Table ${name}`}>
      <table translate={AS_WRITTEN}>
        <caption>
          <strong>{name}</strong>{' '}
          <span class="aside">
            {place} · {rows.length < count && `first ${rows.length} of `}
            {plural(count, 'row')}
          </span>
        </caption>
        <thead>
          <tr>
            {columns.map((column) => (
              <th scope="col">{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** SQL written in a template literal brings the code's indentation with it. */
function unindent(sql: string): string {
  const indents = [...sql.matchAll(/\n( *)\S/g)].map(([, spaces = '']) => spaces.length);
  return sql.replaceAll(`\n${' '.repeat(Math.min(80, ...indents))}`, '\n').trim();
}
