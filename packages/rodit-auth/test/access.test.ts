import { addressRanges, clientAddress, createAddressLimit } from '@idclaw/rodit-auth';
import { ADMIN_ROUTES } from '@idclaw/rodit-passport';
import { createMemoryStore } from '@idclaw/state-store';
import { describe, expect, test } from 'vitest';
import { codeOf, createService, START } from './service.js';

const OVER = 'RATE_LIMIT_EXCEEDED';
const listing = (methods) => ({ permissioned_routes: JSON.stringify({ entities: { methods } }) });

async function loggedIn(caller = {}, from?) {
  const service = await createService({ caller });
  const jwt = await service.logIn(service.scout, from);
  return { ...service, jwt, ask: (route?, more?) => codeOf(service.use(jwt, route, more)) };
}

describe('permissions', () => {
  test.each([...ADMIN_ROUTES, '/API/Metrics/', '//api//sessions/revoke', '/api/metrics/new'])(
    '%s is refused unless listed',
    async (route) => {
      const { use, jwt } = await loggedIn();
      const denial = { status: 403, code: 'PERMISSION_DENIED' };
      await expect(use(jwt, route)).rejects.toMatchObject(denial);
    },
  );

  test('a listed path admits that path alone, whatever its sign', async () => {
    const { ask } = await loggedIn(listing({ '/api/metrics': '-0', '/mine': '+0' }));
    expect(await ask('/api/metrics')).toBe('ok');
    expect(await ask('/api/metrics/system')).toBe('PERMISSION_DENIED');
    expect(await ask('/mine', { mustBeListed: true })).toBe('ok');
    expect(await ask('/other', { mustBeListed: true })).toBe('PERMISSION_DENIED');
  });

  test('an unreadable list admits no admin route, and all others', async () => {
    const { ask } = await loggedIn({ permissioned_routes: '/api/metrics' });
    expect(await ask('/api/metrics')).toBe('PERMISSION_DENIED');
    expect([await ask('/other'), await ask('/api/sessions/logout')]).toEqual(['ok', 'ok']);
  });

  test('a 401 comes before a 403 and a 429', async () => {
    const caller = { allowed_cidr: '10.0.0.0/8', max_requests: '1', maxrq_window: '60' };
    const inside = { address: '10.0.0.1' };
    for (const access of [['/api/metrics', inside], ['/'], ['/', inside]]) {
      const { ask, registry, scout } = await loggedIn(caller, inside);
      await ask('/', inside);
      expect(await ask(...access)).toMatch(/DENIED|NOT_ALLOWED|EXCEEDED/);
      registry.transfer(scout);
      expect(await ask(...access)).toBe('INVALIDATED_TOKEN');
      expect(await ask(...access)).toBe('INVALIDATED_TOKEN');
    }
  });
});

describe('quotas', () => {
  const twice = { max_requests: '2', maxrq_window: '30' };

  test("are shared by a passport's sessions, and by no other passport", async () => {
    const { ask, use, logIn, enrol, time } = await loggedIn(twice);
    expect([await ask(), await codeOf(use(await logIn()))]).toEqual(['ok', 'ok']);
    time.now += 10_500;
    const refusal = { status: 429, code: OVER, retryAfterSeconds: 20 };
    await expect(use(await logIn())).rejects.toMatchObject(refusal);
    expect(await codeOf(use(await logIn(await enrol(twice))))).toBe('ok');
    time.now = START + 30_000;
    expect(await ask()).toBe('ok');
  });

  test('count no denied or unmetered request, and never refuse a logout', async () => {
    const { ask, auth, jwt } = await loggedIn(twice);
    await Promise.all([ask('/api/metrics'), ask('/', { unmetered: true })]);
    expect([await ask(), await ask(), await ask()]).toEqual(['ok', 'ok', OVER]);
    expect(await ask('/', { unmetered: true })).toBe('ok');
    expect(await codeOf(auth.logout(`Bearer ${jwt}`))).toBe('ok');
  });

  test("a route's number holds for a minute, however the path is spelled", async () => {
    const { ask, time } = await loggedIn(listing({ '/a': '-1', '/b': '+0' }));
    expect([await ask('/a'), await ask('/a'), await ask('/A/')]).toEqual(['ok', OVER, OVER]);
    expect([await ask('/b'), await ask('/b')]).toEqual(['ok', 'ok']);
    time.now += 60_000;
    expect(await ask('/a')).toBe('ok');
  });

  test("a route's requests count overall too, unless they are refused", async () => {
    const { ask } = await loggedIn({ ...twice, ...listing({ '/a': '+1' }) });
    const codes = [await ask('/a'), await ask('/a'), await ask('/b'), await ask('/b')];
    expect(codes).toEqual(['ok', OVER, 'ok', OVER]);
  });

  test.each(['max_requests', 'maxrq_window'])('a %s of 0 is no limit', async (field) => {
    const { ask } = await loggedIn({ ...twice, [field]: '0' });
    expect([await ask(), await ask(), await ask()]).toEqual(['ok', 'ok', 'ok']);
  });
});

