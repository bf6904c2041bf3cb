import { invalidReply } from './transport.js';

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
  do {
    const page = await fetchPage({ limit, cursor });
    const items = itemsOf(page);
    if (!Array.isArray(items) || (cursor && page.nextCursor === cursor)) {
      throw invalidReply("The server's page has no list, or leads back to itself.");
    }
    yield* items;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}
