import type { Route } from '../http/route.js';

export function discoveryRoutes(): Route[] {
  return [];
}
