import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { localUrl, readSettings, SETTINGS, withEnvFile } from '@idclaw/server/settings';
import { describe, expect, onTestFinished, test } from 'vitest';
import { SAVED_FORMS } from '../../../../test-support/saved-forms.js';
import { scratchFolder } from '../../../../test-support/scratch.js';
import { startTestServer } from '../../../../test-support/server.js';

const naming = (text) =>
  expect.objectContaining({ code: 'SETTING_INVALID', message: expect.stringContaining(text) });
const NEAR = { NEAR_RPC_URL: 'http://localhost:1', NEAR_CONTRACT_ID: 'passports.test' };

describe('a setting', () => {
  test('that is absent or blank has its default', () => {
    const blanks = Object.fromEntries(Object.keys(SETTINGS).map((name) => [name, ' ']));
    expect(readSettings(blanks)).toEqual(readSettings({}));
    expect(readSettings({})).toMatchObject({ HOST: '127.0.0.1', PORT: 3000, PUBLIC_VERIFY: false });
  });

  test.each([
    ['PORT', ' 0 ', 0],
    ['HOST', '::', '::'],
    ['PUBLIC_VERIFY', 'TRUE', true],
    ['LOG_LEVEL', 'Warn', 'warn'],
    ['PUBLIC_URL', 'HTTPS://Id.Test:443/', 'https://id.test'],
    ['TRUST_PROXY', '127.0.0.0/8 , ::1,', ['127.0.0.0/8', '::1']],
    ['DNS_SERVERS', '127.0.0.1:53,[::1]:53,::1', ['127.0.0.1:53', '[::1]:53', '::1']],
    ['MINTING_FEE', '0.5', 0.5],
  ])('%s=%s is read', (name, text, value) => {
    expect(readSettings({ [name]: text })[name]).toEqual(value);
  });

  const refused = {
    PORT: ['65536', '-1', '80.5', '3e3', 'http'],
    HOST: ['http://localhost', 'localhost:80', 'a b', ':::', '...'],
    LOGIN_HOSTS: ['a.test b.test', 'a.test,300.1.1.1'],
    PUBLIC_URL: ['id.test', 'https://id.test/api', 'https://me@id.test', 'ftp://id.test'],
    PUBLIC_VERIFY: ['yes', '1'],
    SUBAGENT_POLICY: ['allow'],
    TRUST_PROXY: ['true', '1', '127.0.0.1/33', '::1,localhost'],
    DNS_SERVERS: ['localhost', '127.0.0.1:0', '127.0.0.0/8'],
    REDIS_URL: ['http://localhost', 'localhost:1'],
    NEAR_RPC_URL: ['localhost', 'http://localhost:1/ http://localhost:2/'],
    NEAR_CONTRACT_ID: ['Not An Account'],
    NEAR_RPC_TIMEOUT: ['0', '5s'],
    MINTING_FEE: ['0', '0,28', '-1', 'NaN'],
  };
  test.each(Object.entries(refused).flatMap(([name, all]) => all.map((text) => [name, text])))(
    '%s=%s is refused by name',
    (name, text) => expect(() => readSettings({ [name]: text })).toThrow(naming(`${name} must be`)),
  );

  test('that is refused is not repeated, since it may be a secret', () => {
    expect(() => readSettings({ REDIS_URL: 'redis//:hunter2@localhost' })).toThrow(
      /^(?!.*hunter2)/,
    );
  });

  test.each([
    [{ NEAR_RPC_URL: NEAR.NEAR_RPC_URL }, 'NEAR_CONTRACT_ID'],
    [{ NEAR_CONTRACT_ID: NEAR.NEAR_CONTRACT_ID }, 'NEAR_RPC_URL'],
    [NEAR, 'NEAR_CREDENTIALS_FILE_PATH'],
    [{ NEAR_CREDENTIALS_FILE_PATH: 'a', NEAR_CREDENTIALS_JSON_B64: 'b' }, 'not both'],
    [{ SIGNPORTAL_API_URL: 'http://localhost:1', ISSUER_CREDENTIALS_FILE_PATH: 'a' }, 'not both'],
  ])('that does not fit the others is refused (%#)', (environment, text) => {
    expect(() => readSettings(environment)).toThrow(naming(text));
  });

  test('that names a port in use stops the start', async () => {
    const first = await startTestServer();
    onTestFinished(first.close);
    await expect(startTestServer({ PORT: new URL(first.url).port })).rejects.toEqual(
      naming('PORT'),
    );
  });

  test.each([
    ['0.0.0.0', 'http://127.0.0.1:81'],
    ['::', 'http://[::1]:81'],
    ['localhost', 'http://localhost:81'],
  ])('HOST=%s is dialled as %s', (host, url) => expect(localUrl(host, 81)).toBe(url));
});

describe('a .env file', () => {
  const TEXT = '# Mine\nPORT=4000\nexport PUBLIC_VERIFY = true # why\nIDCLAW_DATA_DIR="./dätä dir"';
  function saved(bytes) {
    const path = join(scratchFolder(), '.env');
    writeFileSync(path, bytes);
    return path;
  }

  test.each(SAVED_FORMS)('saved with %s works like a clean one', async (_, encode) => {
    expect(readSettings(await withEnvFile({}, saved(encode(TEXT))))).toEqual(
      readSettings({ PORT: '4000', PUBLIC_VERIFY: 'true', IDCLAW_DATA_DIR: './dätä dir' }),
    );
  });

  test('gives way to the environment, where that has the setting', async () => {
    const merged = await withEnvFile({ PORT: '1', PUBLIC_VERIFY: undefined }, saved(TEXT));
    expect(readSettings(merged)).toMatchObject({ PORT: 1, PUBLIC_VERIFY: true });
  });

  test.each(['PORT 4000', 'port=4000', 'set PORT=4000', '$env:PORT="4000"', '"PORT"=4000'])(
    'with the line %s is refused, not skipped',
    async (line) => {
      await expect(withEnvFile({}, saved(`# Mine\n${line}`))).rejects.toEqual(naming('Line 2 of'));
    },
  );

  test("leaves other programs' variables alone", async () => {
    const path = saved('HOST.name=a\nPORT-B=b\nOTHER=c');
    expect(readSettings(await withEnvFile({}, path))).toEqual(readSettings({}));
  });

  test('may be absent or a folder, but not huge', async () => {
    const path = join(scratchFolder(), '.env');
    expect(await withEnvFile({ PORT: '1' }, path)).toEqual({ PORT: '1' });
    mkdirSync(path);
    expect(await withEnvFile({ PORT: '1' }, path)).toEqual({ PORT: '1' });
    await expect(withEnvFile({}, saved('#'.repeat(300_000)))).rejects.toEqual(naming('256 kB'));
  });
});
