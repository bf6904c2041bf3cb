import { createNearRegistry } from '@idclaw/near-registry';
import { onTestFinished, vi } from 'vitest';
import { startStandInNear } from '../../../test-support/stand-in-near.js';

export const UNAVAILABLE = { code: 'SERVICE_UNAVAILABLE' };
export const ID = 'cdcqsfbrsncj';

export const token = (token_id = ID, owner_id = 'ada.near', name = 'Ada') => ({
  token_id,
  owner_id,
  metadata: { userselected_dn: `NNSWF=${name}` },
});

export async function startNode() {
  const node = await startStandInNear();
  onTestFinished(node.close);
  node.addToken(token());
  return node;
}

/** The long defaults keep a loaded machine from deciding a test. */
export const registryAt = (rpcUrls, options = {}) =>
  createNearRegistry({
    contractId: 'passports.test',
    rpcUrls,
    timeoutMs: 30_000,
    cacheTtlMs: 600_000,
    ...options,
  });

/** A registry whose node is a function from a query to a JSON-RPC reply. */
export const registryAnswering = (answer, options = {}) =>
  registryAt(['http://127.0.0.1/'], {
    fetch: async (_, { body }) => Response.json(await answer(JSON.parse(body).params)),
    ...options,
  });

export const viewReply = (value) => ({
  result: { result: [...Buffer.from(JSON.stringify(value))] },
});
export const errorReply = (name) => ({ error: { name: 'HANDLER_ERROR', cause: { name } } });
export const argsOf = (query) => JSON.parse(atob(query.args_base64));

/** Stops the clock, and the timers too if asked. Returns the function that moves them on. */
export function stopClock({ timers = false } = {}) {
  vi.useFakeTimers({
    toFake: timers ? ['performance', 'setTimeout', 'clearTimeout'] : ['performance'],
  });
  onTestFinished(() => void vi.useRealTimers());
  return (ms) => vi.advanceTimersByTimeAsync(ms);
}

/** A registry whose node answers each token's read only when the test says so. */
export function heldRegistry(options = {}) {
  const asked = [];
  const registry = registryAnswering(
    (query) =>
      new Promise((resolve) => {
        const id = argsOf(query).token_id;
        asked.push({ id, resolve, answer: (value = token(id)) => resolve(viewReply(value)) });
      }),
    options,
  );
  return { registry, asked, ids: () => asked.map(({ id }) => id) };
}
