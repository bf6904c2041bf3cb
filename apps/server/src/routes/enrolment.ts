import type { Route } from '../http/route.js';

export function enrolmentRoutes(): Route[] {
  return [];
}
