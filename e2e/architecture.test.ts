import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  bundleFaults,
  circleFaults,
  dependencyFaults,
  directionFaults,
  entryFaults,
  rowsOf,
} from '../scripts/architecture.js';
import { membersIn, ROOT, readManifest, rootMember, subpathsOf } from '../scripts/workspace.js';
import { CLI } from '../test-support/cli.js';
import { scratchFolder } from '../test-support/scratch.js';

describe('the project', () => {
  const members = [...membersIn('packages'), ...membersIn('apps')];

  it('imports only in the direction that the architecture page shows', () => {
    const rows = rowsOf(readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8'));
    expect(directionFaults(rows, members)).toEqual([]);
  });

  it("imports one way between each app's folders", () => {
    expect(membersIn('apps').flatMap(circleFaults)).toEqual([]);
  });

  it('imports only the named entries of a library or an app', () => {
    expect(entryFaults(members)).toEqual([]);
  });

  it('declares in each library and app exactly what it imports', () => {
    expect(dependencyFaults(members, readManifest(ROOT))).toEqual([]);
  });

  it("declares at the root exactly what the CLI's bundle imports", () => {
    const entries = subpathsOf(rootMember()).map(({ types }) => types.replace('.d.ts', '.js'));
    expect(bundleFaults(readManifest(ROOT), [CLI, ...entries])).toEqual([]);
  });
});

describe('the checks', () => {
  const rows = rowsOf('```text\n[ top ]\n[ left ] [ right ]\n```');

  function member(id, source = '', dependencies = {}) {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'src'));
    writeFileSync(join(folder, 'src/index.ts'), source);
    return { id, folder, manifest: { name: `@idclaw/${id}`, version: '1.0.0', dependencies } };
  }

  it.each([
    ["import { a } from '@idclaw/top';", 'imports top'],
    ["import type { A } from '@idclaw/right/sub';", 'imports right'],
    ["await import('@idclaw/top');", 'imports top'],
    ["export { a } from '../../top/src/a.js';", 'reaches outside'],
  ])('refuse %s', (source, fault) => {
    const members = [member('top', "import '@idclaw/left';"), member('left', source)];
    expect(directionFaults(rows, [...members, member('right')])).toEqual([
      expect.stringContaining(fault),
    ]);
  });

  function app(files) {
    const made = member('app');
    for (const [path, source] of Object.entries(files)) {
      const file = join(made.folder, 'src', path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, source);
    }
    return made;
  }

  it('notice folders in a circle, of any length and by any kind of import', () => {
    const oneWay = {
      'a/x.ts': "import '../b/x.js'; import '../d/x.js';",
      'b/x.ts': "await import('../c/deep/x.js'); import '../d/x.js';",
    };
    expect(circleFaults(app(oneWay))).toEqual([]);
    const back = { 'c/y.ts': "import type { Y } from '../a/y.js';" };
    expect(circleFaults(app({ ...oneWay, ...back })).sort()).toEqual([
      'app/src/a/x.ts imports app/src/b/, which leads back to app/src/a/',
      'app/src/b/x.ts imports app/src/c/, which leads back to app/src/b/',
      'app/src/c/y.ts imports app/src/a/, which leads back to app/src/c/',
    ]);
  });

  it.each([
    ['inside a folder', { 'a/b/x.ts': "import '../c/x.js';", 'a/c/y.ts': "import '../b/y.js';" }],
    ['through a file', { 'top.ts': "import './a/x.js';", 'a/y.ts': "import '../top.js';" }],
  ])('notice a circle %s', (_, files) => {
    expect(circleFaults(app(files))).toHaveLength(2);
  });

  it('notice an import of what is not exported, and a pattern that would export it', () => {
    const source = ['', '/open', '/inner'].map((path) => `import '@idclaw/left${path}';`).join('');
    const left = member('left');
    left.manifest.exports = { '.': {}, './open': {}, './*': {} };
    expect(entryFaults([member('top', source), left])).toEqual([
      '@idclaw/left/* is a pattern. Name each entry.',
      'top/src/index.ts imports @idclaw/left/inner, which is not exported.',
    ]);
  });

  it('notice a diagram that is out of date', () => {
    expect(directionFaults(rows, [member('top'), member('left'), member('new')])).toEqual([
      'right is in the diagram, but does not exist.',
      'new is not in the diagram.',
    ]);
  });

  it('notice a missing, a spare and a mismatched dependency', () => {
    const source = "import 'node:fs'; import 'jose/errors'; import '@idclaw/left';";
    const top = member('top', source, { zod: '^4.0.0', '@idclaw/left': 'workspace:^' });
    expect(dependencyFaults([top, member('left')], { name: 'root' })).toEqual([
      '@idclaw/top imports jose, but does not declare it.',
      '@idclaw/top declares zod, but does not import it.',
      '@idclaw/top wants @idclaw/left at workspace:^, not ^1.0.0.',
    ]);
  });
});
