import { projectVersion } from '../project-files.js';
import type { Services } from '../wiring/services.js';

/** What a caller needs to know of this deployment's own choices, in Markdown. */
export function serviceInfo({ url, settings, registry, local }: Services): string {
  const facts = {
    Address: url,
    Passports: local
      ? `In this server's own registry, \`${registry.contractId}\`. They mean nothing on NEAR`
      : `On NEAR, in the contract \`${registry.contractId}\``,
    Verifying: settings.PUBLIC_VERIFY ? 'Needs no login' : 'Needs a login',
    'Oldest line that a verifier may accept': `${settings.HOLA_MAX_AGE_CEILING} ms`,
    "A subagent's line with no delegation record":
      settings.SUBAGENT_POLICY === 'warn' ? 'Passes, with a warning' : 'Is refused',
    'Longest session': `${settings.SECURITY_OPTIONS_SESSION_TTL_SECONDS} s`,
    'Requests without a login': `${settings.PUBLIC_RATE_PER_MINUTE} a minute for each address, in bursts of up to ${settings.PUBLIC_RATE_BURST}`,
    'Webhooks for tested lines': settings.WEBHOOK_TEST_ENABLED ? 'On' : 'Off',
  };
  return [
    '# About this service',
    '',
    `This server runs idclaw ${projectVersion()}, an independent implementation of the IdClawPassport API. It logs in agents that hold a passport, and verifies their HOLA lines.`,
    '',
    '| What | Here |',
    '| --- | --- |',
    ...Object.entries(facts).map(([what, here]) => `| ${what} | ${here} |`),
    '',
    `See also the [terms](${url}/.well-known/terms-of-service), the [privacy policy](${url}/.well-known/privacy-policy), [what is kept](${url}/.well-known/data-retention), the [API reference](${url}/docs) and the server's [health](${url}/health).`,
    '',
  ].join('\n');
}
