import { type AnyNode, parse } from 'acorn';

/** The global under which traced code finds the hooks of async-context.ts. */
const HOOKS = '$trace';

interface Insertion {
  at: number;
  text: string;
}

/** Wraps what each `await` and `for await` waits for in a hook. Lines stay where they are. */
export function traceAwaits(code: string): string {
  if (!code.includes('await')) return code;
  const insertions: Insertion[] = [];

  function visit(node: unknown): void {
    if (typeof node !== 'object' || node === null) return;
    insertions.push(...keepersIn(node as AnyNode));
    const hooked = hookFor(node as AnyNode);
    if (hooked) insertions.push({ at: hooked.operand.start, text: ` ${HOOKS}.${hooked.hook}(` });
    for (const child of Object.values(node)) visit(child);
    if (hooked) insertions.push({ at: hooked.operand.end, text: ')' });
  }
  visit(parse(code, { ecmaVersion: 'latest', preserveParens: true, allowReturnOutsideFunction: true }));

  insertions.sort((a, b) => a.at - b.at);
  const parts = insertions.map(({ at, text }, i) => code.slice(insertions[i - 1]?.at ?? 0, at) + text);
  return parts.join('') + code.slice(insertions.at(-1)?.at ?? 0);
}

function hookFor(node: AnyNode): { hook: string; operand: AnyNode } | undefined {
  if (node.type === 'AwaitExpression') return { hook: 'awaiting', operand: node.argument };
  if (node.type === 'ForOfStatement' && node.await) return { hook: 'iterating', operand: node.right };
  return undefined;
}

function keepersIn(node: AnyNode): Insertion[] {
  return (node.type === 'BlockStatement' ? node.body : [])
    .filter((statement) => statement.type === 'VariableDeclaration' && statement.kind === 'await using')
    .map(({ start }) => ({ at: start, text: `using ${HOOKS}${start} = ${HOOKS}.keeping(); ` }));
}
