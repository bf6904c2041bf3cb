import { readLine } from '../line/parse-hola.js';
import type { HolaVerifier } from './verifier.js';

type Readers = Pick<HolaVerifier, 'registry' | 'trust'>;

export function prefetchSender(tokenId: string, { registry, trust }: Readers): void {
  registry.prefetch?.(tokenId);
  trust?.prefetch?.();
}

/**
 * Starts the registry reads that `verifyHola` will need, so that they overlap a wait for something
 * else. It ignores a malformed line, and does nothing for a registry without `prefetch`.
 *
 * @example
 * prefetchHola(line, verifier);
 */
export function prefetchHola(line: unknown, verifier: Readers): void {
  const read = readLine(line);
  if ('tokenId' in read) prefetchSender(read.tokenId, verifier);
}
