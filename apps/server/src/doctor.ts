export { examine } from './doctor/examine.js';
export type { Finding } from './doctor/finding.js';
