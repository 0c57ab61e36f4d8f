/** What a ready-made request is called. A name is a line such as `### No title` before the request's own. */

const HEADING = /^\s*(?:#.*(?:\r?\n\s*|$))*/;

export interface Label {
  /** The method and the path. */
  line: string;
  name: string | undefined;
}

export function withoutName(text: string): string {
  return text.replace(HEADING, '');
}

export function labelOf(text: string): Label {
  const [heading = ''] = HEADING.exec(text) ?? [];
  const name = heading
    .split('\n')
    .map((line) => line.replace(/^[\s#]*(@name[\s=]+)?/, '').trim())
    .find(Boolean);
  return { line: withoutName(text).split('\n', 1)[0]?.trim() ?? '', name };
}

export function showLabel({ line, name }: Label): string {
  return name ? `${line}: ${name}` : line;
}

/** For an author: what to do about each set of requests that a learner could not tell apart. */
export function lookAlikes(requests: string[]): string[] {
  const labels = requests.map((text, i) => {
    const { line, name } = labelOf(text);
    return { place: i + 1, shown: showLabel({ line, name: name?.toLowerCase() }).replace(/\s+/g, ' '), line };
  });
  return [...Map.groupBy(labels, ({ shown }) => shown).values()]
    .filter((group) => group.length > 1)
    .map((group) => {
      const places = new Intl.ListFormat('en-GB').format(group.map(({ place }) => String(place)));
      return `Requests ${places} (${group[0]?.line}) look alike in the console. Name each by what it tries, with a line such as "### No title" before it.`;
    });
}
