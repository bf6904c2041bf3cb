import type { Context } from './route.js';

export function sendJson(context: Context, status: number, value: unknown): void {
  sendText(context, 'application/json', JSON.stringify(value), status);
}

export function sendText(context: Context, mediaType: string, text: string, status = 200): void {
  context.status = status;
  context.set('Content-Type', `${mediaType}; charset=utf-8`);
  context.body = text;
}
