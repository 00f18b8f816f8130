import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

export function launchChromium(args = []) {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    NAMES.map((name) => path.join(folder, name)),
  )
  const executablePath = process.env.CHROMIUM || onPath.find((file) => fs.existsSync(file))
  if (!executablePath) throw new Error('Chromium was not found. Install it, or set CHROMIUM to its executable.')
  return chromium.launch({ executablePath, args: [...OFFLINE, ...args] })
}

/** Opens a page, and collects its errors and warnings. Vue reports a hydration mismatch as one of those. */
export async function openPage(browser) {
  const page = await browser.newPage()
  const problems = []
  page.setDefaultTimeout(20_000)
  page.on('pageerror', (error) => problems.push(String(error)))
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()))
  return { page, problems }
}
