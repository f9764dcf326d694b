import path from 'node:path';
import { compileMessages } from './compileMessages.js';

export const root = path.resolve(import.meta.dirname, '..');

export const resolve = { extensions: ['.tsx', '.ts', '.js'] };

/** Each message keeps its English text, so that English needs no catalogue. */
export const messagePlugins = [
  ['@lingui/babel-plugin-lingui-macro', { stripMessageField: false }],
  compileMessages,
];

export const catalogueRule = { test: /\.po$/, loader: '@lingui/loader' };

export function typescriptRule({ plugins = [] } = {}) {
  return {
    test: /\.tsx?$/,
    loader: 'babel-loader',
    options: {
      babelrc: false,
      configFile: false,
      presets: [
        ['@babel/preset-react', { runtime: 'automatic' }],
        ['@babel/preset-typescript', { allowDeclareFields: true }],
      ],
      plugins: [...messagePlugins, ...plugins],
    },
  };
}

/** Both bundles name classes here, so that the server's markup matches the browser's styles. */
export function cssLoader({ development, namesOnly }) {
  return {
    loader: 'css-loader',
    options: {
      modules: {
        auto: true,
        namedExport: false,
        exportLocalsConvention: 'as-is',
        exportOnlyLocals: namesOnly,
        localIdentName: development ? '[name]_[local]' : '[hash:base64:6]',
      },
    },
  };
}
