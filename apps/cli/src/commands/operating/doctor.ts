import type { Finding } from '@idclaw/server/doctor';
import { examine } from '@idclaw/server/doctor';
import type { Command, Line } from '../../shell/command.js';
import { bad, good, quiet, warning } from '../../shell/output.js';

const TONES = { ok: good, warning, failed: bad, skipped: quiet };

function describe({ status, check, message, mend }: Finding): Line[] {
  const line = TONES[status](`${status.padEnd(9)}${check.padEnd(10)}${message}`);
  return mend ? [line, `${' '.repeat(19)}${mend}`] : [line];
}

export const command: Command<object> = {
  details:
    "Run it with the server's settings and user, whether or not the server is up. It checks the settings, the keys, the registry, the passport, the clock and the store, and exits with 1 if one fails.",
  examples: ['idclaw doctor'],
  usesServerSettings: true,
  async run({ environment }) {
    const findings = await examine(environment);
    const ok = findings.every(({ status }) => status !== 'failed');
    return { json: { ok, findings }, lines: findings.flatMap(describe), refused: !ok };
  },
};
