import type { Route } from '../http/route.js';

export function mcpRoutes(): Route[] {
  return [];
}
