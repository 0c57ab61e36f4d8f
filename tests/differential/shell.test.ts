import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { differential } from './compare.ts';
import { hasReference, inDash, inOurShell } from './real-sh.ts';

const oneOf = (text: string, ...others: string[]) => fc.constantFrom(...text.split(' '), ...others);
const some = (item: fc.Arbitrary<string>, minLength: number, maxLength: number, between = ' ') =>
  fc.array(item, { minLength, maxLength, size: 'max' }).map((items) => items.join(between));
const row = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const maybe = (item: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), item);

// These are only ever printed. What is opened or removed comes from `path`, and is in the scratch folder.
const piece = oneOf(
  `a b é : = , a# ! - % $A $B \${A} "$A" "$B" $SPACED "$SPACED" $NONE "" '' $? $# $1 \\$ \\" \\\\ '$A' "\\a" "'" ~ {a,b}`,
  ...'* ? *.txt "*" \\* [a-c] [!i] [ ] [[:alpha:]] dir/* dir/? .h*'.split(' '),
  "'x  y'",
  '\\ ',
  '\u00a0',
  '\\\n',
  '"\n"',
);
const word = some(piece, 1, 3, '');
const value = fc.oneof(word, oneOf(`'*' 'a:b' ':a::b:' ~:~ '\\*' "it's"`, "' a : b '", "'in.txt b.txt'", ''));
const assignment = fc.oneof(
  { weight: 6, arbitrary: row(oneOf('A= B='), value) },
  { weight: 1, arbitrary: oneOf(`CODE=1 CODE=130 CODE=$? IFS=: IFS= IFS=a`, "IFS=': '") },
);
const variables = fc.oneof(
  some(assignment, 1, 3),
  row(some(assignment, 0, 2), ' app ', some(word, 0, 3)),
  row(some(assignment, 0, 1), ' ', oneOf('echo echo : true false'), ' ', some(word, 0, 3)),
  row(some(assignment, 0, 1), ' export ', some(fc.oneof(assignment, oneOf('A B 1x')), 1, 2)),
  row('unset ', some(oneOf('A B IFS HOME CODE a-b'), 0, 2)),
);

const path = oneOf(
  `in.txt b.txt f g f g dir dir/ dir/a dir/new ./f dir/../g no/f no/../f in.txt/ in.txt/x . '' *.txt`,
  "'dir/B c'",
);
const utility = fc.oneof(
  row('cat ', some(fc.oneof(path, oneOf('- /dev/null /dev/stdin --')), 0, 3)),
  row('wc ', some(fc.oneof(path, oneOf('-l -w -c -lc - /dev/null')), 0, 4)),
  row('ls ', some(fc.oneof(path, oneOf('-a -1 *')), 0, 3)),
  row('rm ', oneOf('-f -r -rf --', ''), ' ', some(path, 1, 2)),
  oneOf('app app true false :', 'echo text', 'printf ab', 'CODE=3 app', ''),
);
// Whatever may fail comes first, so that no message in the shell's own words lands in a file.
const mayFail = row(oneOf('< > >> 0< 1> >|'), maybe(fc.constant(' ')), fc.oneof(path, oneOf('/dev/null')));
const cannotFail = oneOf('>f >>f >g 2>f 2>>f 2>g 2>&1 >&2 1>&2 >&1 2>/dev/null', '2>& 1');
const redirected = row(utility, ' ', some(mayFail, 0, 2), ' ', some(cannotFail, 0, 3)).filter(
  (text) => text.trim() !== '',
);

// The commands of a real pipe run at once, so only those that read all their input, and change no file.
const source = fc.oneof(
  // Whether other bytes make a word for wc depends on its version and locale.
  variables.map((line) => line.replace(/[é\u00a0]/g, 'e').replace(/\\[abe0-7]/g, '\\q')),
  oneOf('ls nothing ./b.txt', 'cat in.txt no', 'app 2>&1', 'wc in.txt b.txt', 'app < no'),
);
const pipeline = row(
  source,
  ' | ',
  some(oneOf('cat wc app', 'wc -l', 'cat - b.txt', 'CODE=2 app 2>&1', 'A=1 app'), 1, 2, ' | '),
);

const lineOf = (command: fc.Arbitrary<string>, ending: string) =>
  row(
    some(row(oneOf('!', '', '', '', ''), ' ', command, oneOf('; ; && ||', '\n', ' &&\n')), 1, 5, ' '),
    ending,
  );

