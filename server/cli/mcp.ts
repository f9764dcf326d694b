import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { McpServer } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { MCP_PATH } from '../../client/domain/paths';
import { messageOf, SetupError } from '../base/errors';
import { VERSION } from '../base/version';

/** Offers the tools of a running server on standard input and output, for an assistant that takes no address. */
export async function serveMcp(url: string, token: string | undefined): Promise<void> {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new SetupError('The URL must start with http:// or https://.');
  const address = new URL(url.replace(/(\/mcp)?\/*$/, MCP_PATH));
  const headers: Record<string, string> = token ? { Authorization: `Bearer ${token}` } : {};

  const remote = new Client({ name: 'lockstep', version: VERSION });
  await remote
    .connect(new StreamableHTTPClientTransport(address, { requestInit: { headers } }))
    .catch((error: unknown) => {
      const said = messageOf((error as Error).cause ?? error);
      const advice = /401|Unauthorized/i.test(said)
        ? 'Set LOCKSTEP_TOKEN to an API token'
        : 'Start the server, or set LOCKSTEP_URL';
      throw new SetupError(`Cannot use ${address.href}. ${advice}. (${said.slice(0, 200)})`);
    });

  serveStdio(() => {
    const local = new McpServer(
      { name: 'lockstep', version: VERSION },
      { instructions: remote.getInstructions(), capabilities: { tools: { listChanged: false } } },
    );
    local.server.setRequestHandler('tools/list', () => remote.listTools());
    local.server.setRequestHandler('tools/call', ({ params }) =>
      remote.callTool({ name: params.name, arguments: params.arguments }),
    );
    return local;
  });
}
