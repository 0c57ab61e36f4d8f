import ts from 'typescript';

/** `type` is whatever does not exist at run time. */
export type ExportKind = 'class' | 'const' | 'function' | 'module' | 'type';

/** A default export is listed under the name by which it is usually imported. */
export type Export = [name: string, kind: ExportKind, isDefault?: true];

/** What each module on offer exports. It lets a name be completed before its package's types are downloaded. */
export type ExportIndex = Record<string, Export[]>;

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) && !isReserved(name);
}

function isReserved(name: string): boolean {
  const token = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, name).scan();
  return (
    (token >= ts.SyntaxKind.FirstReservedWord && token <= ts.SyntaxKind.LastFutureReservedWord) ||
    token === ts.SyntaxKind.AwaitKeyword
  );
}

/** The exports of a module that are worth suggesting. */
export function exportsOf(checker: ts.TypeChecker, module: ts.Symbol): Export[] {
  return checker.getExportsOfModule(module).flatMap((exported): Export[] => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const { declarations = [] } = symbol;
    if (declarations.every((declaration) => ts.getJSDocDeprecatedTag(declaration))) return [];

    const isDefault = exported.name === 'default';
    const declared = ts.getNameOfDeclaration(declarations[0]);
    const name = !isDefault ? exported.name : declared && ts.isIdentifier(declared) ? declared.text : '';
    if (!isIdentifier(name)) return [];
    const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const kind = isTypeOnly ? 'type' : kindOf(symbol);
    return [isDefault ? [name, kind, true] : [name, kind]];
  });
}

function kindOf({ flags }: ts.Symbol): ExportKind {
  const { Class, Enum, Function, Module, Type, Value } = ts.SymbolFlags;
  if (!(flags & Value)) return 'type';
  if (flags & Class) return 'class';
  if (flags & Function) return 'function';
  if (flags & (Module | Enum)) return 'module';
  // Like a class, a constant with an interface of the same name is both a value and a type.
  return flags & Type ? 'class' : 'const';
}
