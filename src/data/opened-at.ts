/** Unix seconds. The front page's first query is about this time, whoever sends it. */
export const OPENED_AT: number = Math.floor(Date.now() / 1000)
