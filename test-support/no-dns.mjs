// Makes every host name but localhost unknown, without asking a name server.
import dns from 'node:dns';
import { isIP } from 'node:net';

const { lookup } = dns;

dns.lookup = (hostname, ...rest) => {
  if (hostname === 'localhost' || isIP(hostname)) return lookup(hostname, ...rest);
  const error = new Error(`getaddrinfo ENOTFOUND ${hostname}`);
  process.nextTick(rest.at(-1), Object.assign(error, { code: 'ENOTFOUND', hostname }));
};
