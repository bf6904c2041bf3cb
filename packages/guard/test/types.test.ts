import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function compile(file, options) {
  const { ESNext } = ts.ModuleKind;
  const usual = { strict: true, module: ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram([file], {
    ...usual,
    target: ts.ScriptTarget.ES2023,
    ...options,
  });
  const found = [program.getSemanticDiagnostics(program.getSourceFile(file))].flat();
  return {
    program,
    faults: found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  };
}

test('each framework takes the guard, and gives a typed caller', () => {
  const options = { types: ['node'], paths: { '@idclaw/guard': [here('../src/index.ts')] } };
  expect(compile(here('typed-services.ts'), options).faults).toEqual([]);
});

test('its declarations compile where a framework is missing, or has no types', () => {
  const outDir = scratchFolder();
  compile(here('../src/index.ts'), {
    types: ['node'],
    declaration: true,
    emitDeclarationOnly: true,
    outDir,
  }).program.emit();
  mkdirSync(join(outDir, 'node_modules/koa'), { recursive: true });
  writeFileSync(join(outDir, 'node_modules/koa/index.js'), '');
  const file = join(outDir, 'service.ts');
  writeFileSync(
    file,
    "import { createGuard } from './index.js';\ncreateGuard({ issuer: '', resource: '' });",
  );
  const { program, faults } = compile(file, { types: [] });
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(outDir));
  const inDeclarations = own.flatMap((source) => program.getSemanticDiagnostics(source));
  expect(own.length).toBeGreaterThan(3);
  // jose and Node's types are not installed beside this copy.
  expect(
    [...faults, ...inDeclarations.map(({ messageText }) => messageText)].filter(
      (text) => !/'(jose|node:http)'/.test(String(text)),
    ),
  ).toEqual([]);
});

test('it needs jose alone, and nothing of Node', async () => {
  const { dependencies, peerDependencies } = JSON.parse(
    readFileSync(here('../package.json'), 'utf8'),
  );
  expect(Object.keys({ ...dependencies, ...peerDependencies })).toEqual(['jose']);
  const entryPoints = [here('../src/index.ts')];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'browser',
  });
  expect(outputFiles[0].text).not.toMatch(/\b(process|Buffer)\./);
});
