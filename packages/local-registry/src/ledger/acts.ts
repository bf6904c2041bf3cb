/**
 * A change that the ledger has applied. `by` is the account that signed it, or for `redeem` the
 * new owner. No act holds a key, a signature or any part of an invitation.
 */
export type RegistryAct = { by: string } & (
  | { kind: 'mint'; tokenId: string; ownerId: string; fee: string; isAdmin: boolean }
  | { kind: 'transfer'; tokenId: string; ownerId: string }
  | { kind: 'burn' | 'withdraw' | 'reopen'; tokenId: string }
  | { kind: 'invite' | 'redeem'; tokenId: string; isAdmin: boolean }
  | { kind: 'renew'; tokenId: string; notAfter: string; maxRequests: string; window: string }
  | { kind: 'rename'; tokenId: string; name: string }
  | { kind: 'replace-issuer'; ownerId: string; formerOwnerId: string }
  | { kind: 'fund'; receiverId: string; yocto: string }
  | { kind: 'add-key' | 'delete-key' }
);
