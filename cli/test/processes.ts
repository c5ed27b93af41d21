import { execFileSync } from 'node:child_process'

function living(): { pid: number; parent: number; command: string }[] {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,comm='], { encoding: 'utf8' })
  return table
    .split('\n')
    .map((row) => row.trim().split(/\s+/))
    .filter(([, , state]) => state && !state.startsWith('Z'))
    .map(([pid, parent, , command]) => ({ pid: Number(pid), parent: Number(parent), command }))
}

export function childrenOf(parent: number): { pid: number; command: string }[] {
  return living().filter((other) => other.parent === parent)
}

export function stillAlive(processes: { pid: number }[]): { pid: number }[] {
  return living().filter(({ pid }) => processes.some((other) => other.pid === pid))
}
