// A process for tests to race, starve and kill. It answers each message with one of its own.
import { lockFolder, openSqliteStore } from '@idclaw/state-store/sqlite';

let store;
const actions = {
  lock: (folder) => void lockFolder(folder),
  collectGarbage: () => globalThis.gc(),
  async open(path) {
    store = await openSqliteStore({ path });
  },
  spend: (uses) =>
    Promise.all(uses.map((use) => store.nonces.spend(use).catch(({ code }) => code))),
  login: (session) => store.sessions.open(session, 1000),
  logout: (id) => store.sessions.end(id, Date.now()),
  status: async (id) => (await store.sessions.use(id, [], Date.now())).status,
  ping: () => store.ping(),
};

process.on('message', async ([action, value]) => {
  try {
    process.send({ result: await actions[action](value) });
  } catch (error) {
    process.send({ result: error.code ?? String(error) });
  }
});
