// The window's page is served from the app's own scheme, so that it has no access to `file:`.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { app, protocol } from 'electron';
import { builtPath } from '../resources';

const SCHEME = 'app';

/** Set by `npm run dev`, and never heeded in the packaged app. */
const DEV_SERVER = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export const PAGE_URL = `${DEV_SERVER ?? `${SCHEME}://perilbook`}/index.html`;

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "style-src-attr 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const BUILT_FILE = /^\/(index\.html|assets\/\w[\w.-]*)$/;
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

export function isAppUrl(url: string): boolean {
  if (!URL.canParse(url)) return false;
  const { protocol, host } = new URL(url);
  const page = new URL(PAGE_URL);
  const isHotReload = DEV_SERVER !== undefined && protocol === 'ws:';
  return host === page.host && (protocol === page.protocol || isHotReload);
}

/** Must be called before the app is ready. */
export function registerScheme(): void {
  const privileges = { standard: true, secure: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

async function respond({ url }: Request): Promise<Response> {
  const { pathname } = new URL(url);
  const type = CONTENT_TYPES[extname(pathname)];
  if (!type || !BUILT_FILE.test(pathname)) return new Response(null, { status: 404 });
  return new Response(await readFile(builtPath('renderer', pathname)), {
    headers: {
      'Content-Type': type,
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}

export function servePages(): void {
  protocol.handle(SCHEME, respond);
}
