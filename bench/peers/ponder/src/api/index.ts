import { db } from 'ponder:api'
import schema from 'ponder:schema'
import { Hono } from 'hono'
import { replaceBigInts } from 'ponder'

export default new Hono().get('/rows/:table', async (context) => {
  const table = schema[context.req.param('table')]
  return context.json(replaceBigInts(await db.select().from(table).orderBy(table.id), String))
})
