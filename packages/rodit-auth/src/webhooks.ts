export {
  createWebhookSender,
  type WebhookDelivery,
  type WebhookSender,
  type WebhookSenderOptions,
} from './webhook/create-sender.js';
export type { WebhookLimits } from './webhook/lanes.js';
export type { WebhookNetwork } from './webhook/network.js';
export { selfTestEvent } from './webhook/self-test-event.js';
