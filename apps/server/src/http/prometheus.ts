import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { localUrl } from '../settings/read-settings.js';
import type { Services } from '../wiring/services.js';
import { listen } from './listen.js';

const BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 5, 10];

const REGISTRY_COUNTERS = [
  ['requests', 'requests_total', 'Requests sent to the registry.'],
  ['failures', 'failures_total', 'Times that an RPC URL gave no usable answer.'],
  ['cacheHits', 'cache_hits_total', 'Reads answered from the cache.'],
] as const;
const REGISTRY_GAUGES = [
  ['cacheEntries', 'cache_entries', 'Answers in the cache.'],
  ['inFlight', 'reads_in_flight', 'Reads that await the registry.'],
] as const;

function collectMetrics({ observers, registry }: Services): Registry {
  const metrics = new Registry();
  const registers = [metrics];
  collectDefaultMetrics({ register: metrics });

  const requests = new Counter({
    name: 'idclaw_http_requests_total',
    help: 'Requests answered, by route pattern and status.',
    labelNames: ['route', 'status'],
    registers,
  });
  const durations = new Histogram({
    name: 'idclaw_http_request_duration_seconds',
    help: 'Time to answer, by route pattern.',
    labelNames: ['route'],
    buckets: BUCKETS,
    registers,
  });
  observers.push((route, status, milliseconds) => {
    requests.inc({ route, status });
    durations.observe({ route }, milliseconds / 1000);
  });

  for (const [stat, name, help] of REGISTRY_COUNTERS) {
    new Counter({
      name: `idclaw_registry_${name}`,
      help,
      registers,
      collect() {
        this.reset();
        this.inc(registry.stats()[stat]);
      },
    });
  }
  for (const [stat, name, help] of REGISTRY_GAUGES) {
    new Gauge({
      name: `idclaw_registry_${name}`,
      help,
      registers,
      collect() {
        this.set(registry.stats()[stat]);
      },
    });
  }
  return metrics;
}

/** Serves `/metrics` on a port of its own, and gives its URL. */
export async function servePrometheus(services: Services, port: number) {
  const { settings } = services;
  const host = settings.METRICS_HOST;
  const listener = await listen({ host, port, portSetting: 'METRICS_PORT' }, settings);
  const metrics = collectMetrics(services);
  listener.serve((request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('See /metrics.\n');
      return;
    }
    metrics.metrics().then(
      (text) => response.writeHead(200, { 'Content-Type': metrics.contentType }).end(text),
      () => response.writeHead(500).end(),
    );
  });
  return { url: `${localUrl(host, listener.port)}/metrics`, close: listener.close };
}
