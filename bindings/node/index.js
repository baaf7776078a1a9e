// @ts-check

import {readFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';

// @ts-expect-error The package has no types.
import loadAddon from 'node-gyp-build';

const root = new URL('../../', import.meta.url);
const binding = loadAddon(fileURLToPath(root));

binding.nodeTypeInfo = JSON.parse(readFileSync(new URL('src/node-types.json', root), 'utf8'));
for (const kind of ['folds', 'highlights', 'injections', 'locals', 'tags']) {
  binding[`${kind.toUpperCase()}_QUERY`] = readFileSync(new URL(`queries/${kind}.scm`, root), 'utf8');
}

export default binding;
