import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { formatCredentials, randomSeed } from '@idclaw/near-keys';
import {
  belongsToNearCli,
  createCredentialsFile,
  readCredentialsFile,
  succeedCredentialsFile,
  updateCredentialsFile,
} from '@idclaw/near-keys/files';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';

const { account_id: implicit, ...KEY } = JSON.parse(formatCredentials({ seed: randomSeed() }));
const ONE_KEY = `${KEY.public_key.replace(':', '_')}.json`;
const OTHER = 'ab'.repeat(32);

function save(name, fields = KEY, folder = scratchFolder()) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(fields));
  return path;
}

test.each([
  ['.near-credentials/mainnet/ada.near.json', 'ada.near'],
  [`.near-credentials/mainnet/ada.near/${ONE_KEY}`, 'ada.near'],
  ['.near-credentials/localnet/bot.ada.tg.json', 'bot.ada.tg'],
  [`.near-credentials/mainnet/${implicit}.json`, implicit],
  [`.near-credentials/mainnet/${OTHER}/${ONE_KEY}`, OTHER],
  ['mounted/testnet/ada.tg.json', 'ada.tg'],
  ['copied/ada.testnet.json', 'ada.testnet'],
  ['credentials/scout.json', implicit],
  ['credentials/my.key.json', implicit],
  ['.near-credentials/mainnet/scout.json', implicit],
  [`keys/${ONE_KEY}`, implicit],
])('a file with no account_id at %s is the key of %s', async (name, accountId) => {
  expect(await readCredentialsFile(save(name))).toMatchObject({ accountId });
});

test('an account_id or a noted passport in the file wins over the path', async () => {
  const name = '.near-credentials/mainnet/ada.near.json';
  const accountOf = async (more) =>
    (await readCredentialsFile(save(name, { ...KEY, ...more }))).accountId;
  expect(await accountOf({ account_id: 'bo.near' })).toBe('bo.near');
  expect(await accountOf({ token_id: 'cdcqsfbrsncj' })).toBe(implicit);
});

test('a link to such a file has its account, and protects it', async () => {
  const link = join(scratchFolder(), 'ada.json');
  symlinkSync(save('.near-credentials/mainnet/ada.near.json'), link);
  expect((await readCredentialsFile(link)).accountId).toBe('ada.near');
  expect(await belongsToNearCli(link)).toBe(true);
});

test.each([
  ['near-cli-rs', KEY],
  [
    'near-cli',
    { account_id: 'ada.near', public_key: KEY.public_key, private_key: KEY.private_key },
  ],
])('a file of %s is never changed', async (_, fields) => {
  const path = save('.near-credentials/mainnet/ada.near.json', fields);
  const next = join(scratchFolder(), 'next.json');
  await createCredentialsFile(next, { seed: randomSeed() });
  const tokenId = 'cdcqsfbrsncj';

  const noted = await updateCredentialsFile(path, { tokenId });
  expect(noted).toMatchObject({ accountId: 'ada.near', tokenId });
  await expect(updateCredentialsFile(path, { delegation: {} })).rejects.toThrow(/never changed/);
  await expect(succeedCredentialsFile(path, next)).rejects.toThrow(/never changed/);
  expect(readFileSync(path, 'utf8')).toBe(JSON.stringify(fields));
});

test("a file that idclaw saved in NEAR's folder stays its own, also by way of ~", async () => {
  const home = scratchFolder();
  vi.stubEnv('HOME', home);
  onTestFinished(vi.unstubAllEnvs);
  const name = '.near-credentials/mainnet/ada.near.json';
  await createCredentialsFile(`~/${name}`, { seed: randomSeed() });
  await updateCredentialsFile(`~/${name}`, { tokenId: 'cdcqsfbrsncj' });
  expect((await readCredentialsFile(join(home, name))).tokenId).toBe('cdcqsfbrsncj');
});
