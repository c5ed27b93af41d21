import { readFileSync } from 'node:fs'

const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\r': '\r', '\\t': '\t' }

/**
 * The request bodies in `cases/<name>.txt`. A line is a query, then after ` ## ` its variables;
 * outside strings, `\n`, `\r` and `\t` stand for those characters. After `body ` comes a whole body.
 */
export function readCases(name: string): string[] {
  return readLines(name).map(requestBody)
}

export function readLines(name: string): string[] {
  return readFileSync(new URL(`cases/${name}.txt`, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
}

export function queryBody(query: string): string {
  return JSON.stringify({ query })
}

function requestBody(line: string): string {
  if (line.startsWith('body ')) return line.slice('body '.length)
  const [text = '', variables] = line.split(' ## ')
  const query = text.replace(/"(?:\\.|[^"\\])*"|\\[nrt]/g, (token) => ESCAPES[token] ?? token)
  return `{"query":${JSON.stringify(query)}${variables ? `,"variables":${variables}` : ''}}`
}
