import type { AuditLog } from '@idclaw/audit-log';
import type { HolaVerifier } from '@idclaw/hola-codec';
import { isServerPassport, LOCAL_CONTRACT_ID } from '@idclaw/local-registry';
import { createSharedVerifier } from '@idclaw/near-keys/threads';
import {
  type Caller,
  createAuth,
  createSubagentCheck,
  createSuspensionAdmin,
  type SuspensionStore,
} from '@idclaw/rodit-auth';
import type { FullStateStore } from '@idclaw/state-store';
import { createHealthCheck } from '../observe/health.js';
import { causesOf, type Logger } from '../observe/logger.js';
import { createRequestCounts, type RequestObserver } from '../observe/request-counts.js';
import { createPolicies } from '../policies/policies.js';
import type { Settings } from '../settings/definitions.js';
import { addressLimitsFor } from './address-limits.js';
import type { Chain } from './chain.js';
import { trustFor } from './trust.js';

export interface Foundations extends Chain {
  settings: Settings;
  /** The origin in links and did:web ids. */
  url: string;
  log: Logger;
  store: FullStateStore;
  suspensions: SuspensionStore;
  /** Present if `AUDIT_LOG` is set. */
  audit?: AuditLog;
  /** Adds a step to the shutdown. The last one added runs first. */
  onClose(step: () => unknown): void;
}

/** All that routes are made from. */
export type Services = ReturnType<typeof createServices>;

export function createServices(foundations: Foundations) {
  const { settings, registry, credentials, store, suspensions, log, onClose } = foundations;
  const signatures = createSharedVerifier({
    onFault: (error) => log.warn({ causes: causesOf(error) }, 'the signature worker has stopped'),
  });
  onClose(signatures.close);
  const trust = trustFor(settings, { registry, holder: credentials });
  const publicHost = settings.PUBLIC_URL ? [new URL(settings.PUBLIC_URL).hostname] : [];
  const authOptions = {
    registry,
    loginRegistry: registry.anonymous,
    credentials,
    store,
    suspensions,
    trust,
    verifySignature: signatures.verify,
    hosts: [...publicHost, ...settings.LOGIN_HOSTS],
    mode: settings.SECURITY_OPTIONS_LOGIN_MODE,
    silentFailures: settings.SECURITY_OPTIONS_SILENT_LOGIN_FAILURES,
    isServerPassport: registry.contractId === LOCAL_CONTRACT_ID ? isServerPassport : undefined,
    sessionTtlSeconds: settings.SECURITY_OPTIONS_SESSION_TTL_SECONDS,
  };
  const auth = createAuth(authOptions);
  const checkSubagent = createSubagentCheck({
    ...authOptions,
    hosts: settings.LOGIN_HOSTS,
    publicUrl: settings.PUBLIC_URL,
    delegations: store.delegations,
  });
  const verifier = {
    registry,
    trust,
    verifySignature: signatures.verify,
    suspensions,
    nonces: store.nonces,
    delegations: store.delegations,
    subagentPolicy: settings.SUBAGENT_POLICY,
    maxAgeCeilingMs: settings.HOLA_MAX_AGE_CEILING,
  } satisfies HolaVerifier;
  const anonymousVerifier = { ...verifier, registry: registry.anonymous };
  const counts = createRequestCounts();
  const observers: RequestObserver[] = [counts.observe];

  return {
    ...foundations,
    trust,
    auth,
    authOptions,
    checkSubagent,
    suspensionAdmin: createSuspensionAdmin(authOptions),
    counts,
    observers,
    signatures,
    checkHealth: createHealthCheck(foundations, trust),
    policy: createPolicies(foundations),
    ...addressLimitsFor(foundations),
    /** Callers without a session get only a share of the registry's reads. */
    verifierFor: (caller: Pick<Caller, 'tokenId'> | undefined) =>
      caller ? verifier : anonymousVerifier,
  };
}
