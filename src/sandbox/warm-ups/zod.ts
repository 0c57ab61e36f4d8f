import type * as zod from 'zod';
import type { WarmUp } from '../modules.ts';

export const warmUp: WarmUp = (require) => {
  const { z } = require('zod') as typeof zod;
  const schema = z.strictObject({
    name: z.string().trim().min(1).max(9),
    size: z.coerce.number().int().positive().default(1),
    link: z.url().optional(),
    tags: z.array(z.enum(['new', 'old'])).refine((tags) => tags.length < 9),
    owner: z.object({ active: z.union([z.boolean(), z.literal('yes')]).nullable() }),
  });
  schema.parse({ name: 'a', link: 'https://example.com', tags: ['new'], owner: { active: true } });
  const { error } = schema.safeParse({ name: '', size: 'big', tags: [1], extra: true });
  if (error) z.prettifyError(error);
};
