import { launch } from '../support/process.js';

/** Each command of the program, with its arguments, flags and variables, as its help lists them. */
export async function commandLineOf(program, words = []) {
  const { stdout } = await launch([...program, ...words, '--help']).ended;
  const [usage, subcommands = ''] = stdout.split(/^Commands:$/m);
  const all = (pattern, text) => Array.from(text.matchAll(pattern), ([, name]) => name);
  const commands = {
    [words.join(' ')]: {
      required: all(/<(\w+)>/g, usage.split('\n')[0]).length,
      flags: all(/^ {2}(?:-\w, )?(--[\w-]+)/gm, usage),
      variables: all(/env:\s+(\w+)/g, usage),
    },
  };
  for (const name of all(/^ {2}([\w-]+)/gm, subcommands).filter((each) => each !== 'help'))
    Object.assign(commands, await commandLineOf(program, [...words, name]));
  return commands;
}
