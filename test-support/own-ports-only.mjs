// Preloaded into a program under test. It may then dial the test's server and ports that it opened
// itself, and never, say, a developer's own server on port 3000.
import { Server, Socket } from 'node:net';

const servers = new Set();
const { listen } = Server.prototype;
const { connect } = Socket.prototype;

Server.prototype.listen = function (...args) {
  servers.add(this);
  return listen.apply(this, args);
};

Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const { port, host } = typeof first === 'object' ? first : { port: first, host: second };
  const own = [...servers].map((server) => server.address()?.port);
  const allowed = [Number(new URL(process.env.IDENTYCLAW_BASE_URL).port), ...own];
  const isLoopback = typeof host !== 'string' || ['127.0.0.1', 'localhost', '::1'].includes(host);
  if (isLoopback && allowed.includes(Number(port))) return connect.apply(this, args);
  console.error(`The program dialled ${host}:${port}, which the test did not open.`);
  process.exit(1);
};
