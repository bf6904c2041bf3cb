import type { Passport } from '@idclaw/rodit-passport';
import type { Nodes } from '../rpc/nodes.js';
import type { Lane } from './gate.js';
import { type ContractViews, MAX_PAGE_BYTES } from './views.js';

/** Up to this many requests go out at once, so a quiet server never waits for company. */
const MAX_UNGATHERED = 4;
const GATHER_MS = 25;
const MAX_BATCH = 50;
const RETRY_LARGER_MS = 600_000;

interface Wanted {
  tokenId: string;
  deadline: number;
  resolve(passport: Passport | null | Promise<Passport | null>): void;
  reject(error: unknown): void;
}

/** Reads passports, many in one request when they are wanted faster than a node answers. */
export function createTokenBatches(views: ContractViews, ask: Nodes['ask']) {
  let reduced = { size: MAX_BATCH, until: 0 };
  const batchSize = () => (performance.now() < reduced.until ? reduced.size : MAX_BATCH);

  const readOne = (tokenId: string, deadline: number) =>
    ask((node) => views.passport(node, tokenId), deadline);

  async function readMany(batch: Wanted[]): Promise<ReadonlyMap<string, Passport>> {
    const ids = [...new Set(batch.map(({ tokenId }) => tokenId))];
    const deadline = Math.min(...batch.map((wanted) => wanted.deadline));
    const found = await ask((node) => views.passportsByIds(node, ids), deadline, MAX_PAGE_BYTES);
    if (typeof found !== 'string') return found;
    const size = found === 'too-many' ? Math.min(batchSize(), Math.ceil(ids.length / 2)) : 1;
    reduced = { size, until: performance.now() + RETRY_LARGER_MS };
    return new Map();
  }

  function createLane() {
    let gathered: Wanted[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    let inFlight = 0;

    async function send(): Promise<void> {
      const batch = gathered;
      gathered = [];
      clearTimeout(timer);
      inFlight++;
      try {
        const found = batch.length > 1 ? await readMany(batch) : undefined;
        // A list that was cut short must not pass for a burn, so only `rodit_token` proves an absence.
        const reads = batch.map(({ tokenId, deadline, resolve }) => {
          const passport = found?.get(tokenId) ?? readOne(tokenId, deadline);
          resolve(passport);
          return passport;
        });
        await Promise.allSettled(reads);
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
      inFlight--;
      if (gathered.length > 0 && inFlight < MAX_UNGATHERED) void send();
    }

    return (wanted: Wanted) => {
      gathered.push(wanted);
      if (inFlight < MAX_UNGATHERED || gathered.length >= batchSize()) void send();
      else if (gathered.length === 1) timer = setTimeout(send, GATHER_MS);
    };
  }

  // Apart, so that an anonymous read with little time left cuts no session's deadline short.
  const lanes = { session: createLane(), anonymous: createLane() };
  return (tokenId: string, deadline: number, lane: Lane) =>
    new Promise<Passport | null>((resolve, reject) =>
      lanes[lane]({ tokenId, deadline, resolve, reject }),
    );
}
