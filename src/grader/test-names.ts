/** Whether `name` is a test's own name, its full name, or that of a group that it is in. */
export function namesTest(name: string, fullName: string): boolean {
  return ` > ${fullName} > `.includes(` > ${name} > `);
}
