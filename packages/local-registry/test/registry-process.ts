import { createInterface } from 'node:readline';
import { openLocalRegistry } from '@idclaw/local-registry';

// A registry to be killed or starved of disk: a request a line in, an answer a line out.
const [dataDir, publicUrl] = process.argv.slice(2);
const registry = await openLocalRegistry({ dataDir, publicUrl });
for await (const line of createInterface(process.stdin)) {
  process.stdout.write(`${JSON.stringify(registry.answer(JSON.parse(line)))}\n`);
}
