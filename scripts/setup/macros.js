/** A module hook that expands Lingui's macros, as Babel does in the build. */
export async function load(url, context, nextLoad) {
  const loaded = await nextLoad(url, context);
  if (!/\.tsx?$/.test(url) || !/@lingui\/\w+\/macro/.test(String(loaded.source))) return loaded;
  const { transformAsync } = await import('@babel/core');
  const { messagePlugins } = await import('../../webpack/shared.js');
  const { code } = await transformAsync(String(loaded.source), {
    filename: new URL(url).pathname,
    babelrc: false,
    configFile: false,
    retainLines: true,
    parserOpts: { plugins: url.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] },
    plugins: messagePlugins,
  });
  return { ...loaded, source: code };
}
