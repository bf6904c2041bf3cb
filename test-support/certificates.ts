import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './scratch.js';

const NEW_KEY = '-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes';

/** A throwaway certificate authority, made with `openssl`. `path` suits NODE_EXTRA_CA_CERTS. */
export function createAuthority() {
  const cwd = scratchFolder();
  const openssl = (words) => execFileSync('openssl', words.split(' '), { cwd, stdio: 'pipe' });
  openssl(`req -x509 ${NEW_KEY} -subj /CN=authority -keyout ca.key -out ca.pem -days 2`);

  /** Options for a TLS server. `name` is such as `DNS:id.test`, and `days: 0` has expired. */
  function issue(name, { days = 1 } = {}) {
    openssl(`req ${NEW_KEY} -subj /CN=server -addext subjectAltName=${name} -keyout key -out csr`);
    const cert = openssl(
      `x509 -req -in csr -copy_extensions copy -CA ca.pem -CAkey ca.key -days ${days}`,
    );
    return { key: readFileSync(join(cwd, 'key')), cert };
  }
  return { path: join(cwd, 'ca.pem'), issue };
}
