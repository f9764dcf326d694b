import { expect } from 'chai';
import { readSettings } from '../../server/base/settings.ts';
import { guardedLookup, PrivateAddress } from '../../server/delivery/addressGuard.ts';

// Nothing here connects anywhere: the guard is a function, and the resolver a stand-in.

const PRIVATE = [
  '127.0.0.1',
  '127.8.8.8',
  '0.0.0.0',
  '10.1.2.3',
  '172.31.0.1',
  '192.168.1.1',
  '169.254.169.254',
  '100.64.0.1',
  '224.0.0.1',
  '255.255.255.255',
  '::',
  '::1',
  'fe80::1',
  'fd00::1',
  'fec0::1',
  '::ffff:10.0.0.1',
  '::7f00:1',
  '64:ff9b::a00:1',
  '2002:7f00:1::',
];

function verdict(listed, url, ...addresses) {
  const resolve = async () =>
    addresses.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));
  return new Promise((done) => {
    const { hostname } = new URL(url);
    guardedLookup(listed, new URL(url), resolve)(hostname, { all: true }, (error, found) =>
      done(error ?? found.map(({ address }) => address).join()),
    );
  })
    .catch((error) => error)
    .then((result) => (result instanceof PrivateAddress ? 'refused' : result));
}

describe('the guard against private addresses', () => {
  it('refuses a name that leads to one, even beside a public one', async () => {
    for (const address of PRIVATE)
      expect(await verdict([], 'https://a.example/', '93.184.216.34', address), address).to.equal(
        'refused',
      );
    expect(await verdict([], 'https://a.example/', '93.184.216.34', '2606:4700::1')).to.equal(
      '93.184.216.34,2606:4700::1',
    );
  });

  it('refuses one in any spelling, without asking the resolver', async () => {
    const hosts = [
      ...PRIVATE.map((each) => (each.includes(':') ? `[${each}]` : each)),
      '2130706433',
      '0x7f.1',
      '0177.0.0.1',
      'a.example@10.0.0.1',
    ];
    for (const host of hosts)
      expect(await verdict([], `http://${host}/`, '93.184.216.34'), host).to.equal('refused');
  });

  it('lets through the hosts and ports that the operator lists, and no others', async () => {
    const { webhookHosts } = readSettings({ WEBHOOK_HOSTS: 'NAS.local, hub.local:443,[::1]:8123' });
    const urls = [
      'http://nas.local:9/',
      'https://hub.local/',
      'http://[::1]:8123/',
      'http://hub.local/',
      'http://[::1]/',
      'http://nas.local.example/',
    ];
    const verdicts = await Promise.all(urls.map((url) => verdict(webhookHosts, url, '10.0.0.1')));
    expect(verdicts).to.deep.equal([...Array(3).fill('10.0.0.1'), ...Array(3).fill('refused')]);
  });
});
