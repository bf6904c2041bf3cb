// Compares each library's declarations with public-types/, or with --renew writes them there, and
// asks for an example on every exported function.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { reachedFrom } from './imports.js';
import { step } from './steps.js';
import { type Member, membersIn, ROOT, rootMember, subpathsOf } from './workspace.js';

const SNAPSHOTS = join(ROOT, 'public-types');
const libraries = [...membersIn('packages'), rootMember()];
const entriesOf = (library: Member) => subpathsOf(library).map(({ types }) => types);
const snapshotName = ({ id }: Member) => `${id}.txt`;

/** Without comments and the hashes in chunk names, so that only a change of promise shows. */
function publicTypesOf(library: Member): string {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const printed = reachedFrom(entriesOf(library)).map((file) => {
    const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
    return `// '${basename(file, '.d.ts')}.js'\n${printer.printFile(source)}`;
  });
  const text = printed.join('\n');
  const entries = entriesOf(library).map((file) => basename(file, '.d.ts'));
  return text.replace(/(?<=['"/])([\w-]+)-[\w-]{8}(?=\.js['"])/g, (name, stem) =>
    entries.includes(name) ? name : stem,
  );
}

function functionsWithoutExample(entries: string[]): string[] {
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  return entries.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile);
    assert.ok(module, `${entry} is no module.`);
    const lacking = checker.getExportsOfModule(module).filter((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const type = checker.getTypeOfSymbol(symbol);
      const isFunction = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
      const tags = symbol.getJsDocTags(checker);
      return isFunction && !tags.some(({ name, text }) => name === 'example' && text?.length);
    });
    return lacking.map(({ name }) => `${name} in ${entry}`);
  });
}

if (process.argv.includes('--renew')) {
  rmSync(SNAPSHOTS, { recursive: true, force: true });
  mkdirSync(SNAPSHOTS);
  for (const library of libraries) {
    writeFileSync(join(SNAPSHOTS, snapshotName(library)), publicTypesOf(library));
  }
}

await step('public-types/ holds the public types', () => {
  const expected = new Map(libraries.map((one) => [snapshotName(one), publicTypesOf(one)]));
  const stale = [...new Set([...expected.keys(), ...readdirSync(SNAPSHOTS)])].filter((name) => {
    const file = join(SNAPSHOTS, name);
    return (
      !existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r', '') !== expected.get(name)
    );
  });
  const advice = 'Run `npm run renew:types`, read the diff, and add a changeset.';
  assert.ok(stale.length === 0, `Out of date: ${stale.join(', ')}. ${advice}`);
});

await step('every exported function has an @example', () => {
  const lacking = functionsWithoutExample(libraries.flatMap(entriesOf));
  assert.ok(lacking.length === 0, lacking.join('\n'));
});
