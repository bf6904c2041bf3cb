import { createOwnerHistory } from '@idclaw/rodit-passport/owner-history';
import { createMemoryStore, declareLoss } from '@idclaw/state-store';
import { expect, test } from 'vitest';

const ownedBy = (ownerId) => ({ tokenId: 'cdcqsfbrsncj', ownerId });
const [ADA, BEN] = ['ada.near', 'ben.near'].map(ownedBy);

function setUp() {
  const store = createMemoryStore();
  const state = { now: 1000, isDown: false, reads: 0 };
  async function read(...args) {
    state.reads++;
    if (state.isDown) throw new Error('down');
    return store.records.read(...args);
  }
  const open = () => createOwnerHistory({ ...store.records, read }, { clock: () => state.now });
  const owners = open();
  function see(passport, now, askedAt = now) {
    state.now = now;
    owners.note(passport, askedAt);
    return owners.tenureOf(passport);
  }
  return { store, state, open, owners, see };
}

test('a tenure begins when another owner was seen before it, on any instance', async () => {
  const { see, open } = setUp();
  expect(await see(ADA, 1000)).toEqual({ since: 0, otherSeenAt: 0 });
  expect(await see(BEN, 2000)).toEqual({ since: 2000, otherSeenAt: 1000 });
  await see(ADA, 3000);
  await see(ADA, 4000);
  expect(await open().tenureOf(ADA)).toEqual({ since: 3000, otherSeenAt: 2000 });
});

test('only a fresh read of the passport asks the store', async () => {
  const { see, owners, state } = setUp();
  await see(ADA, 1000);
  await Promise.all([owners.tenureOf(ADA), owners.tenureOf(ADA)]);
  expect(state.reads).toBe(1);
});

test('a slow reply with the former owner is no transfer, and revives nothing', async () => {
  const { see } = setUp();
  await see(ADA, 1000);
  await see(BEN, 2000);
  expect(await see(ADA, 2500, 1500)).toEqual({ since: 2000, otherSeenAt: 2000 });
  expect(await see(BEN, 3000)).toEqual({ since: 2000, otherSeenAt: 1000 });
});

test('an owner seen during an outage of the store is saved after it', async () => {
  const { see, owners, state } = setUp();
  await see(ADA, 1000);
  state.isDown = true;
  await expect(see(BEN, 2000)).rejects.toThrow('down');
  await expect(see(ADA, 3000)).rejects.toThrow('down');
  state.isDown = false;
  expect(await owners.tenureOf(ADA)).toEqual({ since: 3000, otherSeenAt: 2000 });
});

test('a sighting by a clock that was days ahead does not shut out the next owner', async () => {
  const { see } = setUp();
  await see(ADA, 200_000_000);
  expect(await see(BEN, 2000)).toEqual({ since: 2001, otherSeenAt: 2000 });
});

test('a loss of data counts as a change of owner', async () => {
  const { see, store } = setUp();
  await declareLoss(store, 500);
  expect(await see(ADA, 1000)).toEqual({ since: 500, otherSeenAt: 500 });
});
