/** The command that adds development dependencies, for the package manager that started this build. */
export function installCommand(packages: string): string {
  const manager = /^(yarn|pnpm)\//.exec(process.env.npm_config_user_agent ?? '')?.[1]
  return `${manager ? `${manager} add` : 'npm install'} -D ${packages}`
}
