import { generateKeyPairSync } from 'node:crypto';
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseScopes, parseSigningKeys } from '@idclaw/rodit-oauth';
import { openKeyFile, openScopesFile, rotateKeyFile } from '@idclaw/rodit-oauth/files';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';

const newPath = () => join(scratchFolder(), 'file.json');

describe('a scopes file', () => {
  const text = '{\n"https://a.example": {"read": [" CDCQSFBRSNCJ"], "__proto__": []}\n}\n';

  test.each([
    ['with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['in UTF-16 with CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['in a code fence', `\`\`\`json\n${text}\`\`\``],
  ])('reads the same %s', async (_, bytes) => {
    const path = newPath();
    writeFileSync(path, bytes);
    const table = await (await openScopesFile(path))();
    expect(table.scopesOf('https://a.example/', 'cdcqsfbrsncj')).toEqual(['read']);
    expect(table.scopesOf('https://a.example/', 'bfbdbdbdbdbf')).toEqual([]);
  });

  test.each([
    ['', /empty/],
    ['{\n// all\n}', /Line 2 has a comment/],
    ['[]', /must be a JSON object/],
    ['{"a.example": {}}', /"a.example", which must be an absolute/],
    ['{"https://a": {}, "https://A/": {}}', /twice/],
    ['{"https://a": {"r": [],\n"r": ["*"]}}', /repeats a name on line 2/],
    ['{"https://a": ["r"]}', /object of scopes/],
    ['{"https://a": {"r w": []}}', /"r w" must be printable/],
    ['{"https://a": {"r": ["*", "ada"]}}', /number 2/],
  ])('%j is refused with its cause', (json, cause) => {
    expect(() => parseScopes(json)).toThrow(cause);
  });

  test('that is missing, or a folder, is refused', async () => {
    await expect(openScopesFile(newPath())).rejects.toThrow(/does not exist/);
    await expect(openScopesFile(scratchFolder())).rejects.toThrow(/not a file/);
  });
});

describe('a key set', () => {
  const rsa = (modulusLength = 2048) =>
    generateKeyPairSync('rsa', { modulusLength }).privateKey.export({ format: 'jwk' });
  const [one, other] = [rsa(), rsa()];
  const publicHalf = ({ kty, n, e }) => ({ kty, n, e });
  const parse = (...keys) => parseSigningKeys(JSON.stringify({ keys }));

  test('from another tool signs with its first key, and publishes every public half', async () => {
    const keys = await parse({ ...one, kid: 'a' }, other);
    expect(keys.signing(Date.now()).kid).toBe('a');
    const shown = { use: 'sig', alg: 'RS256' };
    expect(keys.published(Date.now(), 300)).toEqual([
      { ...publicHalf(one), ...shown, kid: 'a' },
      { ...publicHalf(other), ...shown, kid: expect.stringMatching(/^[\w-]{43}$/) },
    ]);
  });

  test.each([
    ['no key', [], /JWK Set/],
    ['an Ed25519 key', [{ kty: 'OKP' }], /not an RSA key/],
    ['a short key', [rsa(1024)], /2048/],
    ['halves that do not match', [{ ...one, n: other.n }], /damaged/],
    ['no private key', [publicHalf(one)], /public keys only/],
    ['one key twice', [one, one], /same "kid"/],
    ['a date in text', [{ ...one, nbf: '2030' }], /seconds/],
  ])('with %s is refused', async (_, keys, cause) => {
    await expect(parse(...keys)).rejects.toThrow(cause);
  });

  test("keeps a retired key for as long as the server's own tokens live", async () => {
    const keys = await parse({ ...one, nbf: 1000 }, { ...other, exp: 1360 });
    expect([300, 3600].map((ttl) => keys.published(2_000_000, ttl).length)).toEqual([1, 2]);
  });
});

describe('a rotation', () => {
  test('keeps every key that may have signed a live token, and deletes the rest', async () => {
    const path = newPath();
    const rotateAt = async (seconds) =>
      (await rotateKeyFile(path, { clock: () => seconds * 1000 })).kid;
    const [first, second, third] = [await rotateAt(0), await rotateAt(1000), await rotateAt(1060)];
    const keys = await openKeyFile(path)();
    const signers = [1119, 1120, 1180].map((seconds) => keys.signing(seconds * 1000).kid);
    expect(signers).toEqual([first, second, third]);
    const fourth = await rotateAt(1500);
    const kept = JSON.parse(readFileSync(path, 'utf8')).keys.map(({ kid }) => kid);
    expect(kept).toEqual([fourth, third, second]);
  });

  test("follows a link, and keeps a group's right to read", async () => {
    const [path, link] = [newPath(), newPath()];
    await rotateKeyFile(path);
    expect(statSync(path).mode & 0o777).toBe(0o600);
    chmodSync(path, 0o640);
    symlinkSync(path, link);
    const { kid } = await rotateKeyFile(link);
    expect(readFileSync(path, 'utf8')).toContain(kid);
    expect([lstatSync(link).isSymbolicLink(), statSync(path).mode & 0o777]).toEqual([true, 0o640]);
  });

  test.each([{}, { immediately: true }])(
    'leaves a file of another kind alone (%j)',
    async (how) => {
      const path = newPath();
      writeFileSync(path, '{"private_key": "ed25519:x"}');
      await expect(rotateKeyFile(path, how)).rejects.toThrow(/JWK Set/);
      expect(readFileSync(path, 'utf8')).toContain('private_key');
    },
  );
});
