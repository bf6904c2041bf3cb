import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { membersIn, ROOT } from '../scripts/workspace.js';
import { startPlayground } from '../test-support/program.js';
import { startReceiver } from '../test-support/receiver.js';
import { runInShell } from '../test-support/shell.js';

const READMES = ['README.md', ...membersIn('packages').map(({ id }) => `packages/${id}/README.md`)];
const MANY_COMMANDS_MS = 240_000;

const blocksOf = (text) =>
  [...text.matchAll(/^ *```(?:js|mjs|javascript)\r?\n(.*?)^ *```/gms)].map(([, source]) => source);

/** Node quotes and wraps what it prints in ways that a comment need not copy. */
const bare = (text) => text.replace(/[\s'"]/g, '');

/** What the comments after `console.log` promise, in order. `…` stands for any text. */
function promisedBy(source) {
  const parts = [...source.matchAll(/console\.log\(.*\); \/\/ (.+)/g)]
    .flatMap(([, comment]) => bare(comment).split('…'))
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(parts.join('.*'));
}

let playground;
beforeAll(async () => {
  playground = await startPlayground();
});
afterAll(() => playground?.stop());

it.each(READMES)('each js block of %s runs, and prints what it says', async (readme) => {
  const blocks = blocksOf(readFileSync(join(ROOT, readme), 'utf8'));
  expect(blocks.length, 'js blocks').toBeGreaterThan(0);
  for (const source of blocks) {
    const { code, stdout, stderr } = await playground.runSource(source);
    expect(code, `${source}\n${stderr}`).toBe(0);
    expect(bare(stdout), source).toMatch(promisedBy(source));
  }
});

it('the shell block of README.md runs, runs again, and leaves no file behind', {
  timeout: MANY_COMMANDS_MS,
}, async () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  const [, block] = /^## More from the shell$.*?^```sh\n(.*?)^```/ms.exec(readme);
  const script = `set -e; npx() { "$@"; }\n${block}`;
  const before = readdirSync(playground.cwd);

  for (const enrolment of ['Enrolled.', 'Enrolled already']) {
    const { code, stdout, stderr } = await runInShell(playground, script);
    expect(code, stderr).toBe(0);
    const { tokenId } = await playground.credentials('ada');
    const printed = stdout + stderr;
    expect(printed).toContain(enrolment);
    expect(printed).toContain(`verified: worker, for ${tokenId} "Ada"`);
    expect(stdout).toContain('"text": "Count the stars"');
    expect(stdout).toContain(`worker no longer signs for ${tokenId}.`);
  }
  expect(readdirSync(playground.cwd)).toEqual(before);
});

describe('a block fails', () => {
  it('if it prints something else', () => {
    const promise = promisedBy("console.log(a); // [ 'HOLA/…' ]\nconsole.log(b); // true");
    expect(bare("[ 'HOLA/MUNDO' ]\ntrue\n")).toMatch(promise);
    expect(bare("[ 'HOLA/MUNDO' ]\nfalse\n")).not.toMatch(promise);
  });

  it("if it dials any server but the test's, even with the error caught", async () => {
    const { url, received } = await startReceiver();
    const { code, stderr } = await playground.runSource(`await fetch('${url}').catch(() => {});`);
    expect([code, received]).toEqual([1, []]);
    expect(stderr).toContain('which the test did not open');
  });
});
