/** Code that cannot wait for a module throws this. A caller that can wait loads it and retries. */
export class NotLoaded extends Error {
  readonly load: () => Promise<unknown>;

  constructor(load: () => Promise<unknown>) {
    super('A part of the app has not been loaded yet.');
    this.load = load;
  }
}

export interface OnDemand<Module> {
  load: () => Promise<Module>;
  /** Throws `NotLoaded` until `load` has finished. */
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
      if (loaded === undefined) throw new NotLoaded(load);
      return loaded;
    },
    isLoaded: () => loaded !== undefined,
  };
}

/**
 * Runs `work` again after loading each module that it lacks, so `work` must have no effect before
 * it throws.
 */
export async function loadingAsNeeded<Result>(
  work: () => Result | Promise<Result>,
): Promise<Result> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.load();
    }
  }
}
