export function quantile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b)
  return sorted[Math.ceil(sorted.length * share) - 1] ?? Number.NaN
}

export function median(samples: readonly number[]): number {
  return quantile(samples, 0.5)
}

/** Milliseconds that `work` takes. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

export async function repeat<Sample>(
  times: number,
  measure: (round: number) => Promise<Sample>,
): Promise<Sample[]> {
  const samples: Sample[] = []
  while (samples.length < times) samples.push(await measure(samples.length))
  return samples
}

export type Target = { atMost: number } | { atLeast: number }

/** Prints one figure as soon as it is known, with whether it meets its target. */
export function report(what: string, value: number, unit: string, target?: Target): void {
  const format = (number: number): string =>
    `${number.toLocaleString('en-US', { maximumSignificantDigits: 3 })} ${unit}`.trim()
  let verdict = ''
  if (target) {
    const [holds, bound] =
      'atMost' in target
        ? [value <= target.atMost, `at most ${format(target.atMost)}`]
        : [value >= target.atLeast, `at least ${format(target.atLeast)}`]
    verdict = `${holds ? 'met   ' : 'MISSED'} ${bound}`
  }
  console.log(`  ${what.padEnd(62)} ${format(value).padStart(10)}  ${verdict}`.trimEnd())
}
