export type Check = 'settings' | 'key' | 'registry' | 'passport' | 'clock' | 'store' | 'oauth';

export interface Finding {
  check: Check;
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  message: string;
  /** What to do about a warning or a failure. `doctor --json` publishes it under this name. */
  mend?: string;
}

const textOf = (said: unknown) => (said instanceof Error ? said.message : String(said));

/** The four things that one check can say. A message may be an error. */
export function findingsOf(check: Check) {
  const saying =
    (status: Finding['status']) =>
    (said: unknown, mend?: string): Finding => ({ check, status, message: textOf(said), mend });
  return {
    ok: saying('ok'),
    warning: saying('warning'),
    failed: saying('failed'),
    skipped: saying('skipped'),
  };
}
