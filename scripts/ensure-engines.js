// Installs WebKit and Firefox for the engine tests, and fails when it cannot, as those tests would only be skipped.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { ENGINES, missingPackages } from '../tests/engines/support/installed.js';

const APT = 'DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600';
const missing = () => Object.keys(ENGINES).flatMap(missingPackages).join(' ');

if (missing() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
  const install = `${APT} update && ${APT} install -y --no-install-recommends ${missing()}`;
  spawnSync(install, { stdio: 'inherit', shell: true });
}
if (missing()) {
  console.error(`The engine tests need these Debian packages, which could not be installed: ${missing()}`);
  process.exit(1);
}
