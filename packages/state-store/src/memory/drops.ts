import type { Drop, DropStore } from '@idclaw/hola-codec';
import { expiringMap } from './expiring-map.js';

const isExpired = ({ expiresAt }: Drop, now: number) => expiresAt <= now;
const slotOf = ({ recipient, signer }: Pick<Drop, 'recipient' | 'signer'>) =>
  `${recipient}:${signer}`;

/** Groups drops by one of their ids, each group in the order of arrival. */
function indexBy(id: 'recipient' | 'signer') {
  const groups = new Map<string, Set<Drop>>();
  return {
    live: (key: string, now: number) =>
      [...(groups.get(key) ?? [])].filter((drop) => !isExpired(drop, now)),
    add: (drop: Drop) => groups.set(drop[id], (groups.get(drop[id]) ?? new Set<Drop>()).add(drop)),
    delete(drop: Drop) {
      const group = groups.get(drop[id]);
      if (group?.delete(drop) && group.size === 0) groups.delete(drop[id]);
    },
  };
}

export function memoryDrops(maxEntries: number) {
  const [byRecipient, bySigner] = [indexBy('recipient'), indexBy('signer')];
  const slots = expiringMap<Drop>('dropped lines', maxEntries, isExpired, remove);

  function remove(drop: Drop) {
    slots.entries.delete(slotOf(drop));
    byRecipient.delete(drop);
    bySigner.delete(drop);
  }

  const store: DropStore = {
    async put({ ...drop }, { now, maxPerSigner, onlyIfEmpty }) {
      const held = slots.get(slotOf(drop));
      const isFilled = held && !isExpired(held, now);
      if (isFilled && onlyIfEmpty) return true;
      if (!isFilled && bySigner.live(drop.signer, now).length >= maxPerSigner) return false;
      if (held) remove(held);
      slots.set(slotOf(drop), drop, now);
      byRecipient.add(drop);
      bySigner.add(drop);
      return true;
    },
    async take({ recipient, signer }, now) {
      const drop = signer
        ? slots.get(slotOf({ recipient, signer }))
        : byRecipient.live(recipient, now).at(-1);
      if (!drop || isExpired(drop, now)) return null;
      remove(drop);
      return drop;
    },
  };
  const all = (now: number) => [...slots.entries.values()].filter((drop) => !isExpired(drop, now));
  return { store, all };
}
