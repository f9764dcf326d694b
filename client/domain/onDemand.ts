export interface OnDemand<Module> {
  load: () => Promise<Module>;
  /** The caller must have awaited `load`. */
  get: () => Module;
  isLoaded: () => boolean;
}

/** Wraps a module that is too large to be part of every page. */
export function onDemand<Module>(importModule: () => Promise<Module>): OnDemand<Module> {
  let loaded: Module | undefined;
  const load = async () => (loaded ??= await importModule());
  return {
    load,
    get() {
      if (loaded === undefined) throw new Error('A module was used before it was loaded.');
      return loaded;
    },
    isLoaded: () => loaded !== undefined,
  };
}
