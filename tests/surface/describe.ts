/** A program for real Node. It prints the path and type of all that the modules named in its arguments hold. */
import { runInNewContext } from 'node:vm';
import { root, SAMPLES } from './roots.ts';

export type Member = [path: string[], type: string];

const GLOBALS = Object.getOwnPropertyNames(globalThis);
const LANGUAGE: string[] = runInNewContext('Object.getOwnPropertyNames(globalThis)');
/** Their keys are data, which differs from one machine to the next. */
const DATA = [
  process.env,
  process.config,
  process.versions,
  process.release,
  process.allowedNodeEnvironmentFlags,
];
/** What these are depends on where they lead. Of a pipe's members, those of any stream are compared. */
const STREAMS: unknown[] = [process.stdin, process.stdout, process.stderr];
const OF_ANY_FUNCTION = ['length', 'name', 'arguments', 'caller', 'constructor', 'super_'];

const members: Member[] = [];
const seen = new Set<unknown>([globalThis, ...DATA, ...STREAMS]);
for (const name of LANGUAGE.filter((name) => name !== 'console')) {
  const builtIn = (globalThis as any)[name];
  seen.add(builtIn).add(builtIn?.prototype);
}
seen.add(Object.getPrototypeOf(Uint8Array)).add(Object.getPrototypeOf(Uint8Array.prototype));

function walk(owner: any, path: string[], again = false) {
  if (Object(owner) !== owner || Array.isArray(owner) || (seen.has(owner) && !again)) return;
  const isPrototype = path.at(-1) === 'prototype';
  for (
    let level = owner;
    level && (level === owner || again || !seen.has(level));
    level = Object.getPrototypeOf(level)
  ) {
    if (level === Object.prototype || level === Object.getPrototypeOf(Uint8Array.prototype)) break;
    seen.add(level);
    for (const name of Object.getOwnPropertyNames(level)) {
      if (/^[_\d]/.test(name) || OF_ANY_FUNCTION.includes(name)) continue;
      if (isPrototype && Object.getOwnPropertyDescriptor(level, name)?.get) {
        members.push([[...path, name], 'accessor']);
        continue;
      }
      const value = owner[name];
      if (value === undefined) continue;
      const isBare = name === 'prototype' && Object.getOwnPropertyNames(value).length <= 1;
      if (isBare) continue;
      members.push([[...path, name], typeof value]);
      if (!path[0]?.startsWith('a ')) walk(value, [...path, name]);
    }
  }
}

for (const specifier of process.argv.slice(2)) {
  const namespace = await root(specifier);
  for (const name of Object.keys(namespace).filter((name) => /^[a-z]\w*$/i.test(name))) {
    if (namespace[name] !== undefined) members.push([[specifier, name], typeof namespace[name]]);
  }
  // A package is the same code on both sides.
  if (specifier.startsWith('node:')) walk(namespace.default, [specifier, 'default']);
}
for (const name of GLOBALS) {
  members.push([['globalThis', name], typeof (globalThis as any)[name]]);
  walk((globalThis as any)[name], ['globalThis', name]);
}
for (const name of Object.keys(SAMPLES)) {
  const sample = await root(`a ${name}`);
  walk(sample, [`a ${name}`], true);
  await sample.close?.();
}
console.log(JSON.stringify(members));
