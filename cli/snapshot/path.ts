/** Where a site keeps its snapshot's description, unless `config.json` says otherwise. */
export const SNAPSHOT_PATH = 'snapshot/index.json'
