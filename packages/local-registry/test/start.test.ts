import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { randomTokenId } from '@idclaw/facial-tokenid';
import { openLocalRegistry } from '@idclaw/local-registry';
import { updateCredentialsFile } from '@idclaw/near-keys/files';
import {
  ADMIN_ROUTES,
  createTrust,
  parseRoutes,
  readPassport,
  SESSION_ROUTES,
} from '@idclaw/rodit-passport';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';
import { NEAR, newKey, PUBLIC_URL, sql, startNetwork } from './network.js';

const MOVED = 'https://fleet.example/';
const open = (dataDir, publicUrl = PUBLIC_URL) => openLocalRegistry({ dataDir, publicUrl });
const modeOf = (path) => statSync(path).mode & 0o777;

async function kinshipOf(name, { token, saved }) {
  const passport = async (tokenId) => readPassport(await token(tokenId));
  const { account_id: accountId, token_id: tokenId } = saved('server');
  const trust = createTrust({ registry: { passport }, holder: { accountId, tokenId } });
  return trust.kinship(await passport(saved(name).token_id));
}

describe('the first start', () => {
  test('issues a family of passports without end or quota, and keeps its keys private', async () => {
    const dataDir = scratchFolder();
    chmodSync(dataDir, 0o755);
    const network = await startNetwork({ dataDir });
    const { registry, saved, token, balances } = network;
    const all = [...SESSION_ROUTES, ...ADMIN_ROUTES];
    const routes = { server: all, admin: all, scout: SESSION_ROUTES, scribe: SESSION_ROUTES };

    for (const [name, paths] of Object.entries(routes)) {
      const { ownerId, notAfter, metadata } = readPassport(await token(saved(name).token_id));
      expect([ownerId, notAfter]).toEqual([saved(name).account_id, null]);
      expect(metadata).toMatchObject({
        max_requests: '0',
        subjectuniqueidentifier_url: PUBLIC_URL,
      });
      expect([...parseRoutes(metadata.permissioned_routes).keys()]).toEqual(paths);
      expect(await kinshipOf(name, network)).toBe('partner');
    }
    for (const name of ['operator', 'issuer', ...Object.keys(routes)]) {
      expect(modeOf(registry.credentialsPath(name))).toBe(0o600);
    }
    expect(modeOf(dataDir)).toBe(0o700);
    const funded = balances().filter(({ balance }) => balance !== '0');
    expect(funded).toMatchObject([{ account_id: registry.operatorAccountId }]);
    expect(registry.contractId).not.toMatch(/\.(near|testnet)$/);
    expect(sql(dataDir, 'PRAGMA journal_mode')).toEqual([{ journal_mode: 'wal' }]);
  });

  test('can leave the examples out, for good', async () => {
    const { dataDir, registry } = await startNetwork({ examples: false });
    registry.close();
    expect(await (await startNetwork({ dataDir })).view('rodit_total_supply')).toBe('3');
    expect(readdirSync(`${dataDir}/credentials`)).toHaveLength(4);
  });

  test('is completed by the next when cut short, with the keys that it had saved', async () => {
    const dataDir = scratchFolder();
    const admin = newKey();
    await mkdir(`${dataDir}/credentials`);
    await writeFile(`${dataDir}/credentials/admin.json`, JSON.stringify(admin));
    await writeFile(`${dataDir}/credentials/scribe.json`, '{');
    await expect(open(dataDir)).rejects.toThrow(/scribe\.json/);
    const scout = JSON.parse(readFileSync(`${dataDir}/credentials/scout.json`, 'utf8'));
    rmSync(`${dataDir}/credentials/scribe.json`);

    const network = await startNetwork({ dataDir });
    expect(network.saved('scout')).toEqual(scout);
    expect(network.saved('admin')).toMatchObject(admin);
    for (const name of ['admin', 'scout', 'scribe']) {
      expect(await kinshipOf(name, network)).toBe('partner');
    }
  });

  test('happens once when two registries race for it', async () => {
    const dataDir = scratchFolder();
    const [one, other] = await Promise.all([startNetwork({ dataDir }), startNetwork({ dataDir })]);
    expect(await one.view('rodit_total_supply')).toBe('5');
    expect(await kinshipOf('scout', other)).toBe('partner');
  });

  test('refuses a bad URL, and a name that is a path', async () => {
    await expect(open(scratchFolder(), 'localhost:3000')).rejects.toThrow(TypeError);
    const { registry } = await startNetwork();
    expect(() => registry.credentialsPath('../x')).toThrow(TypeError);
  });
});

