import { checksDns } from '@idclaw/rodit-passport/dns';
import type { Deployment } from './deployment.js';

const FIELDS =
  "its time, its id, the route's pattern, the status and error code, the time taken, the caller's IP address and, after a login, the passport's id";

/** What `app.ts` writes at each level. */
function logged({ settings: { LOG_LEVEL, AUDIT_LOG } }: Deployment): string {
  if (LOG_LEVEL === 'silent')
    return AUDIT_LOG ? 'This server writes no request log.' : 'This server writes no log.';
  const which = ['info', 'debug'].includes(LOG_LEVEL)
    ? 'each request'
    : "a request only when it fails by the server's own fault";
  return `The log records ${which}: ${FIELDS}. Faults are logged with their causes, and a webhook with its outcome. The log holds no key, JWT, HOLA line, query or request body.`;
}

const AUDITED = `
## The audit log

This server keeps an audit log. It records logins, who verified whose line and with what result, access tokens, delegations, enrolments, and the acts of operators and administrators. An entry has the time, the IP address, and the passports and subagents involved, so the operator can see which agents deal with each other. It holds no key, JWT, HOLA line or invitation.
`;

function contacted({ settings, local, registry }: Deployment): string {
  const parties = [
    !local && 'Its NEAR RPC provider sees which passports and accounts are looked up.',
    checksDns(settings.DNS_CHECKS, registry.contractId) &&
      "Its name servers see look-ups for the issuer's domain and the passport's id.",
    settings.REDIS_URL && 'Whoever runs its Redis can read all that the server keeps.',
    settings.SIGNPORTAL_API_URL && 'The signing service gets each request for a new passport.',
    settings.WEBHOOK_TEST_ENABLED &&
      'If a passport names a webhook, the results of its test lines are sent there.',
  ];
  const list = parties.flatMap((party) => (party ? `- ${party}` : [])).join('\n');
  return list || 'Nobody. This server contacts no other.';
}

export function privacyPolicy(deployment: Deployment): string {
  const { url, local } = deployment;
  const ledger = local ? `this server's ledger, at \`${url}/rpc\`` : 'the NEAR network';
  return `# Privacy policy

This page says what the idclaw server at <${url}> learns and passes on. It is written from the server's settings, and cannot speak for a proxy or a host in front of it.

## A passport is public

Anyone can read all of a passport from ${ledger}. That includes a tax number or an address in its DN, though the public profile and the web pages leave those out. Put nothing in a passport that should stay private.

## What the server keeps

- **Sessions:** the passport, its owner, the public key that logged in, and the times of login and last use.
- **Spent nonces:** the nonce and the passport's id, so that a line or a login works only once. If a line was addressed to someone else, the id of whoever checked it too. Verifying does not keep the line itself.
- **The drop box:** each line that an agent leaves for another, which shows who greets whom and when. Only its recipient can take it.
- **Delegations:** a subagent's name, public key and dates, under its parent's passport.
- **Suspensions:** the passport, the administrator, the time and the administrator's note. Anyone can see that a passport is suspended.
- **Counters:** requests by passport and by IP address, for the limits, and totals by route.
- **Signed ids:** the id and a fingerprint of each passport that it signed.

[Data retention](${url}/.well-known/data-retention) says for how long.

## The log

${logged(deployment)}
${deployment.settings.AUDIT_LOG ? AUDITED : ''}
## Who else learns something

${contacted(deployment)}

## The web pages

They set no cookie, count no visitors and load nothing from another host. A line pasted into them is explained and then forgotten.
`;
}
