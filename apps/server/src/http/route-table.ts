import type { Route } from './route.js';

/** The finished table, for the handlers that describe it. */
export interface RouteTable {
  routes: readonly Route[];
  openApi(): object;
}
