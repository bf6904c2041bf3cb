import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseDelegation, type VerifyLine, verifyHola } from '@idclaw/hola-codec';
import type { Credentials } from '@idclaw/near-keys';
import { passportHeldBy, type Registry } from '@idclaw/rodit-passport';
import { DIRECT_FILE } from '@idclaw/server/wiring/store';
import { trustFor } from '@idclaw/server/wiring/trust';
import { openSqliteStore } from '@idclaw/state-store/sqlite';
import type { Shell } from '../shell/command.js';

/** The server's own verifier, on the registry itself and on nonces kept in the data folder. */
export async function directVerifier(
  shell: Shell,
  registry: Registry,
  own?: Credentials,
): Promise<VerifyLine> {
  const { setting } = shell;
  mkdirSync(setting('IDCLAW_DATA_DIR'), { recursive: true, mode: 0o700 });
  const store = await openSqliteStore({ path: join(setting('IDCLAW_DATA_DIR'), DIRECT_FILE) });
  shell.onExit(() => store.close());

  const named = own?.delegation ? parseDelegation(own.delegation).tokenId : own?.tokenId;
  const passport = named
    ? await registry.passport(named)
    : own && (await passportHeldBy(registry, own));
  const holder = passport && { accountId: passport.ownerId, tokenId: passport.tokenId };
  const dns = { DNS_CHECKS: setting('DNS_CHECKS'), DNS_SERVERS: setting('DNS_SERVERS') };
  const verifier = {
    registry,
    nonces: store.nonces,
    trust: holder ? trustFor(dns, { registry, holder }) : undefined,
    subagentPolicy: setting('SUBAGENT_POLICY'),
    maxAgeCeilingMs: setting('HOLA_MAX_AGE_CEILING'),
  };
  return (line, options) =>
    verifyHola(line, verifier, { ...options, self: named ?? passport?.tokenId });
}
