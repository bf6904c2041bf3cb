export type { Agent } from '@idclaw/agent';
export { type ErrorCode, IdclawError, isIdclawError } from '@idclaw/error-envelope';
export { type LoadAgentOptions, loadAgent } from './load-agent.js';
