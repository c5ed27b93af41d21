import { readFileSync } from 'node:fs'
import { createConfig } from 'ponder'

const { BENCH_RPC_URL, BENCH_CONTRACT, BENCH_ARTIFACT, BENCH_DATA_DIR, DATABASE_URL } = process.env

export default createConfig({
  database: DATABASE_URL ? { kind: 'postgres' } : { kind: 'pglite', directory: BENCH_DATA_DIR },
  chains: { local: { id: 31337, rpc: BENCH_RPC_URL } },
  contracts: {
    Turnout: {
      chain: 'local',
      abi: JSON.parse(readFileSync(BENCH_ARTIFACT, 'utf8')).abi,
      address: BENCH_CONTRACT,
      startBlock: 0,
    },
  },
})
