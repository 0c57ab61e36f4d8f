import { NotOffered, ShellError } from '../errors.ts';
import type { Task } from './task.ts';

export function env({ args, variables, stdout }: Task): number {
  if (args.length > 0)
    throw new NotOffered('env: arguments are not offered here. Write NAME=value before the command.');
  for (const [name, value] of Object.entries(variables.environment)) stdout.write(`${name}=${value}\n`);
  return 0;
}

/** What follows the one option that changes nothing. */
function operandsOf(command: string, option: string, args: string[]): string[] {
  const [first = '', ...rest] = args;
  if (first === option) return operandsOf(command, option, rest);
  if (first === '--') return rest;
  if (/^-./s.test(first)) throw new NotOffered(`${command}: the option ${first} is not offered here.`, 2);
  return args;
}

function checked(command: string, name: string): string {
  if (/^[A-Za-z_]\w*$/.test(name)) return name;
  throw new ShellError(`${command}: "${name}" is not the name of a variable.`);
}

export function exportVariables({ args, variables, stdout }: Task): number {
  const operands = operandsOf('export', '-p', args);
  if (operands.length === 0 || args[0] === '-p') {
    for (const name of variables.exportedNames.sort((a, b) => (a < b ? -1 : 1))) {
      const value = variables.get(name)?.replace(/'+/g, `'"$&"'`);
      stdout.write(
        value === undefined
          ? `export ${name}\n`
          : `export ${name}=${`'${value}'`.replace(/(?<='")''$/, '')}\n`,
      );
    }
    return 0;
  }
  for (const operand of operands) {
    const [name = '', value] = operand.split(/=(.*)/s);
    variables.export(checked('export', name));
    if (value !== undefined) variables.set(name, value);
  }
  return 0;
}

export function unset({ args, variables }: Task): number {
  // As in dash, what follows an = is ignored.
  for (const operand of operandsOf('unset', '-v', args))
    variables.unset(checked('unset', operand.replace(/=.*/s, '')));
  return 0;
}
