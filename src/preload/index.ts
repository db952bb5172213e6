import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS } from '@main/desktop/channels';
import type { PreloadApi } from '@main/desktop/contract';
import type { DesktopEvent } from '@main/desktop/events';

const bridge: PreloadApi<File> = {
  run: (request) => ipcRenderer.invoke(CHANNELS.run, request),
  cancel: (id) => void ipcRenderer.invoke(CHANNELS.cancel, id),

  // Only a file that the user really dropped has a path, so the page cannot name one of its own.
  async acceptDrop(files) {
    const paths = files.map((file) => webUtils.getPathForFile(file)).filter(Boolean);
    await ipcRenderer.invoke(CHANNELS.drop, paths);
    return paths;
  },

  listen(listener) {
    ipcRenderer.on(CHANNELS.event, (_sender, event: DesktopEvent) => listener(event));
  },
};

contextBridge.exposeInMainWorld('perilbook', bridge);
