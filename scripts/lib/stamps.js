// Plain JavaScript, so that a start with nothing to build does not wait for the TypeScript loader.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { globSync } from 'tinyglobby'

/** @typedef {{ name: string, needs: Recipe[], inputs: string[], outputs: string[] }} Recipe */

const root = fileURLToPath(new URL('../..', import.meta.url))
const folder = join(root, '.cache/steps')

/** @param {Recipe} recipe */
export function fingerprint({ name, inputs }) {
  const hash = createHash('sha256')
  const patterns = [...inputs, 'package-lock.json', `scripts/steps/${name}.ts`]
  const ignore = ['**/node_modules/**', '**/*.test.*', '**/*.gen.ts']
  for (const file of globSync(patterns, { cwd: root, ignore }).sort()) {
    hash.update(file).update(readFileSync(join(root, file)))
  }
  return hash.digest('hex')
}

/**
 * @param {Recipe} recipe
 * @param {string} current The fingerprint of its inputs.
 */
export function isStamped({ name, outputs }, current) {
  const file = join(folder, name)
  const built = [file, ...outputs.map((path) => join(root, path))].every(existsSync)
  return built && readFileSync(file, 'utf8') === current
}

/** @param {Recipe} recipe */
export function removeStamp({ name }) {
  rmSync(join(folder, name), { force: true })
}

/**
 * @param {Recipe} recipe
 * @param {string} current The fingerprint of its inputs.
 */
export function stamp(recipe, current) {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, `${recipe.name}.json`), JSON.stringify(recipe))
  if (!isStamped(recipe, current)) writeFileSync(join(folder, recipe.name), current)
}

/**
 * Goes by each step's recipe as last run. A changed recipe shows, as its file is among its inputs.
 * @param {string[]} names
 */
export function areBuilt(names) {
  /** @type {Map<string, Recipe>} */
  const recipes = new Map()
  try {
    for (const name of names) {
      recipes.set(name, JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8')))
    }
  } catch {
    return false
  }
  for (const recipe of recipes.values()) {
    if (!isStamped(recipe, fingerprint(recipe))) return false
    for (const need of recipe.needs) recipes.set(need.name, need)
  }
  return true
}
