import { DROP_LIMITS } from '@idclaw/hola-codec';
import type { Deployment } from './deployment.js';
import { duration } from './duration.js';

export function dataRetention({ settings, url, local }: Deployment): string {
  const session = duration(settings.SECURITY_OPTIONS_SESSION_TTL_SECONDS * 1000);
  const home = settings.REDIS_URL ? 'Redis' : 'a SQLite file on its own machine';
  const addresses = settings.REDIS_URL
    ? 'In Redis, until the count has run down and is dropped'
    : 'In memory only, until the server stops or newer addresses take their place';
  const passports = local
    ? "In this server's ledger, until the operator burns them. A burnt id stays on record"
    : 'On the NEAR network, whose history nobody can erase';
  const log =
    settings.LOG_LEVEL === 'silent'
      ? 'None is written'
      : 'Written to standard error. The operator decides whether it is saved, and for how long';
  const audit = settings.AUDIT_LOG
    ? '\n| The audit log | In a file, until the operator deletes it |'
    : '';
  return `# Data retention

The idclaw server at <${url}> keeps its state in ${home}. This page is written from its settings.

| Data | Kept |
| --- | --- |
| A session | At most ${session}, or until logout |
| The nonce of a verified line | ${duration(settings.HOLA_MAX_AGE_CEILING)} from the line's time, and a minute more |
| A line in the drop box | Until it is taken or replaced, and at most ${duration(DROP_LIMITS.lifetimeMs)} |
| The mark that a login was used | A few minutes |
| A passport's quota counts | Until the quota's window ends |
| Counts by IP address | ${addresses} |
| Delegations and their revocations | Permanently, so that a revoked subagent stays revoked |
| The account that last owned each passport it has read, and since when | Permanently, so that a transfer ends sessions and subagents |
| The ids of passports that it signed | Permanently, so that none is signed again on other terms |
| Passports | ${passports} |
| Suspensions | Until the passport is resumed. The time of that stays on record |
| The log | ${log} |${audit}

Expired data is ignored immediately, and deleted gradually as the server is used. The operator decides how long backups are kept.

## Removing data

- \`POST /api/logout\` ends a session at once.
- A parent can revoke a delegation. The record of the revocation stays.
- For anything else, ask the operator.

The [privacy policy](${url}/.well-known/privacy-policy) says what each of these holds.
`;
}
