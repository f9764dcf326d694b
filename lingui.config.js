import { defineConfig } from '@lingui/cli';
import { formatter } from '@lingui/format-po';

export default defineConfig({
  sourceLocale: 'en',
  pseudoLocale: 'en-XA',
  locales: ['en', 'en-XA'],
  catalogs: [
    {
      path: '<rootDir>/client/locales/{locale}',
      include: ['client', 'server'],
      exclude: ['client/ui/Trans.tsx'],
    },
  ],
  // Without line numbers, the catalogue changes only when a message does.
  format: formatter({ lineNumbers: false, printPlaceholdersInComments: false }),
  orderBy: 'message',
  runtimeConfigModule: { Trans: ['#Trans', 'Trans'] },
});
