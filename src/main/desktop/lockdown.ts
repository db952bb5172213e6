// Nothing gets in or out: no network, no other page or window, no device.
import { app, type Session } from 'electron';
import { isAppUrl } from './pages';

function sealSession(session: Session): void {
  // The spell checker would download a dictionary.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, decide) => {
    const isDevTools = !app.isPackaged && url.startsWith('devtools:');
    decide({ cancel: !isAppUrl(url) && !isDevTools });
  });
}

/** Must be called before the app is ready. */
export function lockDown(): void {
  // Looking for a proxy is itself a request.
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('session-created', sealSession);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
    contents.on('will-frame-navigate', (event) => {
      if (!isAppUrl(event.url)) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}
