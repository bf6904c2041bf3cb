import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Signer } from '@idclaw/near-keys';
import type { Metadata } from '@idclaw/rodit-passport';
import { addressRanges } from '../access/address-ranges.js';
import { hookUrls, permittedAddress } from './destination.js';
import type { WebhookEvent } from './event.js';
import { createLanes, type WebhookLimits } from './lanes.js';
import { addressesOf, post, systemNetwork, type WebhookNetwork } from './network.js';
import { signWebhook } from './signature.js';

export interface WebhookSenderOptions {
  signer: Signer;
  /** Ranges that are dialled whatever the guard says, over http too. */
  allowedCidrs?: readonly string[];
  /** For one delivery, from the look-up to the reply's status. Default 5,000. */
  timeoutMs?: number;
  /** Default: 64 running, 4 of them for one receiver; 1,024 waiting, 64 of them for one. */
  limits?: Partial<WebhookLimits>;
  network?: WebhookNetwork;
  /** Gives Unix milliseconds. Default `Date.now`. */
  clock?: () => number;
}

/** How a delivery ended. It holds no part of the URL, which may be secret, so it is fit to log. */
export interface WebhookDelivery {
  outcome:
    | 'delivered'
    | 'rejected'
    | 'url_refused'
    | 'address_refused'
    | 'unresolved'
    | 'unreachable'
    | 'timed_out'
    | 'queue_full'
    | 'closed';
  /** The receiver's HTTP status, if it gave one. */
  status?: number;
}

export interface WebhookSender {
  /**
   * Queues an event for a passport's `webhook_url`. It never rejects and need not be awaited. It
   * resolves to one result for each URL, and to none if the passport names no URL.
   */
  send(
    event: WebhookEvent,
    parties: { to: Pick<Metadata, 'webhook_url' | 'webhook_cidr'>; senderTokenId?: string },
  ): Promise<WebhookDelivery[]>;
  /** Drops what waits and cuts off what runs, at once. */
  close(): void;
}

const LIMITS = { running: 64, runningPerReceiver: 4, waiting: 1024, waitingPerReceiver: 64 };

/**
 * Makes a sender of signed webhooks. Each is tried once, at a public address over https.
 *
 * @example
 * const sender = createWebhookSender({ signer });
 * void sender.send(event, { to: caller.passport.metadata, senderTokenId });
 */
export function createWebhookSender(options: WebhookSenderOptions): WebhookSender {
  const { signer, timeoutMs = 5000, network = systemNetwork, clock = Date.now } = options;
  const isAllowedAnyway = addressRanges(options.allowedCidrs ?? []);
  const lanes = createLanes({ ...LIMITS, ...options.limits });
  const underWay = new Set<AbortController>();
  let isClosed = false;

  type Attempt = (signal: AbortSignal) => Promise<WebhookDelivery>;

  async function withDeadline(attempt: Attempt): Promise<WebhookDelivery> {
    // The reply that caused the webhook goes out first.
    await nextTurn();
    if (isClosed) return { outcome: 'closed' };
    const controller = new AbortController();
    const { signal } = controller;
    const cutOff = new Promise<WebhookDelivery>((resolve) => {
      signal.onabort = () => resolve({ outcome: isClosed ? 'closed' : 'timed_out' });
    });
    const timer = setTimeout(() => controller.abort(), timeoutMs);
    underWay.add(controller);
    try {
      return await Promise.race([cutOff, attempt(signal)]);
    } catch {
      // The error would name the host.
      return { outcome: 'unreachable' };
    } finally {
      clearTimeout(timer);
      underWay.delete(controller);
      controller.abort();
    }
  }

  function queue(url: URL, attempt: Attempt): Promise<WebhookDelivery> {
    return new Promise((resolve) => {
      const run = () => withDeadline(attempt).then(resolve);
      if (!lanes.add({ lane: url.origin, run })) resolve({ outcome: 'queue_full' });
    });
  }

  return {
    async send(event, { to, senderTokenId: tokenId }) {
      const text = to.webhook_url.trim();
      if (!text) return [];
      const urls = hookUrls(text);
      if (urls.length === 0) return [{ outcome: 'url_refused' }];

      async function deliver(url: URL, signal: AbortSignal): Promise<WebhookDelivery> {
        const addresses = await addressesOf(url, network, signal).catch(() => []);
        if (addresses.length === 0) return { outcome: 'unresolved' };
        const rules = { url, webhookCidr: to.webhook_cidr, isAllowedAnyway };
        const address = permittedAddress(addresses, rules);
        if (!address) return { outcome: 'address_refused' };
        const signed = await signWebhook(event, { signer, tokenId }, clock());
        const status = await post({ url, address }, signed, network, signal);
        return { outcome: status >= 200 && status < 300 ? 'delivered' : 'rejected', status };
      }
      return Promise.all(urls.map((url) => queue(url, (signal) => deliver(url, signal))));
    },

    close() {
      isClosed = true;
      for (const controller of underWay) controller.abort();
    },
  };
}
