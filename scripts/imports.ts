import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { filesIn } from './workspace.js';

/** What is no import, though it needs the package as much. */
const LOOKED_UP =
  /(?:createRequire\(import\.meta\.url\)(?:\.resolve)?|require\.resolve|import\.meta\.resolve)\(\s*['"`]([^'"`$]+)/g;

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    return node.argument.literal;
  const isDynamic =
    ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isDynamic ? node.arguments[0] : undefined;
}

/** Every module that a file names: static, dynamic and type imports, and look-ups. */
export function importsOf(file: string): string[] {
  const text = readFileSync(file, 'utf8');
  const names = [...text.matchAll(LOOKED_UP)].flatMap((match) => match[1] ?? []);
  // The whole parser, since the scanner alone loses its way at a quote in a regular expression.
  function visit(node: ts.Node): void {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) names.push(specifier.text);
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return names;
}

/** The npm package that an import needs, if any. */
export function packageOf(specifier: string): string | undefined {
  if (isBuiltin(specifier)) return undefined;
  return /^(@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];
}

export function sourceFilesOf(folder: string): string[] {
  return filesIn(join(folder, 'src'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, 'src', file));
}

/** Built files, and all that they reach by relative imports. A .d.ts leads to other .d.ts files. */
export function reachedFrom(entries: string[]): string[] {
  const files = new Set(entries);
  for (const file of files) {
    for (const specifier of importsOf(file).filter((name) => name.startsWith('.'))) {
      const target = resolve(dirname(file), specifier);
      files.add(file.endsWith('.d.ts') ? target.replace(/\.js$/, '.d.ts') : target);
    }
  }
  return [...files];
}
