import type * as http from 'node:http';
import type * as nodeServer from '@hono/node-server';
import type * as hono from 'hono';
import type { WarmUp } from '../modules.ts';
import { callServer } from './fetch.ts';

export const warmUp: WarmUp = async (require) => {
  const { Hono } = require('hono') as typeof hono;
  const { getRequestListener } = require('@hono/node-server') as typeof nodeServer;
  const app = new Hono()
    .use((_, next) => next())
    .get('/notes/:id', (c) => c.json({ id: c.req.param('id'), page: c.req.query('page') }))
    .post('/notes/:id', async (c) => c.json(await c.req.json(), 201));

  await (await app.request('/notes/1', { method: 'POST', body: '{}' })).json();
  // Left to itself, the listener would replace the global Request and Response.
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  await callServer(require('node:http') as typeof http, (...args) => void listener(...args));
};
