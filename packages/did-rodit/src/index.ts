export type { ApiDidDocument, DidDocument, DidService } from './document.js';
export { type DidResolution, getResolver } from './get-resolver.js';
export { resolveApiDid } from './resolve-api-did.js';
export { resolveDid } from './resolve-did.js';
export type { ResolveOptions } from './subject.js';
export { type PassportDid, parseDid, roditDid, webDid } from './syntax.js';
