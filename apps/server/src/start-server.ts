import { resolve } from 'node:path';
import { recordServer } from '@idclaw/rodit-auth';
import { lockFolder } from '@idclaw/state-store/sqlite';
import { createApp } from './app.js';
import { listen } from './http/listen.js';
import { causesOf, createLogger } from './observe/logger.js';
import { watchStoreWarnings } from './observe/store-warnings.js';
import { routeTable } from './routes/table.js';
import { type Environment, localUrl, readSettings } from './settings/read-settings.js';
import { openAudit } from './wiring/audit.js';
import { openChain } from './wiring/chain.js';
import { createServices } from './wiring/services.js';
import { keepsFiles, openServerStore } from './wiring/store.js';
import { openServerSuspensions } from './wiring/suspensions.js';

export interface RunningServer {
  /** Where it listens, as dialled from this machine. */
  url: string;
  publicUrl: string;
  /** Absent on NEAR with Redis, where nothing is kept on this machine. */
  dataDir?: string;
  registry: 'local' | 'near';
  contractId: string;
  store: string;
  /** Present if `METRICS_PORT` is set. */
  metricsUrl?: string;
  /** Answers the requests in flight, then lets go of everything. */
  close(): Promise<void>;
}

/** Starts a server from its settings. A start that fails leaves nothing open. */
export async function startServer(
  environment: Environment,
  { logTo }: { logTo?: { write(line: string): void } } = {},
): Promise<RunningServer> {
  const settings = readSettings(environment);
  const log = createLogger(settings.LOG_LEVEL, logTo);
  const closers: (() => unknown)[] = [];
  const onClose = (step: () => unknown) => void closers.unshift(step);
  const closeParts = async () => {
    for (const step of closers.splice(0)) {
      try {
        await step();
      } catch (error) {
        log.error({ causes: causesOf(error) }, 'a step of the shutdown failed');
      }
    }
  };

  const address = { host: settings.HOST, port: settings.PORT, portSetting: 'PORT' as const };
  const listener = await listen(address, settings);
  let metrics: { url: string; close(): Promise<void> } | undefined;
  let closing: Promise<void> | undefined;
  const close = () => {
    closing ??= Promise.all([listener.close(), metrics?.close()]).then(closeParts);
    return closing;
  };
  try {
    const url = localUrl(settings.HOST, listener.port);
    const publicUrl = settings.PUBLIC_URL ?? url;
    const dataDir = keepsFiles(settings) ? resolve(settings.IDCLAW_DATA_DIR) : undefined;
    if (dataDir) {
      const lock = await lockFolder(dataDir);
      onClose(() => lock.release());
    }
    const store = await openServerStore(settings, log);
    onClose(() => store.close());
    const audit = settings.AUDIT_LOG ? await openAudit(settings.AUDIT_LOG, store, log) : undefined;
    onClose(() => audit?.close());
    const suspensions = await openServerSuspensions(settings, { store, log, audit });
    onClose(suspensions.close);
    const chain = await openChain(settings, publicUrl, log, environment, store, audit);
    onClose(() => chain.local?.close());
    // The first login tries again, and no JWT is signed until it has worked.
    await recordServer(store.records, chain.credentials).catch((error) =>
      log.warn({ causes: causesOf(error) }, "the server's key is not yet recorded in the store"),
    );

    const services = createServices({
      ...chain,
      settings,
      url: publicUrl,
      log,
      store,
      suspensions,
      audit,
      onClose,
    });
    if (settings.METRICS_PORT !== undefined) {
      const { servePrometheus } = await import('./http/prometheus.js');
      metrics = await servePrometheus(services, settings.METRICS_PORT);
    }
    listener.serve(createApp(await routeTable(services), services));
    onClose(watchStoreWarnings(store, log));

    const { contractId } = chain.registry;
    const registry = chain.local ? 'local' : 'near';
    const parts = { dataDir, registry, contractId, store: store.kind } as const;
    return { url, publicUrl, ...parts, metricsUrl: metrics?.url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
