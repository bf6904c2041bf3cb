import { encodeBase64Url } from '@idclaw/near-keys';
import { createAuth, signLogin } from '@idclaw/rodit-auth';
import { createTrust } from '@idclaw/rodit-passport';
import { createMemoryStore } from '@idclaw/state-store';
import { createTestRegistry } from '../../../test-support/passports.js';

export const START = Date.parse('2026-01-02T03:04:05.000Z');
export const CONTRACT_RECORD = 'passports.test.smartcontract.example.com';
export const SITE = 'https://www.example.com';
export const iso = (time) => new Date(time).toISOString();

/** The code of a refusal, or `ok`. */
export const codeOf = (promise) =>
  promise.then(
    () => 'ok',
    (error) => error.code ?? error,
  );

/** A login signed without the library. */
export async function signedByHand(signer, fields, text) {
  const signature = await signer.sign(new TextEncoder().encode(text));
  return { ...fields, base64url_signature: encodeBase64Url(signature) };
}

/** A service with one client, `scout`. Its clock, DNS and registry are the test's to change. */
export async function createService({ server = {}, caller = {}, ...options } = {}) {
  const registry = createTestRegistry();
  const enrol = (fields = {}, by?) =>
    registry.enrol({ subjectuniqueidentifier_url: SITE, ...fields }, by);
  const own = await enrol(server);
  const scout = await enrol(caller);
  const store = createMemoryStore();
  const time = { now: START };
  const clock = () => time.now;
  const records = new Set([CONTRACT_RECORD]);
  const dns = { records, has: async (name) => records.has(name) };
  const trust = createTrust({ registry, holder: own, hasTxtRecord: (name) => dns.has(name) });
  const newInstance = () =>
    createAuth({ registry, credentials: own, store, trust, clock, ...options });
  const auth = newInstance();

  const sign = (who = scout, more = {}) =>
    signLogin(who, { host: 'api.example.com', timestamp: Math.floor(time.now / 1000), ...more });
  const logIn = async (who = scout, from?) => (await auth.login(await sign(who), from)).jwt_token;
  const use = (jwt, route = '/api/me/identity', more = {}) =>
    auth.authenticate(`Bearer ${jwt}`, { route, ...more });
  const parts = { registry, store, time, clock, dns, own, scout, auth };
  return { ...parts, newInstance, enrol, sign, logIn, use };
}
