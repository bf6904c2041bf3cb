import type { Passport } from './passport.js';
import type { Registry } from './registry.js';

const PAGE = 200;

/**
 * Reads every token, root tokens included. A burn meanwhile can make it miss one.
 *
 * @example
 * for await (const passport of allTokens(registry)) console.log(passport.tokenId);
 */
export async function* allTokens(registry: Registry): AsyncIterable<Passport> {
  for (let index = 0; ; index += PAGE) {
    const page = await registry.passportsFrom(index, PAGE);
    yield* page;
    if (page.length < PAGE) return;
  }
}