describe('allowed_cidr', () => {
  test.each([
    ['10.0.0.0/8', '10.1.2.3', '11.0.0.1'],
    ['10.0.0.0/8', '::ffff:10.1.2.3', '::ffff:b00:1'],
    ['::ffff:10.0.0.0/104', '10.1.2.3', '11.0.0.1'],
    ['2001:db8::/32', '2001:DB8::1', '2001:db9::1'],
    ['junk, 10.0.0.1 2001:db8::/32', '10.0.0.1', '10.0.0.2'],
    ['10.0.0.0/8', '10.0.0.1', undefined],
    ['10.0.0.0/8', '10.0.0.1', '0xa.1'],
  ])('%s admits %s and not %s, at login and after', async (allowed_cidr, inside, address) => {
    const { ask, logIn, scout } = await loggedIn({ allowed_cidr }, { address: inside });
    const denial = { status: 403, code: 'ADDRESS_NOT_ALLOWED' };
    await expect(logIn(scout, { address })).rejects.toMatchObject(denial);
    expect(await ask('/', { address })).toBe(denial.code);
    expect(await ask('/', { address: inside })).toBe('ok');
  });

  test.each(['', '0.0.0.0/0'])('%j is anywhere, IPv6 too', async (allowed_cidr) => {
    const { ask } = await loggedIn({ allowed_cidr });
    expect(await ask('/', { address: '2001:db8::1' })).toBe('ok');
  });

  test.each(['junk', '10.0.0.0/33', '10.0.0.0/', '10/8', '10.0.0.0/8/8'])(
    '%s is nowhere in a passport, and a mistake in a setting',
    async (allowed_cidr) => {
      const login = loggedIn({ allowed_cidr }, { address: '10.0.0.0' });
      expect(await codeOf(login)).toBe('ADDRESS_NOT_ALLOWED');
      expect(() => addressRanges([allowed_cidr])).toThrow(TypeError);
    },
  );
});

test.each([
  ['192.0.2.1', '192.0.2.9', '192.0.2.1'],
  ['10.0.0.1', undefined, '10.0.0.1'],
  ['::ffff:10.0.0.1', '10.0.0.5, 192.0.2.9', '192.0.2.9'],
  ['10.0.0.1', '192.0.2.1, 192.0.2.9,10.0.0.2', '192.0.2.9'],
  ['10.0.0.1', '192.0.2.9:4711', '192.0.2.9'],
  ['10.0.0.1', '[2001:db8::1]:4711', '2001:db8::1'],
  ['10.0.0.1', '192.0.2.9, junk', 'unknown'],
])('clientAddress from %s, forwarded for %s, is %s', (peer, forwardedFor, address) => {
  expect(clientAddress(peer, forwardedFor, addressRanges(['10.0.0.0/8']))).toBe(address);
});

describe('createAddressLimit', () => {
  test.each([
    { perMinute: 6, burst: 1 },
    { limit: 1, windowMs: 10_000 },
  ])('%j refuses, says for how long, and recovers', async (rate) => {
    let now = START;
    const { addressLimits } = createMemoryStore();
    const [limit, other] = ['a', 'b'].map((name) =>
      createAddressLimit(addressLimits, name, rate, () => now),
    );
    await limit('192.0.2.1');
    await expect(limit('192.0.2.1')).rejects.toMatchObject({ code: OVER, retryAfterSeconds: 10 });
    expect(await codeOf(other('192.0.2.1'))).toBe('ok');
    now += 10_000;
    expect(await codeOf(limit('192.0.2.1'))).toBe('ok');
  });

  test.each([
    ['192.0.2.1', '192.0.2.2', 'ok'],
    ['192.0.2.1', '::ffff:192.0.2.1', OVER],
    ['2001:db8::1', '2001:db8:0:0:ffff::2', OVER],
    ['2001:db8::1', '2001:db8:0:1::1', 'ok'],
    ['junk', 'other junk', OVER],
  ])('after %s, %s is %s', async (first, second, code) => {
    const rate = { limit: 1, windowMs: 1000 };
    const limit = createAddressLimit(createMemoryStore().addressLimits, 'a', rate, () => START);
    await limit(first);
    expect(await codeOf(limit(second))).toBe(code);
  });
});
