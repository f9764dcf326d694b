import path from 'node:path';
import ReactRefreshPlugin from '@pmmmwh/react-refresh-webpack-plugin';
import CompressionPlugin from 'compression-webpack-plugin';
import CssMinimizerPlugin from 'css-minimizer-webpack-plugin';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import webpack from 'webpack';
import { catalogueRule, cssLoader, resolve, root, typescriptRule } from './shared.js';

export function browserConfig({ development }) {
  const fileName = development ? '[name]' : '[name].[contenthash]';
  return {
    name: 'browser',
    mode: development ? 'development' : 'production',
    context: root,
    target: ['web', 'es2022'],
    entry: [
      ...(development ? ['webpack-hot-middleware/client?reload=true&overlay=false'] : []),
      './client/main.tsx',
    ],
    output: {
      path: path.join(root, 'dist/assets'),
      filename: `${fileName}.js`,
      // Beside the script, under whatever base path that has.
      publicPath: development ? '/assets/' : 'auto',
      clean: true,
    },
    // The Content-Security-Policy forbids the faster kinds, which use `eval`.
    devtool: development && 'cheap-module-source-map',
    resolve,
    module: {
      rules: [
        typescriptRule({ plugins: development ? ['react-refresh/babel'] : [] }),
        catalogueRule,
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, cssLoader({ development })] },
        { test: /\.svg$/, type: 'asset/inline', generator: { dataUrl: svgDataUrl } },
      ],
    },
    optimization: {
      // The shortest ids and export names take 4 kB off the first bundle.
      ...(!development && { moduleIds: 'size', mangleExports: 'size' }),
      // One style sheet, so that a page from the server is styled whole before any script runs.
      splitChunks: {
        cacheGroups: {
          styles: { name: 'styles', type: 'css/mini-extract', chunks: 'all', enforce: true },
        },
      },
      // Not webpack's own minifier, which breaks `setState` in React's classes, and so error boundaries.
      minimizer: [
        new MinimizerPlugin({
          minify: MinimizerPlugin.swcMinify,
          minimizerOptions: { ecma: 2020, compress: { passes: 2 } },
        }),
        new CssMinimizerPlugin(),
      ],
    },
    performance: false,
    plugins: [
      new MiniCssExtractPlugin({ filename: `${fileName}.css`, ignoreOrder: true }),
      ...(development
        ? [new webpack.HotModuleReplacementPlugin(), new ReactRefreshPlugin({ overlay: false })]
        : [
            // Each request has its cost, and an idle tab fetches every chunk.
            new webpack.optimize.MinChunkSizePlugin({ minChunkSize: 30_000 }),
            // V8 then compiles the first bundle in the background, while it arrives.
            new webpack.BannerPlugin({
              banner: '//# allFunctionsCalledOnLoad',
              raw: true,
              test: /^main\..*js$/,
              stage: webpack.Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING,
            }),
            new CompressionPlugin({ algorithm: 'gzip', filename: '[base].gz', minRatio: 1 }),
            new CompressionPlugin({
              algorithm: 'brotliCompress',
              filename: '[base].br',
              minRatio: 1,
            }),
          ]),
    ],
  };
}

/** Unlike base64, this spelling lets the parts that all icons share compress away. */
function svgDataUrl(svg) {
  return `data:image/svg+xml,${encodeURIComponent(svg.toString().replace(/\s+/g, ' '))}`;
}
