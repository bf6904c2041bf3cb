/** One answered request. `route` is a method and a pattern, never a raw path. */
export type RequestObserver = (route: string, status: number, milliseconds: number) => void;

interface RouteCount {
  count: number;
  errors: number;
  totalMs: number;
  maxMs: number;
}

const WINDOW_SECONDS = 60;

/** The counters behind `/api/metrics`. The route table bounds their number. */
export function createRequestCounts() {
  const routes = new Map<string, RouteCount>();
  const recent = Array.from({ length: WINDOW_SECONDS }, () => ({ second: 0, count: 0 }));
  let since = Date.now();

  const observe: RequestObserver = (route, status, milliseconds) => {
    const counted = routes.get(route) ?? { count: 0, errors: 0, totalMs: 0, maxMs: 0 };
    if (counted.count++ === 0) routes.set(route, counted);
    if (status >= 400) counted.errors++;
    counted.totalMs += milliseconds;
    counted.maxMs = Math.max(counted.maxMs, milliseconds);

    const second = Math.floor(performance.now() / 1000);
    const slot = recent[second % WINDOW_SECONDS];
    if (slot?.second === second) slot.count++;
    else recent[second % WINDOW_SECONDS] = { second, count: 1 };
  };

  return {
    observe,
    snapshot() {
      const all = [...routes.values()];
      const oldest = performance.now() / 1000 - WINDOW_SECONDS;
      const perRoute = [...routes].map(([route, { count, errors, totalMs, maxMs }]) => [
        route,
        { count, errors, meanMs: totalMs / count, maxMs },
      ]);
      return {
        since: new Date(since).toISOString(),
        total: all.reduce((sum, { count }) => sum + count, 0),
        errors: all.reduce((sum, { errors }) => sum + errors, 0),
        perMinute: recent.reduce((sum, slot) => sum + (slot.second > oldest ? slot.count : 0), 0),
        routes: Object.fromEntries(perRoute) as Record<string, object>,
      };
    },
    reset() {
      routes.clear();
      for (const slot of recent) slot.count = 0;
      since = Date.now();
    },
  };
}
