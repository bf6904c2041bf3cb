import type { Ledger } from './ledger.js';

/** Owners are read when they are reported, because a transfer may have been rolled back. */
export function watchTransfers(
  ledger: Ledger,
  onTransfer?: (token: { tokenId: string; ownerId: string }) => void,
) {
  const moved = new Set<string>();
  function transfer(tokenId: string, ownerId: string) {
    ledger.tokens.transfer(tokenId, ownerId);
    moved.add(tokenId);
  }
  function reportTransfers() {
    for (const tokenId of moved) {
      moved.delete(tokenId);
      const token = ledger.tokens.find(tokenId);
      if (token) onTransfer?.({ tokenId, ownerId: token.owner_id });
    }
  }
  return { watched: { ...ledger, tokens: { ...ledger.tokens, transfer } }, reportTransfers };
}
