import { JSDOM, VirtualConsole } from 'jsdom'

/** Opens a page in jsdom, and collects its errors and warnings. */
export function openWindow() {
  const problems = []
  const virtualConsole = new VirtualConsole()
  for (const kind of ['error', 'warn', 'jsdomError']) virtualConsole.on(kind, (problem) => problems.push(problem))
  const options = { runScripts: 'outside-only', url: 'http://localhost/', virtualConsole }
  return { problems, window: new JSDOM('<div id="app"></div>', options).window }
}
