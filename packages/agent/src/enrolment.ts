export { enrolByInvitation, type InvitedKeyFile } from './enrolment/enrol-by-invitation.js';
export { enrolKeyFile, type KeyFilePurchase } from './enrolment/enrol-key-file.js';
export { issueToKeyFile } from './enrolment/issue-to-key-file.js';
export { type HolderChange, noteHolder } from './enrolment/note-holder.js';
export { type ChainSettings, type OpenChain, openChain } from './enrolment/open-chain.js';
export { requireNoSubagent } from './enrolment/require-no-subagent.js';
export { type RotatedIssuerFile, rotateIssuerFile } from './enrolment/rotate-issuer-file.js';
export { type RotatedKeyFile, rotateKeyFile } from './enrolment/rotate-key-file.js';
