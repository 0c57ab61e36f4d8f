- id: remembered-rejection
  kind: predict
  section: one-load-for-a-crowd
  prompt: This cache keeps promises, to prevent stampedes. The database fails once and then recovers. What does it print?
  code: |
    let queries = 0;
    async function database(): Promise<string> {
      if (++queries === 1) throw new Error('busy');
      return 'Hall';
    }

    const entries = new Map<string, Promise<string>>();
    function roomOf(talk: string): Promise<string> {
      const promise = entries.get(talk) ?? database();
      entries.set(talk, promise);
      return promise;
    }

    const first = await roomOf('keynote').catch(() => 'failed');
    const second = await roomOf('keynote').catch(() => 'failed');
    console.log(first, second, queries);
  options:
    - text: failed failed 1
      correct: true
      why: A rejected promise stays rejected. Every later caller is handed the same failure, and the database is never asked again.
    - text: failed Hall 2
      why: That needs the rejected promise to be taken out of the map, and nothing here does so.
    - text: failed failed 2
      why: Awaiting a promise again does not repeat the work. A second query would have succeeded.
    - text: failed undefined 1
      why: Catching a rejection does not use it up. Each caller that awaits the promise sees it.

- id: delete-then-write
  kind: single
  section: one-load-for-a-crowd
  prompt: One wrapper's `move` deletes the cache entry, and then awaits the database's write. Another's awaits the write, and then deletes the entry. Neither does anything else, and reads go on throughout. Which can be left holding the old room after `move` has finished?
  options:
    - text: Only the one that deletes first
      why: That one is the easier to catch out, since any read during the write puts the old room back. But the other has a gap too.
    - text: Only the one that writes first
      why: Deleting first is worse. A read during the write misses, finds the old row and stores it, and no deletion follows.
    - text: Both of the wrappers
      correct: true
      why: Even when you write first, a slow load that read the old row can store it after the deletion. A write also has to drop any load that is in progress.
    - text: Neither of the wrappers
      why: A deletion removes only what is there at that moment. In both, a load that read the old row can store it afterwards.

- id: which-failures-stop-here
  kind: multiple
  section: where-redis-fits
  prompt: A wrapper keeps talks in Redis. Which of these failures should it log and then hide from its caller?
  options:
    - text: Redis refuses the connection during a read.
      correct: true
      why: The store can still give the right answer, only more slowly.
    - text: After a miss, the database's query fails.
      why: There is no answer to give. Returning `undefined` would claim that the talk does not exist.
    - text: After a write, Redis will not delete the old entry.
      correct: true
      why: The entry is now stale, but the write has happened, and an error would say that it had not. The TTL limits the damage.
    - text: An entry is valid JSON, but lacks a field that was added today.
      correct: true
      why: Treat it as a miss. The fresh value will replace it.
    - text: Redis is down, and the query that stands in for it times out.
      why: The trouble began with the cache, but this is a failure of the store. There is no answer to give, so it has to propagate.
    - text: After a miss, the talk is loaded but Redis will not store it.
      correct: true
      why: You have what the caller asked for. The only cost is another miss next time.

- id: two-ttls
  kind: single
  section: where-redis-fits
  prompt: Each server has a map with a TTL of 10 seconds, stacked in front of Redis with a TTL of 60. An organiser changes a room directly in the database. For how long, at worst, can the app give the old one?
  options:
    - text: For about 10 seconds.
      formerly: ['1y8gdx4']
      why: The shorter TTL does run out first. But the map is then refilled from Redis, which still has the old room.
    - text: For about 60 seconds.
      formerly: ['130b1jn']
      why: The longer TTL does not cover the shorter. The map does not know how old the Redis entry was when it took its copy.
    - text: For about 70 seconds.
      formerly: ['1luf7cy']
      correct: true
      why: A map can copy the entry just before Redis drops it, and then keep it for its own ten seconds.
    - text: Until the next restart.
      formerly: ['1lzoyjc']
      why: Nothing invalidated the entries, so that would be so without TTLs. They are there for just this kind of change.
