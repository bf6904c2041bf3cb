import { invalidReply } from './reply.js';

/** Which page to fetch. `cursor` is the `nextCursor` of the page before. */
export type PageRequest = { limit?: number; cursor?: string };

/** What every JSON reply has. */
export interface Replied {
  requestId: string;
}

export interface Paged extends Replied {
  nextCursor?: string | null;
}

export async function* everyItem<Page extends Paged, Item>(
  fetchPage: (page: PageRequest) => Promise<Page>,
  itemsOf: (page: Page) => Item[],
  { limit, cursor: first }: PageRequest = {},
): AsyncGenerator<Item> {
  let cursor = first;
  // Moved up at each power of two, which finds any circle without remembering every cursor.
  let landmark = first;
  let pages = 0;
  do {
    const page = await fetchPage({ limit, cursor });
    const items = itemsOf(page);
    const next = page.nextCursor || undefined;
    const isCircle = next && (next === cursor || next === landmark);
    if (!Array.isArray(items) || typeof next === 'object' || isCircle) {
      throw invalidReply("The server's page has no list, or leads back to an earlier one.");
    }
    yield* items;
    cursor = next;
    if (Number.isInteger(Math.log2(++pages))) landmark = cursor;
  } while (cursor);
}