describe('a later start', () => {
  test('revives nothing that was burnt, transferred, rotated or deleted', async () => {
    const { dataDir, registry, saved, burn, give, fund, accountOf } = await startNetwork();
    await burn(saved('admin').token_id);
    await burn(saved('server').token_id);
    await give(await fund(NEAR, saved('scout')), saved('scout').token_id, newKey().account_id);
    await accountOf(saved('scribe')).addFullAccessKey(newKey().public_key);
    await accountOf(saved('scribe')).deleteKey(saved('scribe').public_key);
    rmSync(registry.credentialsPath('admin'));
    registry.close();
    const state = () => [
      ['tokens', 'accounts', 'access_keys'].map((table) => sql(dataDir, `SELECT * FROM ${table}`)),
      readdirSync(`${dataDir}/credentials`).map((file) => saved(file.replace('.json', ''))),
    ];
    const before = state();

    for (const publicUrl of [PUBLIC_URL, MOVED]) (await open(dataDir, publicUrl)).close();
    expect(state()).toEqual(before);
  });

  test('gives the server a new passport for a new host, in the same family', async () => {
    const { dataDir, saved } = await startNetwork();
    const old = saved('server');
    await startNetwork({ dataDir, publicUrl: 'http://127.0.0.1:4000' });
    expect(saved('server')).toEqual(old);

    const moved = await startNetwork({ dataDir, publicUrl: MOVED });
    expect(saved('server').private_key).toBe(old.private_key);
    expect((await moved.token(saved('server').token_id)).metadata).toMatchObject({
      subjectuniqueidentifier_url: MOVED,
      openapijson_url: 'https://fleet.example/openapi.json',
    });
    expect(await kinshipOf('scout', moved)).toBe('partner');
    const again = await startNetwork({ dataDir, publicUrl: MOVED });
    expect(await again.view('rodit_total_supply')).toBe('6');
  });

  test.each([
    [
      'a renewal was cut short',
      (path) => updateCredentialsFile(path, { tokenId: randomTokenId() }),
    ],
    ['its key file is gone', (path) => rmSync(path)],
  ])('gives the server a passport if %s', async (_name, change) => {
    const { dataDir, registry } = await startNetwork();
    await change(registry.credentialsPath('server'));
    expect(await kinshipOf('scout', await startNetwork({ dataDir }))).toBe('partner');
  });

  test("needs the issuer's key only for a new host", async () => {
    const { dataDir, registry, saved } = await startNetwork();
    const server = saved('server');
    await writeFile(registry.credentialsPath('issuer'), JSON.stringify(newKey()));
    await expect(open(dataDir, MOVED)).rejects.toMatchObject({ code: 'KEY_INVALID' });
    expect((await startNetwork({ dataDir })).saved('server')).toEqual(server);
  });
});

describe('the ledger file', () => {
  async function copyOfClosedLedger() {
    const { dataDir, registry } = await startNetwork();
    registry.close();
    const copy = scratchFolder();
    copyFileSync(`${dataDir}/registry.sqlite`, `${copy}/registry.sqlite`);
    return copy;
  }

  test('is whole by itself once closed', async () => {
    expect(sql(await copyOfClosedLedger(), 'SELECT serial FROM tokens')).toHaveLength(5);
  });

  const USER_VERSION_AT = 63;
  test.each([
    ['newer', (bytes) => bytes.with(USER_VERSION_AT, 99), /newer idclaw/],
    ["another program's", (bytes) => bytes.with(USER_VERSION_AT, 0), /not a registry/],
    ['text', () => 'not a database, but long enough to be read as one', /damaged/],
    ['cut', (bytes) => bytes.subarray(0, 10_000), /damaged/],
    ['overwritten in part', (bytes) => bytes.fill(0x55, 20_000, 30_000), /damaged/],
  ])('is refused untouched, in one line, if it is %s', async (_name, change, reason) => {
    const dataDir = await copyOfClosedLedger();
    const file = `${dataDir}/registry.sqlite`;
    await writeFile(file, change(readFileSync(file)));
    const before = readFileSync(file);

    const error = await open(dataDir).catch((caught) => caught);
    expect(error.code).toBe('STORE_UNUSABLE');
    expect(error.message).toMatch(reason);
    expect(error.message.split('\n')).toEqual([expect.stringContaining(file)]);
    expect(readFileSync(file).equals(before)).toBe(true);
    expect(readdirSync(dataDir)).not.toContain('credentials');
  });

  test('may be empty before the first start, and not after it', async () => {
    const dataDir = scratchFolder();
    await writeFile(`${dataDir}/registry.sqlite`, '');
    (await open(dataDir)).close();
    await writeFile(`${dataDir}/registry.sqlite`, '');
    await expect(open(dataDir)).rejects.toThrow(/damaged/);
  });

  test('cannot lie in a folder that is a file', async () => {
    const file = `${scratchFolder()}/file`;
    await writeFile(file, '');
    await expect(open(file)).rejects.toMatchObject({ code: 'STORE_UNUSABLE' });
  });
});
