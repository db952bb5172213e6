// `npm run build`. npm runs it too before it packs the command line or installs it from git.
import { build } from './support/project.js';

build();
