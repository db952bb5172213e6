// `npm run build`. npm runs it too before it packs the command line or installs it from git.
import { build } from './support/project.js';
import { stop } from './support/run.js';

const { _PACOTE_NO_PREPARE_: fromGit, npm_config_global, npm_config_install_links } = process.env;

// npm would report success, and leave only a link to a temporary clone that it then deletes.
if (fromGit && npm_config_global === 'true' && npm_config_install_links !== 'true') {
  stop('To install globally from git, add a flag: npm install --global --install-links URL');
}

build();
