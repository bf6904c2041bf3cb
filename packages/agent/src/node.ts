export { type LoadAgentOptions, loadAgent } from './node/load-agent.js';
export { type DirectSettings, openDirect } from './node/open-direct.js';
