import sources from 'node-sources:fs';
import type { Install } from '../modules.ts';
import { createDirBinding, createFsBinding } from '../node/disk/binding.ts';
import { FileSystem } from '../node/disk/file-system.ts';
import { joinProcess } from '../node/disk/process-members.ts';
import { absent } from '../node/not-offered.ts';

export const install: Install = (runtime) => {
  const { node } = runtime;
  const disk = new FileSystem(runtime);
  runtime.disk = disk;
  joinProcess(runtime, disk);
  node.addSources(sources);
  node.addBindings({
    fs: () => createFsBinding(runtime, disk),
    fs_dir: () => createDirBinding(runtime, disk),
  });
  node.addStandIns({
    'internal/fs/watchers': absent('Watching files'),
    'internal/fs/recursive_watch': absent('Watching files'),
  });
};
