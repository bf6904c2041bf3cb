import { IdclawError } from '@idclaw/error-envelope';
import type { Passport, Registry } from '@idclaw/rodit-passport';
import { originUrl, parseDid, roditDid, webDid } from './syntax.js';

export interface ResolveOptions {
  registry: Pick<Registry, 'passport' | 'ownerKeys'>;
  /** The server's public URL. Without it there is no `did:web` form and no MCP service. */
  origin?: string;
}

/** All that a document is made from. */
export interface Subject {
  did: string;
  alsoKnownAs: string[];
  origin: string | undefined;
  passport: Passport;
  keys: readonly Uint8Array[];
}

async function readRegistry(registry: ResolveOptions['registry'], tokenId: string) {
  try {
    const passport = await registry.passport(tokenId);
    return passport && { passport, keys: await registry.ownerKeys(passport.ownerId) };
  } catch (cause) {
    throw new IdclawError('DID_RESOLUTION_FAILED', 'The registry did not answer.', { cause });
  }
}

export async function findSubject(did: unknown, options: ResolveOptions): Promise<Subject> {
  const { method, tokenId } = parseDid(did, options);
  const found = await readRegistry(options.registry, tokenId);
  if (!found) {
    throw new IdclawError('DID_NOT_FOUND', `No passport has the id ${tokenId}.`, {
      details: { tokenId },
    });
  }
  const origin = options.origin && originUrl(options.origin).origin;
  const webForms = origin ? [webDid(tokenId, origin)] : [];
  const alsoKnownAs = method === 'web' ? [roditDid(tokenId)] : webForms;
  return { did: String(did), alsoKnownAs, origin, ...found };
}
