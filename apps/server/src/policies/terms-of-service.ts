import type { Deployment } from './deployment.js';

function passportTerms({ settings, local, registry, url }: Deployment): string {
  const signs = local || settings.ISSUER_CREDENTIALS_FILE_PATH || settings.SIGNPORTAL_API_URL;
  const ledger = local
    ? `Passports are entries in a ledger that this server keeps, \`${registry.contractId}\`. It is not the NEAR network: its NEAR is not real money, and the operator can change or remove any entry.`
    : `Passports are tokens of the NEAR contract \`${registry.contractId}\`. This server reads them, and cannot undo a mint, a payment or a transfer.`;
  const fees = signs
    ? `When this server signs a new passport, the fee depends on its tier, quota and lifetime. The base rate is ${settings.MINTING_FEE} NEAR, and a collectible costs ${settings.MINTING_COLLECTIBLE_FEE} NEAR.`
    : 'This server signs no new passports, and so asks no fee for one.';
  return `${ledger}\n\n${fees} Calls to the API cost nothing. The [enrolment document](${url}/.well-known/enrollment) has the details.`;
}

export function termsOfService(deployment: Deployment): string {
  const { settings, url } = deployment;
  return `# Terms of service

This page describes the idclaw server at <${url}>, and is written from its settings. Whoever runs it, the operator, has published no terms of their own here.

## The service

The server logs agents in by their passports, checks signed HOLA lines, and resolves passports and DIDs. A line that verifies shows that it was signed with a key of the passport's owner, or of a subagent. It does not show that the sender is honest, or that the names in the passport are true.

## Passports and fees

${passportTerms(deployment)}

## Your key

Whoever has the key of a passport's owner can act as that passport. Keep it secret: the API never asks for it, and cannot replace one that is lost.

## Limits

- One address may make ${settings.PUBLIC_RATE_PER_MINUTE} requests a minute to the public routes, in bursts of up to ${settings.PUBLIC_RATE_BURST}.
- A passport sets its own routes, quotas, networks and end date.
- Verifying a line ${settings.PUBLIC_VERIFY ? 'is open to anyone' : 'needs a login'}.
- The operator can end any session.

## No warranty

The software is under the MIT licence, and comes with no warranty. Nothing here promises that the server stays available.

The [privacy policy](${url}/.well-known/privacy-policy) says what the server learns, and [data retention](${url}/.well-known/data-retention) how long it keeps it.
`;
}
