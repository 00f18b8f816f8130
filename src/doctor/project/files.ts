import fs from 'node:fs'
import path from 'node:path'
import { load } from 'js-yaml'

/** A reason why the project cannot be checked, in words for its user. */
export class ProjectError extends Error {}

/** A file's text, or an empty one if there is no such file. */
export function readText(...segments: string[]): string {
  const file = path.join(...segments)
  if (!fs.existsSync(file)) return ''
  try {
    return fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
  } catch (error) {
    throw new ProjectError(`${file} cannot be read: ${(error as Error).message}`)
  }
}

/** A YAML file's settings, of which there are none if there is no such file. */
export function readYaml(...segments: string[]): Record<string, unknown> {
  const text = readText(...segments)
  try {
    return Object(load(text))
  } catch (error) {
    throw new ProjectError(`${path.join(...segments)} is not valid YAML: ${(error as Error).message}`)
  }
}

/** What some keys lead to in a file's settings. */
export function valueAt(settings: unknown, keys: string[]): unknown {
  return keys.reduce((parent, key) => Object(parent)[key], settings)
}

/** A folder and all that hold it, the nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)]
}

/** A relative path as package managers write it, with forward slashes on every system. */
export function relativePath(from: string, to: string): string {
  return path.relative(from, to).split(path.sep).join('/')
}
