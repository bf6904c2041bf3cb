/** The body of a webhook. */
export interface WebhookEvent {
  event: string;
  data: Record<string, unknown>;
  isError: boolean;
  /** The request that caused it. */
  requestId: string;
  session_id?: string;
}
