import type { Route } from '../http/route.js';

export function pageRoutes(): Route[] {
  return [];
}
