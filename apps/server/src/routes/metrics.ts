import { availableParallelism, freemem, loadavg, totalmem } from 'node:os';
import { ed25519 } from '@idclaw/near-keys';
import { z } from 'zod';
import { type Route, route } from '../http/route.js';
import type { Services } from '../wiring/services.js';
import { anyObject } from './shapes.js';

const milliseconds = z.int().describe('Unix milliseconds.');

function loadLevel(): string {
  const perCore = (loadavg()[0] ?? 0) / availableParallelism();
  if (perCore < 0.5) return 'low';
  return perCore < 1 ? 'medium' : 'high';
}

function systemMetrics() {
  const { user, system } = process.cpuUsage();
  return {
    cpu: {
      cores: availableParallelism(),
      loadAverage: loadavg(),
      userMs: user / 1000,
      systemMs: system / 1000,
    },
    memory: {
      ...process.memoryUsage(),
      peakRss: process.resourceUsage().maxRSS * 1024,
      machineTotal: totalmem(),
      machineFree: freemem(),
    },
    uptimeSeconds: process.uptime(),
    nodeVersion: process.version,
  };
}

export function metricsRoutes({ counts, store, registry, local, signatures }: Services): Route[] {
  const admin = { access: 'admin', tag: 'Admin' } as const;
  return [
    route({
      ...admin,
      method: 'GET',
      path: '/api/metrics',
      summary: "This instance's requests by route, and the sessions of all instances",
      replies: {
        200: z.object({
          requestCount: z.int(),
          errorCount: z.int().describe('Replies with a status of 400 or more.'),
          requestsPerMinute: z.int().describe('In the last 60 s.'),
          currentLoadLevel: z.string().describe("The machine's load: low, medium or high."),
          requests: z.object({ total: z.int(), errors: z.int(), perMinute: z.int() }),
          sessions: z.object({ active: z.int(), active_count: z.int(), total: z.int() }),
          active: z.int(),
          endpointMetrics: anyObject,
          metrics: z.object({ since: z.iso.datetime(), registry: anyObject }),
          timestamp: z.iso.datetime(),
        }),
      },
      async handle() {
        const { active, total: stored } = await store.sessions.count(Date.now());
        const { total, errors, perMinute, routes, since } = counts.snapshot();
        return {
          requestCount: total,
          errorCount: errors,
          requestsPerMinute: perMinute,
          currentLoadLevel: loadLevel(),
          requests: { total, errors, perMinute },
          sessions: { active, active_count: active, total: stored },
          active,
          endpointMetrics: routes,
          metrics: { since, registry: registry.stats() },
          timestamp: new Date().toISOString(),
        };
      },
    }),
    route({
      ...admin,
      method: 'GET',
      path: '/api/metrics/system',
      summary: "This instance's CPU and memory",
      replies: { 200: z.object({ metrics: anyObject, timestamp: milliseconds }) },
      handle: () => ({ metrics: systemMetrics(), timestamp: Date.now() }),
    }),
    route({
      ...admin,
      method: 'POST',
      path: '/api/metrics/reset',
      summary: "Set this instance's request counters to zero",
      replies: { 200: z.object({ message: z.string(), timestamp: milliseconds }) },
      handle() {
        counts.reset();
        return { message: 'The request counters start again from zero.', timestamp: Date.now() };
      },
    }),
    route({
      ...admin,
      method: 'GET',
      path: '/api/metrics/debug',
      summary: 'The counters, with the parts that this instance runs on',
      replies: { 200: z.object({ debug: z.object({ metricsSnapshot: anyObject }) }) },
      handle() {
        const started = performance.now();
        const parts = {
          registry: registry.stats(),
          store: store.kind,
          ed25519: ed25519.name,
          signatures: signatures.stats(),
        };
        const metricsSnapshot = { ...counts.snapshot(), ...parts };
        const debug = {
          hasRoditClient: true,
          clientType: local ? 'local-registry' : 'near-registry',
          hasPerformanceService: true,
          performanceServiceType: 'in-process counters',
          metricsSnapshot,
          timestamp: Date.now(),
          requestProcessingTime: Math.round(performance.now() - started),
        };
        return { debug };
      },
    }),
  ];
}
