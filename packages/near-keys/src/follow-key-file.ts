import { realpath, stat } from 'node:fs/promises';
import { readCredentialsFile } from './credentials-file.js';
import { expandHome } from './expand-home.js';
import type { Signer } from './signer.js';

/** A pipe can be read only once. */
async function signerIn(path: string): Promise<Signer | undefined> {
  try {
    return (await stat(path)).isFile() ? (await readCredentialsFile(path)).signer : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Reads a key file, for a program that runs while the key is replaced. Each call of the result
 * gives the key that the file last held, and then the new key of any unfinished rotation.
 *
 * @example
 * const readKeys = await followKeyFile('issuer.json');
 * const [signer, next] = await readKeys();
 */
export async function followKeyFile(given: string): Promise<() => Promise<[Signer, ...Signer[]]>> {
  const path = expandHome(given);
  let { signer } = await readCredentialsFile(path);
  return async () => {
    // In this order, a key that moves from one file to the other is not missed.
    const next = await signerIn(`${await realpath(path).catch(() => path)}.next`);
    signer = (await signerIn(path)) ?? signer;
    return next ? [signer, next] : [signer];
  };
}