const escape = oneOf('\\n \\t \\\\ \\101 \\0101 \\0 \\377 \\400 \\8 \\c \\e \\a \\x41 \\q \\" \\ a é 1', ' ');
const directive = row(
  '%',
  some(oneOf('- + # 0', ' '), 0, 2, ''),
  maybe(oneOf('1 5 12 *')),
  maybe(oneOf('. .0 .2 .7 .*')),
  oneOf('s s d d b c i u o x X f f % z'),
);
const argument = fc.oneof(
  oneOf(`0 1 -1 7 -12 +3 010 08 255 1.5 2.5 0.125 -0.0 .5 1e3 abc é - 1x "'a" ''`, "' 4'", "'4 '"),
  row("'", some(escape, 1, 3, ''), "'"),
);
const printing = fc.oneof(
  row(
    "printf '",
    some(fc.oneof(escape, directive, directive, oneOf('%% |')), 0, 4, ''),
    "' ",
    some(argument, 0, 5),
  ),
  row(
    'printf ',
    oneOf('%d %u %x'),
    ' ',
    oneOf('0x1F 9223372036854775808 -9223372036854775808 18446744073709551616'),
  ),
  row('echo ', some(fc.oneof(oneOf('-n -e --'), argument), 0, 3)),
);

const syntax = some(
  oneOf(`app app echo a 2 " ' \\ ; ; && || # ! <in.txt = A= \\' \\" $A`, ' >f', ' ', ' ', ' ', '\t'),
  0,
  9,
  '',
);

const quoting = oneOf(`a " ' \\" \\' \\\\ \${SPACED} \${NONE} = -`, ' ', '\\ ');

async function observe(lines: string[]) {
  const ours = await Promise.all(lines.map(inOurShell));
  const isRefused = ours.map(({ stderr }) => stderr.includes('not offered here'));
  // A refusal is no difference, but must leave few lines out.
  expect(isRefused.filter(Boolean).length).toBeLessThan(2 + lines.length / 5);
  const real = inDash(lines).map((seen, i) => (isRefused[i] ? ours[i]!.seen : seen));
  return { ours: ours.map(({ seen }) => seen), real };
}

describe.skipIf(!hasReference)('the shell, where dash and GNU coreutils are there to compare with', () => {
  const compare = (name: string, cases: fc.Arbitrary<string>, quick: number) =>
    differential(name, { cases, runs: { quick, long: Math.min(quick * 24, 720) }, batch: 100, observe });

  compare('expands words and keeps variables', lineOf(variables, ' app $A "$B" $?'), 30);
  compare('redirects, and works on files', lineOf(redirected, ' echo $?'), 30);
  compare('runs pipes', lineOf(pipeline, ' app $A $?'), 10);
  compare('prints', row(some(row(printing, ' >> f; echo $?; '), 1, 4, ''), 'wc -c f'), 30);
  compare('reads any line', syntax, 30);
  compare('reads any quoting', row('app ', some(quoting, 0, 10, '')), 75);

  test.each([
    'echo a >> f 2>> f; app >> f 2>> f; app > g 2> g',
    'A=1 B=$A app $A; app',
    "X='a b'; export A=$X; app",
    "printf '\\101'",
    'true && : && ! false; echo $?',
    'CODE=130 app || echo no',
    'A=1 | A=2; export B=1 | cat; app $A',
    'cat in.txt > in.txt; cat b.txt >> b.txt; echo $?',
    'rm in.txt > in.txt; rm dir/a dir/B*; ls; echo x > dir/new',
    'echo a > /dev/stderr; echo b > /dev/stdout',
    'app https://example.com/?a=1 /links?x=* d*/ .* ~/x a=~ ~nobody-at-all',
    `A="it's" B="'"; export A B C; PATH=x; unset PWD; export`,
    'PATH=/nowhere cat in.txt; echo $?; ./in.txt; echo $?; ./dir; echo $?; ./no; echo $?',
    'export A=1 > no/f; echo unreached',
    'echo a;; echo b',
    'AB=1; app $A\\\nB "$\\\n{A\\\nB}"',
    "''",
  ])('agrees on %s', async (line) => {
    const { seen, stderr } = await inOurShell(line);
    expect(stderr).not.toContain('not offered');
    expect(seen).toEqual(inDash([line])[0]);
  });
});
