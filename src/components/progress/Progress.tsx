import type { JSX } from 'preact';
import { emptySnapshot } from '../../progress/format.ts';
import type { Catalogue } from '../site/course.ts';
import { store } from '../store.ts';
import { useProgress } from '../use-progress.ts';
import { Erase } from './Erase.tsx';
import { ModuleProgress } from './ModuleProgress.tsx';
import { nameOf } from './names.ts';
import { Safekeeping } from './Safekeeping.tsx';
import { SetAside } from './SavedCode.tsx';
import { Transfer } from './Transfer.tsx';

export function Progress({ modules, titles }: Catalogue): JSX.Element {
  const { ready } = useProgress();
  const snapshot = ready ? store.snapshot() : emptySnapshot();
  const setAside = [...snapshot.draft].filter(([, draft]) => draft.others);

  return (
    <>
      <Transfer titles={titles} ready={ready} />
      <Safekeeping snapshot={snapshot} ready={ready} />
      {setAside.length > 0 && (
        <section>
          <h2>Drafts set aside</h2>
          <p>
            When an import or a restore leaves two drafts of the same thing, the one that is not in the editor
            is kept here.
          </p>
          {setAside.map(([id, draft]) => (
            <SetAside key={id} id={id} name={nameOf(id, titles)} others={draft.others ?? []} />
          ))}
        </section>
      )}
      {modules.map((module) => (
        <ModuleProgress key={module.id} {...{ module, titles, snapshot }} />
      ))}
      <Erase ready={ready} />
    </>
  );
}
