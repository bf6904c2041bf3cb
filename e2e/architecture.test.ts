import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  bundleFaults,
  dependencyFaults,
  directionFaults,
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
