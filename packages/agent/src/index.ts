export type {
  Addressing,
  Agent,
  AgentIdentity,
  AgentOpenOptions,
  AgentOptions,
  AgentVerifyOptions,
  GrantLimits,
  LazyAgent,
} from './agent.js';
export { createAgent } from './create-agent.js';
export { createLazyAgent } from './create-lazy-agent.js';
export type { DirectOptions } from './direct.js';
export { parseRecordOrGrant } from './parse-record-or-grant.js';
export { verifyText } from './verify-text.js';
