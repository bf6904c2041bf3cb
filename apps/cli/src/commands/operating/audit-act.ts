import { openAuditLog } from '@idclaw/audit-log';
import type { Shell } from '../../shell/command.js';
import { warning } from '../../shell/output.js';

/** For an operator's act that no server sees. It has been done, so a failure is only a warning. */
export async function auditAct(shell: Shell, act: string, facts: object): Promise<void> {
  const file = shell.setting('AUDIT_LOG');
  if (!file) return;
  const onFault = ({ message }: Error) =>
    shell.tell(warning(`warning: This is missing from the audit log. ${message}`));
  const audit = await openAuditLog(file, { onFault }).catch(onFault);
  audit?.record({ event: 'operator', act, uid: process.getuid?.(), ...facts });
  await audit?.close();
}
