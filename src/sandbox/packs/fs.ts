import sources from 'node-sources:fs';
import type { Install } from '../modules.ts';
import { createDirBinding, createFsBinding } from '../node/disk/binding.ts';
import { openAsBlob } from '../node/disk/file-blob.ts';
import { FileSystem } from '../node/disk/file-system.ts';
import { joinProcess } from '../node/disk/process-members.ts';
import { useClock } from '../node/disk/time.ts';
import { createEventWatcher } from '../node/disk/watching.ts';

export const install: Install = (runtime) => {
  useClock(runtime.loop.clock);
  const disk = new FileSystem(runtime);
  runtime.disk = disk;
  joinProcess(runtime, disk);
  runtime.node.addSources(sources);
  runtime.node.addBindings({
    fs: () => createFsBinding(runtime, disk),
    blob: () => ({ createBlobFromFilePath: (path: string) => openAsBlob(runtime, disk, path) }),
    fs_dir: () => createDirBinding(runtime, disk),
    fs_event_wrap: () => ({ FSEvent: createEventWatcher(runtime, disk) }),
  });
};
