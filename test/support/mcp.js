import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { expect } from 'chai';
import { onTestEnd } from './hooks.js';

/** The official client. `call` fails unless the tool succeeds, and `refusal` unless it does not. */
export async function assistantOver(transport, options) {
  const client = new Client({ name: 'test', version: '1' }, options);
  onTestEnd(() => client.close());
  await client.connect(transport);
  async function attempt(name, args, isRefused) {
    const {
      isError = false,
      content,
      structuredContent,
    } = await client.callTool({ name, arguments: args });
    expect(isError, content[0].text).to.equal(isRefused);
    return structuredContent ?? content[0].text;
  }
  return {
    client,
    call: (name, args = {}) => attempt(name, args, false),
    refusal: (name, args) => attempt(name, args, true),
  };
}

export function assistantAt(url, headers, options) {
  return assistantOver(
    new StreamableHTTPClientTransport(new URL(`${url}/mcp`), { requestInit: { headers } }),
    options,
  );
}
